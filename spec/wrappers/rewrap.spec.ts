import { expect } from 'chai'
import { right } from 'fp-ts/lib/Either.js'
import { define, kw, overload, param } from 'keywise'
import { match } from 'keywise/fp'
import { echo, expectProblems, spell } from '../support/helpers.js'

describe('wrapping a wrapper', () => {
  const set = kw(echo, ['key', 'value', 'ttl?'])

  it('binds once', () => {
    const expected = ['k', { ttl: 5 }]
    const names = { key: 'k', value: { ttl: 5 } }
    const list = ['key', 'value', 'ttl?']
    expect(kw(set, list)(names)).to.deep.equal(expected)
    expect(kw({ set }, 'set', list)(names)).to.deep.equal(expected)
    expect(kw.methods({ set }).set(names)).to.deep.equal(expected)
    expect(kw.methods({ set }, { set: list }).set(names)).to.deep.equal(expected)
    expect(kw(overload(set, kw(echo, ['only'])), list)(names)).to.deep.equal(expected)
  })

  it('with no list, keeps the signature and takes the new options', () => {
    const typed = kw(echo, [param('a', Number), 'b'], { missing: 'undefined' })
    const lenient = kw(typed, { unknown: 'ignore', check: false })
    expect(spell(lenient)).to.deep.equal(['a', 'b'])
    expect(lenient({ a: 'x', z: 1 })).to.deep.equal(['x'])
    expectProblems(() => kw(lenient, { check: true })({ a: 'x' }), 'type a')
    expectProblems(() => typed({ z: 1 }), 'unknown z')
    expect(kw(set.partial('k'), { unknown: 'ignore' })(1, { z: 1 })).to.deep.equal(['k', 1])
    expect(
      kw(overload(set, kw(echo, ['only'])), { unknown: 'ignore' })({ only: 1, z: 1 }),
    ).to.deep.equal([1])
  })

  it('with a list, describes the open parameters, and fixed values stay fixed', () => {
    const f = kw(set.partial({ value: 1 }), ['name', 'seconds?'])
    expect(f({ name: 'k', seconds: 5 })).to.deep.equal(['k', 1, 5])
    expect(match(f, 'k')).to.deep.equal(right(['k', 1]))
    expectProblems(() => f('k', { value: 2 }), 'unknown value')
    expect(f).to.have.length(1)
  })

  it('keeps the types and the defaults of the inner wrapper', () => {
    const inner = kw(echo, [
      param('a', Number),
      param('b', { default: 2 }),
      param('c', { factory: () => [] }),
    ])
    expect(kw(inner, ['x', 'y?'])({ x: 1 })).to.deep.equal([1, 2, []])
    expect(kw(inner, ['x', param('y', { default: 9 })])(1)).to.deep.equal([1, 9, []])
    expectProblems(() => kw(inner, ['x'])({ x: 'no' }), 'type x')
    expectProblems(() => kw(inner, ['x'])(1, 2), 'surplus')
  })

  it('keeps fixed rest values and collected names', () => {
    const sum = kw(echo, ['...terms']).partial(1, 2)
    expect(kw(sum, ['a', 'b?'])({ a: 3 })).to.deep.equal([1, 2, 3])
    expect(kw(sum, ['...more'])({ more: [3, 4] })).to.deep.equal([1, 2, 3, 4])
    const get = kw(echo, ['url', '**headers']).partial({ accept: 'a' })
    expect(kw(get, ['to', '**more'])({ to: '/', b: 1 })).to.deep.equal(['/', { accept: 'a', b: 1 }])
    expectProblems(() => kw(get, ['to', 'headers']), 'declaration headers')
  })

  it('refuses a list that leaves out a required parameter', () => {
    expectProblems(() => kw(set, ['key']), 'declaration value')
    expect(kw(set, ['...all'])(1, 2)).to.deep.equal([1, 2])
  })

  it('calls a method, a class and a definition as the inner wrapper does', () => {
    const self = function (a) {
      return this
    }
    const [owner, other] = [{ self }, { inner: kw(self) }]
    expect(kw(kw(owner, 'self'), ['x'])(1)).to.equal(owner)
    expect(kw(other, 'inner', ['x'])(1)).to.equal(other)
    expect(kw(kw(Date, ['time']), ['ms'])({ ms: 5 })).to.deep.equal(new Date(5))
    expect(
      kw(
        define(['a'], (named) => named),
        ['x'],
      )({ x: 1 }),
    ).to.deep.equal({ a: 1 })
  })
})

describe('kw.generic', () => {
  it('is kw at run time', () => {
    const f = kw.generic(echo, ['array', 'size?'], { unknown: 'ignore' })
    expect(f({ size: 2, array: [1], z: 0 })).to.deep.equal([[1], 2])
  })
})
