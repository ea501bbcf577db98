import { expect } from 'chai'
import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as t from 'io-ts'
import { brand, kw, KwError, overload, param } from 'keywise'
import { invoke, match } from 'keywise/fp'
import { z } from 'zod'
import { echo, SEED, summarise } from '../support/helpers.js'
import { DateFromText } from './codecs.js'

const problemsOf = (either) => summarise(either.left)

describe('match', () => {
  const f = kw(() => expect.fail('called'), ['a', param('b', { default: 2 })])

  it('returns the positional list without calling', () => {
    expect(match(f, { a: 1 })).to.deep.equal(E.right([1, 2]))
  })

  it('returns the error, and works in a pipe', () => {
    const describe = (...args) => pipe(match(f, ...args), E.map(String), E.getOrElse(summarise))
    expect([describe(1), describe()]).to.deep.equal(['1,2', ['missing a']])
  })

  it('refuses something that is no wrapper', () => {
    expect(problemsOf(match(echo))).to.deep.equal(['declaration'])
  })
})

describe('invoke', () => {
  const book = kw(echo, [param('room', t.string), param('when?', brand('When', DateFromText))])

  it('takes an object as names, and decodes each value', () => {
    expect(invoke(book, { when: '2026-01-02', room: 'a' }).right).to.deep.equal([
      'a',
      new Date('2026-01-02'),
    ])
  })

  it('takes an array strictly as positions', () => {
    const f = kw(echo, [param('n', Number), param('s', String), 'o?'])
    expect(invoke(f, [1, 'a', { n: 2 }]).right).to.deep.equal([1, 'a', { n: 2 }])
    expect(problemsOf(invoke(f, ['a', 1]))).to.deep.equal(['type n', 'type s'])
    expect(problemsOf(invoke(f, [1, 'a', 2, 3]))).to.deep.equal(['surplus'])
  })

  it('refuses any other input', () => {
    for (const input of [undefined, null, 'a', 1, new Map(), new URLSearchParams('room=a')]) {
      expect(problemsOf(invoke(book, input))).to.deep.equal(['type'])
    }
  })

  it('never reaches a positional-only parameter by name', () => {
    const f = kw(echo, ['user', '/', 'text?'])
    expect(problemsOf(invoke(f, { user: 'root' }))).to.deep.equal([
      'positional-only user',
      'missing user',
    ])
    expect(problemsOf(invoke(f.partial('guest'), { user: 'root' }))).to.deep.equal([
      'positional-only user',
    ])
    expect(invoke(f.partial('guest'), ['root']).right).to.deep.equal(['guest', 'root'])
  })

  it('checks even under check: false', () => {
    expect(
      problemsOf(invoke(kw(echo, [param('n', Number)], { check: false }), { n: '1' })),
    ).to.deep.equal(['type n'])
  })

  it('decodes rest items, and picks an overload', () => {
    const f = overload(book, kw(echo, [param('...days', DateFromText)]))
    expect(invoke(f, { days: ['2026-01-02'] }).right).to.deep.equal([new Date('2026-01-02')])
  })

  it("gives a codec's path to the bad field, without its value", () => {
    const Item = t.union([
      t.null,
      t.intersection([t.type({ id: t.string }), t.type({ count: t.number })]),
    ])
    const f = kw(echo, [param('order', t.type({ items: t.array(t.type({ item: Item })) }))])
    const { left } = invoke(f, {
      order: { items: [{ item: null }, { item: { id: 'a', count: 'SECRET' } }] },
    })
    expect(left.problems[0].path).to.deep.equal(['items', 1, 'item', 'count'])
    expect(JSON.stringify([left.message, left.problems])).not.to.include('SECRET')
  })

  it('lets what the function throws propagate, a KwError too', () => {
    expect(() =>
      invoke(
        kw(() => book()),
        [],
      ),
    ).to.throw(KwError, '"room" is missing')
  })

  it('refuses data past the limits, or nested past the stack', () => {
    const Nested = t.recursion('Nested', () => t.array(Nested))
    const deep = JSON.parse('['.repeat(50_000) + ']'.repeat(50_000))
    expect(problemsOf(invoke(kw(echo, [param('a', Nested)]), [deep]))).to.deep.equal(['type a'])
    expect(problemsOf(invoke(kw(echo, ['...items']), new Array(70_000).fill(0)))).to.deep.equal([
      'limit',
    ])
  })

  it('decodes each value a bounded number of times, however many are wrong', () => {
    let decodes = 0
    const Never = new t.Type(
      'Never',
      () => false,
      (input, context) => (decodes++, t.failure(input, context)),
      String,
    )
    invoke(kw(echo, [param('...items', Never)]), new Array(10_000).fill(0))
    expect(decodes).to.be.within(10_000, 10_020)
  })

  it('gives a Right or a Left for any JSON', () => {
    const wrappers = [
      book,
      kw(echo, ['a?', '/', param('b?', z.object({ c: z.number() })), '**others', '...items']),
      kw(echo, [param('a', Number), param('a', t.string)], { missing: 'zero' }),
    ]
    const named = fc.dictionary(
      fc.constantFrom('a', 'b', 'items', 'room', '__proto__'),
      fc.jsonValue(),
    )
    const tags = new Set()
    const property = fc.property(
      fc.constantFrom(...wrappers),
      fc.oneof(fc.jsonValue(), named),
      (f, input) => {
        const result = invoke(f, JSON.parse(JSON.stringify(input)))
        expect(E.isLeft(result) ? result.left : result.right).to.be.instanceOf(
          E.isLeft(result) ? KwError : Array,
        )
        tags.add(result._tag)
      },
    )
    fc.assert(property, { seed: SEED, numRuns: 1000 })
    expect([...tags]).to.have.members(['Left', 'Right'])
  })
})
