import { expect } from 'chai'
import * as t from 'io-ts'
import { brand, kw, param } from 'keywise'
import { echo, expectProblems } from '../support/helpers.js'

const Foo = brand('Foo', t.number)
const Bar = brand('Bar', t.number)
const Baz = brand('Baz', t.number)

describe('routing by brand', () => {
  const withDefaults = kw((foo = 11, bar = 22, baz = 33) => [foo, bar, baz], [Foo, Bar, Baz])
  const required = kw(echo, [Foo, Bar])

  it('takes brands in any order, and leaves the defaults to the function', () => {
    expect(withDefaults(Bar(2), Baz(3), Foo(1))).to.deep.equal([1, 2, 3])
    expect(withDefaults(Baz(3), Foo(1))).to.deep.equal([1, 22, 3])
  })

  it('refuses a doubled, foreign or missing brand by name', () => {
    expectProblems(() => required(Foo(1), Bar(2), Foo(3)), 'duplicate Foo')
    expectProblems(() => required(Foo(1), Bar(2), Baz(3)), 'unknown Baz')
    expectProblems(() => required(Bar(2)), 'missing Foo')
  })

  it('takes bare values of the underlying type by position', () => {
    expect(required(1, 2)).to.deep.equal([1, 2])
    expect(required(Bar(2), 1)).to.deep.equal([1, 2])
    expectProblems(() => required(1, Foo(2)), 'duplicate Foo', 'missing Bar')
  })

  it('never gives a tagged value to an untyped parameter or to another brand', () => {
    expectProblems(() => kw(echo, ['a?'])(Foo(1)), 'unknown Foo')
    expectProblems(() => kw(echo, ['a'])({ a: Foo(1) }), 'type a')
    expectProblems(() => kw(echo, [param('a', Bar)])({ a: Foo(1) }), 'type a')
    expectProblems(() => kw(echo, ['**options'])({ a: Foo(1) }), 'unknown Foo')
  })

  it('reaches a keyword-only parameter, which a bare value cannot', () => {
    const f = kw(echo, ['a', '*', param('b', Bar)])
    expect(f(Bar(2), 1)).to.deep.equal([1, 2])
    expectProblems(() => f(1, 2), 'surplus', 'missing b')
  })

  it('fills parameters of one brand in order, and does not guess between later ones', () => {
    expect(kw(echo, [Foo, Foo])(Foo(1), Foo(2))).to.deep.equal([1, 2])
    expectProblems(
      () => kw(echo, ['a?', param('b?', Foo), param('c?', Foo)])(Foo(1)),
      'ambiguous b',
    )
  })
})

describe('routing by type', () => {
  class Address {}
  class Body {}

  it('takes codecs and classes in either order', () => {
    const repeat = kw((times, text) => text.repeat(times), [t.number, t.string])
    expect([repeat(2, 'ab'), repeat('ab', 2)]).to.deep.equal(['abab', 'abab'])
    const [address, body] = [new Address(), new Body()]
    expect(kw(echo, [Address, Body])(body, address)).to.have.ordered.members([address, body])
  })

  it('reads Number and its kin as kinds of value', () => {
    const values = [1, 'a', true, 1n, Symbol(), echo, []]
    const f = kw(echo, [Number, String, Boolean, BigInt, Symbol, Function, Array])
    expect(f(...values.toReversed())).to.deep.equal(values)
  })

  it('prefers the first open parameter, so a positional call is unchanged', () => {
    expect(kw(echo, ['a', String])('x', 'y')).to.deep.equal(['x', 'y'])
    expect(kw(echo, [Number, Number])(1, 2)).to.deep.equal([1, 2])
  })

  it('refuses a value that several later parameters accept', () => {
    const f = kw(echo, [param('a?', String), param('b?', Number), param('c?', Number)])
    expectProblems(() => f(1), 'ambiguous b')
  })

  it('routes nothing to an untyped parameter, and never routes undefined', () => {
    expectProblems(() => kw(echo, [param('a', Number), 'b?'])('x'), 'type a')
    expectProblems(
      () => kw(echo, [param('a', Number), param('b?', t.undefined)])(undefined),
      'type a',
    )
  })

  it('routes between overlapping bare types', () => {
    expect(kw(echo, [t.Int, t.number])(1.5, 2)).to.deep.equal([2, 1.5])
  })

  it('keeps a rest parameter open, behind the other positions', () => {
    const f = kw(echo, [param('name', String), param('...sizes', Number)])
    expect(f(1, 'a', 2)).to.deep.equal(['a', 1, 2])
    expectProblems(() => f('a', 1, 'b'), 'type sizes')
  })

  it('passes the very value, not a copy', () => {
    const point = { x: 1, extra: true }
    expect(kw(echo, [param('at', t.strict({ x: t.number }))])({ at: point })[0]).to.equal(point)
  })
})

describe('route: false', () => {
  const Size = brand('Size', Number)
  const f = kw(echo, [param('count', t.Int), param('price', t.number), param('size?', Size)], {
    route: false,
  })

  it('sends a bare value to its position or refuses it', () => {
    expect(f(3, 2.5)).to.deep.equal([3, 2.5])
    expectProblems(() => f(2.5, 3), 'type count')
    const shared = kw(echo, [param('to', String), param('to', Number)], { route: false })
    expectProblems(() => shared({ to: [1, 'a'] }), 'type to', 'type to')
  })

  it('leaves brands and names as they are', () => {
    expect(f(Size(1), { price: 2.5, count: 3 })).to.deep.equal([3, 2.5, 1])
  })
})
