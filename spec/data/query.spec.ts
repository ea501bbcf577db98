import { parse } from 'node:querystring'
import { type } from 'arktype'
import { expect } from 'chai'
import fc from 'fast-check'
import * as t from 'io-ts'
import { brand, kw, KwError, overload, param } from 'keywise'
import { invoke } from 'keywise/fp'
import qs from 'qs'
import * as v from 'valibot'
import { z } from 'zod'
import { z as z3 } from 'zod-3'
import { echo, SEED, summarise } from '../support/helpers.js'

/** The arguments, or else the problems. */
function outcomeOf(f, input) {
  const query = typeof input === 'string' ? new URLSearchParams(input) : input
  const { left, right } = invoke(f, query, { from: 'query' })
  return left ? summarise(left).join() : right
}

const read = (declared, query) => outcomeOf(kw(echo, [param('a', declared, {})]), query)

describe("invoke from: 'query'", () => {
  it('takes a URLSearchParams, a FormData or a parsed query', () => {
    const f = kw(echo, [param('page', Number), param('tags', Array), param('file?', Blob)])
    const form = new FormData()
    form.append('page', '2')
    form.append('tags', 'x')
    const parsed = [parse('page=2&tags=x'), { page: ['2'], tags: ['x'] }, { page: 2, tags: 'x' }]
    for (const input of ['page=2&tags=x', form, ...parsed]) {
      expect(outcomeOf(f, input)).to.deep.equal([2, ['x']])
    }
    form.append('file', new Blob(['abc']))
    expect(outcomeOf(f, form)[2].size).to.equal(3)
  })

  it('leaves text that its type takes as it is', () => {
    for (const declared of [undefined, String, z.unknown(), t.union([t.number, t.string])]) {
      expect(read(declared, 'a=007')).to.deep.equal(['007'])
    }
  })

  it('tries a number, a bigint, a boolean and a date, for each library', () => {
    const day = new Date('2030-03-09')
    const cases = [
      ['-1.5', -1.5, [Number, t.number, z.number(), z3.number(), v.number(), type('number')]],
      ['12', 12, [brand('Page', t.Int), z.literal(12), z.union([z.number(), z.bigint()])]],
      ['12', 12n, [BigInt, t.bigint, z.bigint(), v.bigint(), type('bigint')]],
      ['false', false, [Boolean, t.boolean, z.boolean(), v.boolean(), type('boolean')]],
      [
        '2030-03-09',
        day,
        [Date, z.date(), z3.date(), v.date(), type('Date'), z.date().or(z.null())],
      ],
    ]
    for (const [text, value, types] of cases) {
      for (const declared of types) expect(read(declared, { a: text })).to.deep.equal([value])
    }
  })

  it('reads nothing into other text', () => {
    const numbers = ['', ' ', ' 1', '0x10', '1_000', '1,5', 'NaN', 'Infinity', '1e999', 'true']
    for (const a of [...numbers, '9007199254740993']) expect(read(Number, { a })).to.equal('type a')
    for (const a of ['2', 'yes', 'TRUE']) expect(read(Boolean, { a })).to.equal('type a')
    for (const a of ['1', '2030', '2030-02-30']) expect(read(Date, { a })).to.equal('type a')
  })

  it("reads a checkbox's text as a boolean, where the type refuses the text and the number", () => {
    for (const [a, value] of Object.entries({ on: true, 1: true, off: false, 0: false })) {
      for (const declared of [Boolean, z.boolean(), t.boolean])
        expect(read(declared, { a })).to.deep.equal([value])
      expect(read(z.boolean().or(z.string()), { a })).to.deep.equal([a])
      expect(read(z.object({ b: z.array(z.boolean()) }), { a: { b: a } })).to.deep.equal([
        { b: [value] },
      ])
    }
    expect(read(z.boolean().or(z.number()), 'a=1')).to.deep.equal([1])
    expect(read(z.boolean().or(z.array(z.number())), 'a=1')).to.deep.equal([[1]])
    const either = overload(kw(echo, [param('a', Boolean)]), kw(echo, [param('a', Number)]))
    expect(outcomeOf(either, 'a=1')).to.deep.equal([1])
  })

  it('omits a file input that was left blank', () => {
    const formOf = (...files) => {
      const form = new FormData()
      for (const file of files) form.append('a', file)
      return form
    }
    const [blank, empty] = [new File([], ''), new File([], 'empty.txt')]
    const namesIn = (label, ...files) =>
      outcomeOf(
        kw((...got) => got.map(({ name }) => name), [param(label, File)]),
        formOf(...files),
      )
    expect(namesIn('a?', blank)).to.deep.equal([])
    expect(namesIn('a', blank)).to.equal('missing a')
    expect(namesIn('a?', empty)).to.deep.equal(['empty.txt'])
    expect(namesIn('...a', blank, empty, blank)).to.deep.equal(['empty.txt'])
  })

  it('reads the items of a long list, which qs gives as an object with index keys', () => {
    const ids = Array.from({ length: 30 }, (_, at) => at + 100)
    const long = (key) => qs.parse(ids.map((id) => `${key}=${id}`).join('&'))
    expect(long('a').a).not.to.be.an('array')
    for (const declared of [z.array(z.number()), t.array(t.number), v.array(v.number())]) {
      expect(read(declared, long('a'))).to.deep.equal([ids])
    }
    expect(read(Array, long('a'))).to.deep.equal([ids.map(String)])
    expect(outcomeOf(kw(echo, [param('...a', Number)]), long('a'))).to.deep.equal(ids)
    const Filter = z.object({ ids: z.array(z.number()) })
    expect(read(Filter, long('a[ids]'))).to.deep.equal([{ ids }])
    expect(outcomeOf(kw(echo, [param('**filter', Filter)]), long('ids'))).to.deep.equal([{ ids }])
    expect(read(String, long('a'))).to.equal('duplicate a')
    expect(read(z.array(z.number().max(128)), long('a'))).to.equal('type a')
  })

  it('leaves index keys to a type that takes them', () => {
    const Scores = z.record(z.string(), z.number())
    const a = { 0: '5', 1: '6' }
    expect(read(Scores, { a })).to.deep.equal([{ 0: 5, 1: 6 }])
    expect(outcomeOf(kw(echo, [param('...a', Scores)]), { a })).to.deep.equal([{ 0: 5, 1: 6 }])
    expect(read(z.array(z.number()), { a })).to.deep.equal([[5, 6]])
    expect(read(z.array(Scores), { a })).to.deep.equal([[{ 0: 5, 1: 6 }]])
  })

  it('says what is wrong with the number, not that it is text', () => {
    for (const digit of [
      z.number().max(9),
      v.pipe(v.number(), v.maxValue(9)),
      type('number <= 9'),
    ]) {
      const { left } = invoke(kw(echo, [param('a', digit)]), { a: '10' }, { from: 'query' })
      expect(left.problems[0].message).to.match(/(at most |<=)9/)
    }
  })

  it('fills an array or a rest parameter with one value or several', () => {
    const lists = [
      t.array(t.number),
      t.union([t.undefined, t.readonlyArray(t.Int)]),
      z.array(z.number()).min(1).optional(),
      z.union([z.array(z.number()), z.null()]),
      z3.array(z3.number()),
      v.array(v.number()),
      type('number[] > 0'),
    ]
    for (const list of lists) {
      expect([read(list, 'a=1'), read(list, 'a=1&a=2')]).to.deep.equal([[[1]], [[1, 2]]])
    }
    expect(read(z.tuple([z.string(), z.number()]), 'a=1&a=2')).to.deep.equal([['1', 2]])
    const rest = kw(echo, [param('...a', Number)])
    expect([outcomeOf(rest, 'a=1'), outcomeOf(rest, 'a=1&a=2')]).to.deep.equal([[1], [1, 2]])
  })

  it('refuses a repeated key for any other parameter', () => {
    const types = [undefined, String, Object, z.any(), z.coerce.string(), type(/[a-z]/), t.string]
    for (const declared of types) expect(read(declared, 'a=x&a=y')).to.equal('duplicate a')
    expect(outcomeOf(kw(echo, ['**others']), 'a=x&a=y')).to.equal('duplicate a')
  })

  it('omits an optional parameter that is empty, and gives a required one the empty text', () => {
    const f = kw(echo, [param('a', String), param('b', Number, { default: 1 }), 'c?', '...d'])
    expect(outcomeOf(f, 'a=&b=&c=&d=')).to.deep.equal(['', 1])
  })

  it('reads each field of ** by its type', () => {
    const types = [
      z.object({ id: z.string(), page: z.number(), on: z.array(z.boolean()) }),
      t.type({ id: t.string, page: t.number, on: t.array(t.boolean) }),
    ]
    for (const declared of types) {
      expect(
        outcomeOf(kw(echo, [param('**options', declared)]), 'id=1&page=2&on=true'),
      ).to.deep.equal([{ id: '1', page: 2, on: [true] }])
    }
  })

  it('gives a result or a refusal for any query, and never fills a positional-only parameter', () => {
    const guarded = (list) => kw(echo, ['user', '/', ...list]).partial('guest')
    const wrappers = [
      guarded([param('a?', Number), param('b?', z.array(z.date())), '**others', '...items']),
      guarded([param('a', Boolean), param('a', BigInt)]),
      guarded([param('**all', t.record(t.string, t.number))]),
      overload(guarded([param('a', Number)]), guarded([param('b', Date)])),
    ]
    const key = fc.constantFrom('a', 'b', 'items', 'user', '__proto__', 'constructor', '', 'a[]')
    const text = fc.oneof(fc.constantFrom('', '1', '-.5', 'true', '2030-03-09'), fc.string())
    const pairs = fc.array(fc.tuple(key, text), { maxLength: 3 })
    const inputs = fc.oneof(
      pairs.map((each) => new URLSearchParams(each)),
      fc.string().map((query) => new URLSearchParams(query)),
      fc.dictionary(key, fc.jsonValue()),
    )
    const tags = new Set()
    const property = fc.property(fc.constantFrom(...wrappers), inputs, (f, input) => {
      const { _tag, left, right } = invoke(f, input, { from: 'query' })
      if (left) expect(left).to.be.instanceOf(KwError)
      else expect(right[0]).to.equal('guest')
      tags.add(_tag)
    })
    fc.assert(property, { seed: SEED, numRuns: 2000 })
    expect([...tags]).to.have.members(['Left', 'Right'])
  })
})
