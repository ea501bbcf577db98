import { expect } from 'chai'
import fc from 'fast-check'
import * as t from 'io-ts'
import { brand, kw, KwError, param } from 'keywise'
import { echo, SEED } from '../support/helpers.js'

const check = (...args) => fc.assert(fc.property(...args), { seed: SEED, numRuns: 300 })

/** Some values, and the same indexes in another order. */
const shuffled = fc.array(fc.integer(), { minLength: 1, maxLength: 12 }).chain((values) => {
  const order = fc.shuffledSubarray([...values.keys()], { minLength: values.length })
  return fc.tuple(fc.constant(values), order)
})

describe('binding properties', () => {
  it('binds any permutation of names alike', () => {
    check(shuffled, ([values, order]) => {
      const f = kw(
        echo,
        values.map((_, index) => `p${index}`),
      )
      expect(f(Object.fromEntries(order.map((at) => [`p${at}`, values[at]])))).to.deep.equal(values)
    })
  })

  it('binds any permutation of distinct brands alike', () => {
    check(shuffled, ([values, order]) => {
      const brands = values.map(() => brand('Same', t.number))
      expect(kw(echo, brands)(...order.map((at) => brands[at](values[at])))).to.deep.equal(values)
    })
  })

  it('leaves a correct positional call unchanged', () => {
    const typed = fc.oneof(
      fc.tuple(fc.constantFrom(undefined, Number, t.number, brand('N', Number)), fc.double()),
      fc.tuple(fc.constantFrom(undefined, String, t.unknown), fc.string()),
      fc.tuple(fc.constantFrom(undefined, Date), fc.date()),
      fc.tuple(fc.constantFrom(undefined, Array), fc.array(fc.object())),
    )
    check(fc.array(fc.tuple(typed, fc.boolean())), (parameters) => {
      const list = parameters.map(([[type], optional], at) => param(`p${at}`, type, { optional }))
      const values = parameters.map(([[, value]]) => value)
      expect(kw(echo, list)(...values)).to.deep.equal(values)
    })
  })

  it('either binds any input or throws a KwError without calling', () => {
    const Id = brand('Id', String)
    const entry = fc.oneof(
      {
        weight: 20,
        arbitrary: fc.constantFrom('a', 'b?', 'c', '/', '*', '...r', '**k', Id, Number),
      },
      { weight: 1, arbitrary: fc.anything() },
    )
    const value = fc.oneof(
      fc.anything({
        withNullPrototype: true,
        withMap: true,
        withBigInt: true,
        withSparseArray: true,
      }),
      fc.dictionary(fc.constantFrom('a', 'b', 'c', 'r', '__proto__'), fc.anything()),
      fc.string().map(Id),
    )
    const outcomes = new Set()
    check(fc.array(entry, { maxLength: 4 }), fc.array(value, { maxLength: 4 }), (list, args) => {
      let calls = 0
      try {
        kw(() => calls++, list)(...args)
        expect(calls).to.equal(1)
      } catch (error) {
        expect(error).to.be.instanceOf(KwError)
        expect(calls).to.equal(0)
      }
      outcomes.add(calls)
    })
    expect([...outcomes]).to.have.members([0, 1])
  })
})
