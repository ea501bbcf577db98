// A short tour, run by `npm start`.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as t from 'io-ts'
import { brand, kw, KwError, param, signature, signatureOf } from 'keywise'
// Written by: npx keywise generate date-fns --names-only --only differenceInDays,format --out named/date-fns.ts
import { differenceInDays, format } from './named/date-fns.js'
import { Cents, Days, Orders } from './tour-orders.js'

function show(call: string, result: unknown): void {
  console.log(`  ${call}\n    ${String(result).replaceAll('\n', '\n    ')}`)
}

console.log('date-fns by name, through keywise generate --names-only')
const [march, may] = [new Date(2030, 2, 9), new Date(2030, 4, 1)]
show(
  'differenceInDays({ earlierDate: march, laterDate: may })',
  differenceInDays({ earlierDate: march, laterDate: may }),
)
show("format({ date: may, formatStr: 'do MMMM' })", format({ date: may, formatStr: 'do MMMM' }))

console.log('\nA decorated class by name and by brand, typed by keywise sync')
const { cancel, hold } = kw.methods(kw(Orders)({ shop: 'The tea shop' }))
show("cancel({ orderId: 'o1', refund: false })", cancel({ orderId: 'o1', refund: false }))
show("hold('o2', Cents(150), Days(3))", hold('o2', Cents(150), Days(3)))

console.log('\nnode:fs by name, with its options object opened up')
const write = kw(writeFileSync, ['file', 'data', '**options?'])
const read = kw(readFileSync, ['path', '**options'])
const folder = mkdtempSync(join(tmpdir(), 'keywise-'))
try {
  const file = join(folder, 'note.txt')
  write({ data: 'Hello', file })
  write(file, { data: ', names', flag: 'a' })
  show("read({ path: file, encoding: 'utf8' })", read({ path: file, encoding: 'utf8' }))
} finally {
  rmSync(folder, { recursive: true })
}

console.log('\nDate by brand, in any order')
const Year = brand('Year', t.number)
const Month = brand('Month', t.number)
const Day = brand('Day', t.number)
const date = kw(Date, [param('year', Year), param('monthIndex', Month), param('day?', Day)])
show('date(Day(9), Month(2), Year(2030))', date(Day(9), Month(2), Year(2030)).toDateString())
show('date(2030, { monthIndex: 2 })', date(2030, { monthIndex: 2 }).toDateString())

console.log('\nA method by the types that the compiler records')
class Address {
  constructor(readonly mailbox: string) {}
}

class Body {
  constructor(readonly text: string) {}
}

class Mailer {
  @signature
  send(to: Address, body: Body, @param({ default: 3 }) retries?: number): string {
    return `"${body.text}" to ${to.mailbox}, with up to ${retries} retries`
  }
}

const send = kw(new Mailer(), 'send')
show('signatureOf(send)', signatureOf(send))
show(
  "send(new Body('hi'), new Address('a@example.org'))",
  send(new Body('hi'), new Address('a@example.org')),
)

console.log('\nA refusal')
try {
  // @ts-expect-error The compiler refuses this call too.
  date({ yaer: 2030, monthIndex: '2' })
} catch (error) {
  if (!(error instanceof KwError)) throw error
  show("date({ yaer: 2030, monthIndex: '2' })", error)
}
