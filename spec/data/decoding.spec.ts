import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { type } from 'arktype'
import { expect } from 'chai'
import * as t from 'io-ts'
import { brand, kw, overload, param, signature } from 'keywise'
import { invoke } from 'keywise/fp'
import * as v from 'valibot'
import { z } from 'zod'
import { z as z3 } from 'zod-3'
import { echo, expectProblems, summarise } from '../support/helpers.js'
import { DateFromText } from './codecs.js'

const problemsOf = (either) => summarise(either.left)

describe("a type's own default", () => {
  const omitted = (declared, options) =>
    invoke(kw(echo, [param('n?', declared, options)]), {}).right
  const Twenty = new t.Type(
    'Twenty',
    t.number.is,
    (n, at) => t.number.validate(n ?? 20, at),
    Number,
  )

  it('fills an omitted parameter', () => {
    const types = [
      z.number().default(20),
      z.coerce.number().default(20).optional(),
      z.string().prefault('20').transform(Number),
      z.preprocess((n) => n, z.number().default(20)),
      z3.number().default(20).refine(Boolean),
      v.optional(v.number(), 20),
      v.pipe(
        v.nullish(v.string(), () => '20'),
        v.transform(Number),
      ),
      toStandardJsonSchema(v.optional(v.number(), 20)),
      brand('Size', z.number().default(20)),
      Twenty,
    ]
    for (const declared of types) expect(omitted(declared)).to.deep.equal([20])
    expect(omitted(z.coerce.boolean().default(false))).to.deep.equal([false])
  })

  it('is not what a coercion makes of undefined', () => {
    const types = [
      z.coerce.string(),
      z.coerce.boolean().optional(),
      z3.coerce.string().max(10),
      z.preprocess(String, z.string()),
      v.pipe(v.unknown(), v.transform(String)),
      new t.Type('Text', t.string.is, (value) => t.success(String(value)), String),
    ]
    for (const declared of types) expect(omitted(declared)).to.deep.equal([])
  })

  it("yields to param's default and to partial", () => {
    const size = z.number().default(20)
    expect(omitted(size, { default: 5 })).to.deep.equal([5])
    expect(invoke(kw(echo, [param('n?', size)]).partial(7), {}).right).to.deep.equal([7])
  })

  it('is not what a transform makes of undefined', () => {
    const Piped = t
      .union([t.string, t.undefined])
      .pipe(new t.Type('N', t.number.is, (text) => t.success(Number(text)), String))
    const types = [
      z.string().optional().transform(Number),
      z3.string().nullish().transform(String),
      v.pipe(v.optional(v.string()), v.transform(Number)),
      type('string | undefined').pipe(Number),
      Piped,
    ]
    for (const declared of types) expect(omitted(declared)).to.deep.equal([])
  })

  it("makes a schema's parameter optional for outside data, hot and cold", () => {
    for (const size of [
      z.number().default(10),
      v.optional(v.number(), 10),
      z.lazy(() => z.number().default(10)),
    ]) {
      const f = kw(echo, [param('text', String), param('limit', size)])
      for (let call = 0; call < 30; call++)
        expect(invoke(f, { text: 'a' }).right).to.deep.equal(['a', 10])
      expect(invoke(f, ['a']).right).to.deep.equal(['a', 10])
      expect(invoke(f, { text: 'a', limit: null }, { from: 'tool' }).right).to.deep.equal(['a', 10])
      expect(invoke(f, { text: 'a', limit: '' }, { from: 'query' }).right).to.deep.equal(['a', 10])
      expect(problemsOf(invoke(f, { text: 1 }))).to.deep.equal(['type text'])
      expectProblems(() => f('a'), 'missing limit')
    }
  })

  it('is not used where another overload does without the parameter', () => {
    const f = overload(kw(echo, ['a', param('n', z.number().default(10))]), kw(echo, ['a']))
    expect(invoke(f, { a: 1 }).right).to.deep.equal([1])
  })

  it('decodes a zero value too', () => {
    const f = kw(echo, [param('n', z.string().transform(Number))], { missing: 'zero' })
    expect(invoke(f, {}).right).to.deep.equal([0])
  })
})

