import { inspect } from 'node:util'
import { type } from 'arktype'
import { expect } from 'chai'
import fc from 'fast-check'
import * as t from 'io-ts'
import { brand, kw, overload, param, signatureOf } from 'keywise'
import { invoke } from 'keywise/fp'
import * as v from 'valibot'
import { z } from 'zod'
import { z as z3 } from 'zod-3'
import { DateFromText } from '../data/codecs.js'
import { echo, expectProblems, refusal, SEED } from '../support/helpers.js'

const hasHost = (text) => new URL(text).host !== ''
const fail = (value) => {
  throw new Error(`Encountered ${JSON.stringify(value)}`)
}
const quoting = (value) => `not ${JSON.stringify(value)}`

const withZod = (zod) => ({
  digit: zod.number().max(9),
  user: zod.object({ age: zod.number().min(18), role: zod.enum(['admin', 'guest']) }),
  throwing: [zod.string().refine(hasHost), zod.string().transform((s) => s.length > 4 || fail(s))],
  telling: [
    zod.literal('a').or(zod.object({ a: zod.enum(['x']) })),
    zod.string().email().startsWith('q'),
    zod.any().superRefine((value, context) => {
      context.addIssue({ code: 'custom', message: quoting(value), expected: value })
    }),
    zod.any().transform(fail),
  ],
})

const libraries = {
  'zod 4': withZod(z),
  'zod 3': withZod(z3),
  valibot: {
    digit: v.pipe(v.number(), v.maxValue(9)),
    user: v.object({
      age: v.pipe(v.number(), v.minValue(18)),
      role: v.picklist(['admin', 'guest']),
    }),
    throwing: [v.pipe(v.string(), v.transform(hasHost)), v.pipe(v.string(), v.check(hasHost))],
    telling: [
      v.union([v.literal('a'), v.object({ a: v.picklist(['x']) })]),
      v.pipe(v.string(), v.email(), v.startsWith('q')),
      v.pipe(
        v.any(),
        v.rawCheck(({ dataset, addIssue }) => addIssue({ expected: quoting(dataset.value) })),
      ),
      v.pipe(v.any(), v.transform(fail)),
    ],
  },
  arktype: {
    digit: type('number <= 9'),
    user: type({ age: 'number >= 18', role: "'admin' | 'guest'" }),
    throwing: [type('string').pipe(hasHost), type('string').narrow(hasHost)],
    telling: [
      type("'a'").or({ a: "'x'" }),
      type('string.json.parse'),
      type('unknown').narrow((value, context) => context.mustBe(quoting(value))),
      type('string')
        .narrow((value, context) => context.mustBe(quoting(value)))
        .or('string > 99'),
      type('unknown').pipe(fail),
    ],
  },
  'io-ts': {
    digit: t.refinement(t.number, (n) => n <= 9, 'number up to 9'),
    user: t.type({
      age: t.refinement(t.number, (n) => n >= 18, 'From18'),
      role: t.keyof({ admin: null, guest: null }),
    }),
    throwing: [t.refinement(t.string, hasHost)],
    telling: [
      t.union([t.literal('a'), t.type({ a: t.literal('x') })]),
      new t.Type(
        'Never',
        () => false,
        (value, at) => t.failure(value, at, quoting(value)),
        String,
      ),
      t.refinement(t.unknown, fail, 'Throwing'),
    ],
  },
}

/** The errors of a direct call, a brand and `invoke` for one bad value. */
const errorsFor = (declared, value) => [
  refusal(() => kw(echo, [param('p', declared)])({ p: value })),
  refusal(() => brand('P', declared)(value)),
  invoke(kw(echo, [param('p', declared)]), { p: value }).left,
]

for (const [library, { digit, user, throwing, telling }] of Object.entries(libraries)) {
  describe(`a refusal by ${library}`, () => {
    it('says what is wanted, and the signature shows the kind', () => {
      for (const { problems } of errorsFor(digit, 1234)) {
        expect(problems[0].message).to.match(/valid number.*9/)
        expect(problems[0].message).not.to.include('1234')
      }
      expect(String(signatureOf(kw(echo, [param('n', digit)])))).to.include('n: number')
    })

    it('names each bad field, with what it wants', () => {
      for (const { problems } of errorsFor(user, { age: 3, role: 'root' })) {
        expect(problems).to.have.length(1)
        expect(problems[0].path).to.deep.equal(['age'])
        expect(problems[0].message).to.match(/age: expected [^;]*18; at (p\.)?role: .*admin.*guest/)
      }
    })

    it('is a type problem where a check throws, and leaves the schema usable', () => {
      for (const declared of throwing) {
        const f = kw(echo, [param('p', declared)])
        expectProblems(() => f('nope'), 'type p')
        expect(invoke(f, ['nope']).left.problems[0].code).to.equal('type')
        expect(
          overload(
            f,
            kw(() => 'other', ['text']),
          )('nope'),
        ).to.equal('other')
        expect(f('http://localhost')).to.deep.equal(['http://localhost'])
      }
    })

    it('never holds a value', () => {
      const secret = fc.oneof(
        fc.nat(999).map((n) => `SECRET${n}`),
        fc.nat(999).map((n) => 7654321000 + n),
      )
      const { value } = fc.letrec((tie) => ({
        value: fc.oneof(
          { maxDepth: 2 },
          secret,
          fc.array(tie('value'), { minLength: 1, maxLength: 2 }),
          fc.dictionary(fc.constantFrom('a', 'age', 'role'), tie('value'), { minKeys: 1 }),
        ),
      }))
      const types = fc.constantFrom(digit, user, ...telling)
      const property = fc.property(types, value, (declared, given) => {
        const shown = inspect(errorsFor(declared, given), { depth: null, showHidden: true })
        expect(shown).not.to.match(/SECRET|7654321/)
      })
      fc.assert(property, { seed: SEED, numRuns: 150 })
    })
  })
}

