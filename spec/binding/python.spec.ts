import { expect } from 'chai'
import { kw } from 'keywise'
import { echo, readCases, refusal } from '../support/helpers.js'

describe("Python's rules", () => {
  it('bind 600 calls as CPython does', () => {
    const cases = readCases('python-binding')
    expect(cases).to.have.length(600)
    for (const { list, args, receives, problem } of cases) {
      const call = () => kw(echo, list)(...args)
      const about = JSON.stringify({ list, args })
      if (problem) {
        expect(
          refusal(call).problems.map(({ code }) => code),
          about,
        ).to.include(problem)
      } else {
        expect(call(), about).to.deep.equal(receives.map((value) => value ?? undefined))
      }
    }
  })
})