describe('names for ** that partial has fixed', () => {
  const since = new Date('2030-01-02')
  const Range = t.type({ since: DateFromText, until: DateFromText })
  const until = '2031-01-02'

  it('are not decoded again', () => {
    const codecs = [
      Range,
      t.exact(Range),
      t.record(t.string, DateFromText),
      t.intersection([t.partial({ note: t.string }), Range]),
    ]
    for (const codec of codecs) {
      const f = kw(echo, [param('**range', codec)]).partial({ since })
      const [range] = invoke(f, { until }).right
      expect(range).to.deep.equal({ since, until: new Date(until) })
      expect(range.since).to.equal(since)
    }
  })

  it('are decoded when the data overrides them, and the others are still checked', () => {
    const f = kw(echo, [param('**range', Range)]).partial({ since })
    expect(invoke(f, { since: until, until }).right[0].since).to.deep.equal(new Date(until))
    expect(invoke(f, { until: 1 }).left.problems[0].path).to.deep.equal(['until'])
  })
})

describe('a reflected type', () => {
  class Account {}
  class Bank {
    @signature({ check: false })
    pay(amount: number, to: Account) {
      return [amount, to]
    }
  }
  const pay = kw(new Bank(), 'pay')

  it('checks outside data by name as by position', () => {
    const expected = ['type amount', 'type to']
    expect(problemsOf(invoke(pay, { amount: { $gt: 0 }, to: 'x' }))).to.deep.equal(expected)
    expect(problemsOf(invoke(pay, [{ $gt: 0 }, 'x']))).to.deep.equal(expected)
    expect(invoke(pay, { amount: 1, to: null }).right).to.deep.equal([1, null])
  })
})

describe("invoke's refusal", () => {
  const f = kw(echo, [
    'user',
    '/',
    param('mode', z.enum(['fast', 'slow'])),
    param('width', brand('Width', Number)),
    '*',
    'note',
  ])
  const said = (...given) => invoke(...given).left.message

  it('tells a sender of names only what it can do', () => {
    expect(said(f, { user: 1 }).split('\n').slice(1)).to.deep.equal([
      '  - "user" cannot be set by name. Remove it.',
      '  - "user" is missing. Send the input as an array.',
      '  - "mode" is missing. Pass a valid enum (one of "fast" | "slow").',
      '  - "width" is missing. Pass a valid Width (Number).',
      '  - "note" is missing. Add it.',
      '  Signature: echo(mode: enum, width: Width, note)',
    ])
  })

  it('tells a sender of positions only what it can do', () => {
    expect(said(f, [1, 'fast', 2, 3]).split('\n').slice(1)).to.deep.equal([
      '  - the array has a number too many. Remove it.',
      '  - "note" is missing. Send the input as an object of names.',
      '  Signature: echo(user, mode: enum, width: Width)',
    ])
  })

  it('has no advice for the programmer', () => {
    const unlisted = kw((a, b) => a + b)
    const twins = overload(
      kw(() => 1, ['a']),
      kw(() => 2, ['a']),
    )
    const texts = [
      said(unlisted, { a: 1, c: 1 }),
      said(overload(f, unlisted), {}),
      said(twins, { a: 1 }),
    ]
    for (const text of texts) expect(text).not.to.match(/position|brand|list|compiler|sync|\(…\)/)
  })

  it('covers a collection that would pass for an empty object, and a bad option', () => {
    class Bag {
      *[Symbol.iterator]() {}
    }
    const optional = kw(echo, ['a?'])
    for (const input of [new Bag(), { [Symbol.toStringTag]: 'ObjectId' }, Promise.resolve({})]) {
      expect(problemsOf(invoke(optional, input))).to.deep.equal(['type'])
    }
    expect(said(optional, new URLSearchParams())).to.include("from: 'query'")
    for (const options of [{ from: 'xml' }, { form: 'query' }, 'query']) {
      expect(problemsOf(invoke(optional, {}, options))).to.deep.equal(['declaration'])
    }
  })
})