describe('what a schema wants', () => {
  const cases = [
    [z.number().gt(0), 0, 'Pass a valid number, over 0.'],
    [z3.number().lt(0), 0, 'Pass a valid number, under 0.'],
    [z.string().min(8), 'a', 'Pass a valid string, length at least 8.'],
    [z.string().length(2), 'abc', 'Pass a valid string, length exactly 2.'],
    [z3.array(z3.number()).max(1), [1, 2], 'Pass a valid array, length at most 1.'],
    [z.date().min(new Date('2030-03-09')), new Date(0), 'at least 2030-03-09T00:00:00.000Z'],
    [z3.date().max(new Date('2001-03-09')), new Date(2e12), 'at most 2001-03-09T00:00:00.000Z'],
    [z.number().multipleOf(5), 1, 'multiple of 5'],
    [z.string().regex(/^a+$/), 'b', '/^a+$/'],
    [z3.string().startsWith('id-'), 'b', 'startsWith id-'],
    [z.enum(['1', '2']).optional(), 1, 'one of "1" | "2"'],
    [z.union([z.string(), z.null()]), 1, 'string or null'],
    [z.strictObject({}), { extra: 1 }, 'without "extra"'],
    [v.object({ id: v.string() }), {}, 'id: expected a value.'],
    [type('string.email'), 'a', 'an email address'],
    [brand('Digit', z.number().max(9)), 10, 'Pass a valid Digit (number, at most 9).'],
  ]
  for (const [declared, value, text] of cases) {
    it(`reads: ${text}`, () => expect(errorsFor(declared, value)[0].message).to.include(text))
  }

  it('stays short, however much is wrong', () => {
    const keys = Object.fromEntries(Array.from({ length: 5000 }, (_, at) => [`key${at}`, at]))
    const errors = [
      ...errorsFor(z.strictObject({}), keys),
      ...errorsFor(z.array(z.string()), Object.values(keys)),
      ...errorsFor(t.record(t.string, t.string), keys),
    ]
    for (const { message } of errors) expect(message).to.have.length.below(1000)
  })
})

describe('the path of a fault', () => {
  const pathsFor = (...given) => errorsFor(...given).map(({ problems }) => problems[0].path)

  it('is empty for data nested past the stack', () => {
    const deep = JSON.parse('['.repeat(20_000) + ']'.repeat(20_000))
    const Nested = t.recursion('Nested', () => t.array(Nested))
    const nested3 = z3.lazy(() => z3.array(nested3))
    for (const declared of [z.json(), nested3, Nested]) {
      expect(errorsFor(declared, deep).map(({ problems }) => problems[0].code)).to.deep.equal([
        'type',
        'type',
        'type',
      ])
    }
  })

  it("holds keys only, where a Map's key is an object", () => {
    const schema = v.object({ scores: v.map(v.any(), v.number()) })
    for (const key of [{ id: 'SECRET' }, Object.create(null)]) {
      const value = { scores: new Map([[key, 'x']]) }
      expect(pathsFor(schema, value)).to.deep.equal([['scores'], ['scores'], ['scores']])
    }
  })

  describe('in a direct call, under a codec that converts', () => {
    const pathOf = (declared, value) =>
      refusal(() => kw(echo, [param('p', declared)])({ p: value })).problems[0].path
    const Event = t.type({ when: DateFromText, seats: t.number })
    const good = { when: new Date(), seats: 1 }
    const bad = { when: new Date(), seats: 'x' }

    it('blames the bad field, and not the date beside it', () => {
      expect(pathOf(Event, bad)).to.deep.equal(['seats'])
      expect(pathOf(t.array(t.union([t.null, Event])), [good, bad])).to.deep.equal([1, 'seats'])
      expect(pathOf(t.record(t.string, t.exact(Event)), { a: bad })).to.deep.equal(['a', 'seats'])
      expect(pathOf(t.tuple([DateFromText, t.number]), [new Date(), ''])).to.deep.equal([1])
      const Both = t.intersection([t.partial({ note: t.string }), Event])
      expect(pathOf(Both, bad)).to.deep.equal(['seats'])
    })

    it('blames the text of a date, which only invoke decodes', () => {
      expect(pathOf(Event, { when: '2030-01-02', seats: 1 })).to.deep.equal(['when'])
    })

    it('picks the member of a union that was meant', () => {
      const Shape = t.union([
        t.type({ kind: t.literal('circle'), radius: t.number }),
        t.type({ kind: t.literal('square'), side: t.number }),
      ])
      expect(pathOf(Shape, { kind: 'square', side: '' })).to.deep.equal(['side'])
    })
  })
})

describe('a fault inside a value', () => {
  it('is given by its path as code would write it, with what is expected there', () => {
    const Lines = z.array(z.object({ sku: z.string(), qty: z.number().positive() }))
    const lines = [
      { sku: 'a', qty: -7 },
      { sku: 7, qty: 1 },
    ]
    const f = kw(echo, [param('lines', Lines)])
    for (const { problems } of [refusal(() => f({ lines })), invoke(f, { lines }).left]) {
      expect(problems[0].path).to.deep.equal([0, 'qty'])
      expect(problems[0].message).to.equal(
        '"lines" is wrong at lines[0].qty: expected number, over 0; at lines[1].sku: expected string.',
      )
    }
  })
})
