import { execFileSync } from 'node:child_process'
import { expect } from 'chai'

describe('the tour', () => {
  it('calls by name, by brand and by type, and shows a refusal', () => {
    const printed = execFileSync(process.execPath, ['.build/docs/examples/tour.js'], {
      encoding: 'utf8',
    })
    for (const text of [
      '1st May',
      'The tea shop cancels o1 (no reason), refund: false',
      'The tea shop holds o2 for 3 days, at 150 cents',
      'Hello, names',
      'Sat Mar 09 2030',
      'Fri Mar 01 2030',
      'send(to: Address, body: Body, retries?: Number)',
      '"hi" to a@example.org, with up to 3 retries',
      'unknown name "yaer". Did you mean "year"?',
    ]) {
      expect(printed).to.include(text)
    }
  })
})