describe('invoke on large data', () => {
  it('runs a codec once over bad data, cold or hot', () => {
    let runs = 0
    const Nested = t.recursion('Nested', () => t.array(Nested))
    const count =
      (step) =>
      (...args) => (runs++, step(...args))
    const Counted = new t.Type('Counted', count(Nested.is), count(Nested.validate), t.identity)
    const f = kw(echo, [param('a', Counted)])
    for (let call = 0; call < 50; call++) {
      expect(invoke(f, { a: [[[1, 2]]] }).left.problems[0].path).to.deep.equal([0, 0, 0])
    }
    expect(runs).to.equal(50)
  })

  it('gives a class its most rest values, or a limit', () => {
    class Base {
      constructor(...items) {
        this.count = items.length
      }
    }
    for (const Class of [Base, class extends Base {}]) {
      const f = kw(Class, ['...items'])
      const { left, right } = invoke(f, new Array(65_535).fill(0))
      expect(left?.problems[0].code ?? right.count).to.be.oneOf(['limit', 65_535])
      expect(invoke(f, new Array(20_000).fill(0)).right.count).to.equal(20_000)
    }
  })

  it("lets the function's own overflow propagate", () => {
    const endless = (...items) => endless(...items) + 1
    expect(() => invoke(kw(endless), new Array(2000).fill(0))).to.throw(RangeError)
  })
})

describe("invoke from: 'tool'", () => {
  const call = (f, input) => invoke(f, input, { from: 'tool' })

  it('takes null for an omitted optional parameter, and no input for none', () => {
    const f = kw(echo, [param('a?', z.coerce.number()), param('b', { default: 2 }), '...more'])
    for (const input of [{ a: null, b: null, more: null }, [null, null], undefined, null]) {
      expect(call(f, input).right).to.deep.equal([undefined, 2])
    }
    expect(invoke(f, { a: null, b: null }).right).to.deep.equal([0, null])
  })

  it('gives null to a required parameter, as its type allows', () => {
    const f = kw(echo, ['a', param('b', Number)])
    expect(call(f, { a: null, b: 1 }).right).to.deep.equal([null, 1])
    expect(problemsOf(call(f, { a: null, b: null }))).to.deep.equal(['type b'])
  })

  it('reads a date from an ISO string, and from nothing else', () => {
    for (const declared of [Date, brand('Day', Date), z.date(), v.date()]) {
      const f = kw(echo, [param('day', declared)])
      for (const day of ['2030-03-09', '2030-03-09T00:00:00Z', '2030-03-09T01:00:00.000+01:00']) {
        expect(call(f, { day }).right).to.deep.equal([new Date('2030-03-09')])
      }
      for (const day of ['May 5', '2030-02-30', '2030-03-09T25:00Z', '1', '', 0]) {
        expect(call(f, { day }).left.message).to.include('ISO 8601')
      }
      expect(invoke(f, { day: '2030-03-09' }).right).to.deep.equal([new Date('2030-03-09')])
      expect(invoke(f, ['May 5']).left.message).to.include('ISO 8601')
    }
  })

  it('leaves a date in JSON to an overload that takes it as text', () => {
    const f = overload(
      kw(() => 'date', [param('a', Date)]),
      kw(() => 'text', [param('a', String)]),
    )
    expect(invoke(f, { a: '2030-03-09' }).right).to.equal('text')
  })

  it('converts no other text', () => {
    const f = kw(echo, [param('n', Number), param('o', Object), 'any'])
    expect(problemsOf(call(f, ['1', '2030-03-09', '']))).to.deep.equal(['type n', 'type o'])
  })
})
