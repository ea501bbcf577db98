import { runInNewContext } from 'node:vm'
import { expect } from 'chai'
import * as t from 'io-ts'
import { brand, kw, param } from 'keywise'
import { echo, expectProblems } from '../support/helpers.js'

describe('the names object', () => {
  const f = kw(echo, ['a', 'b?'])

  it('may come from any realm, or have no prototype', () => {
    expect(f(runInNewContext('({ b: 2, a: 1 })'))).to.deep.equal([1, 2])
    expect(f(Object.assign(Object.create(null), { a: 1 }))).to.deep.equal([1])
  })

  it('is never an array, an instance or an object that inherits from another', () => {
    for (const value of [[1], new Date(0), new (class {})(), Object.create({ a: 1 })]) {
      expect(f(value)[0]).to.equal(value)
    }
  })

  it('is chosen without a look at its keys', () => {
    expectProblems(() => f(1, { colour: 'red' }), 'unknown colour')
    expect(f(1, { colour: 'red' }, {})).to.deep.equal([1, { colour: 'red' }])
    expect(f(1, { b: { colour: 'red' } })).to.deep.equal([1, { colour: 'red' }])
  })

  it('does not exist for a signature that takes no names', () => {
    expect(kw(echo, ['a?', '/'])({ a: 1 })).to.deep.equal([{ a: 1 }])
    expect(kw(echo, [t.type({ x: t.number })])({ x: 1 })).to.deep.equal([{ x: 1 }])
  })

  it('does not stand where a required positional-only parameter does', () => {
    const g = kw(echo, ['a', '/', 'b?'])
    expect(g({ b: 1 })).to.deep.equal([{ b: 1 }])
    expect(g({ b: 1 }, { b: 2 })).to.deep.equal([{ b: 1 }, 2])
  })

  it('gives only its own enumerable string keys', () => {
    const names = Object.defineProperty({ a: 1, [Symbol()]: 3 }, 'b', { value: 2 })
    expect(f(names)).to.deep.equal([1])
  })

  it('has each getter read once', () => {
    let reads = 0
    const g = kw(echo, [param('a', Number)])
    const names = {
      get a() {
        return ++reads
      },
    }
    for (let call = 1; call <= 300; call++) expect(g(names)).to.deep.equal([call])
  })

  it('takes any text as a label', () => {
    const g = kw(echo, ['in', 'max-age', '0', 'größe'])
    expect(g({ 0: 3, größe: 4, 'max-age': 2, in: 1 })).to.deep.equal([1, 2, 3, 4])
  })

  it('takes an alias in place of the label, but not beside it', () => {
    const g = kw(echo, [param('color', { aliases: ['colour'] })])
    expect(g({ colour: 'red' })).to.deep.equal(['red'])
    expectProblems(() => g({ color: 'red', colour: 'red' }), 'duplicate color')
  })

  it('gives a rest parameter an array, and checks each item', () => {
    const g = kw(echo, ['a?', param('...items', Number)])
    expect(g({ items: [1, 2] })).to.deep.equal([undefined, 1, 2])
    expectProblems(() => g({ items: 1 }), 'type items')
    expectProblems(() => g({ items: [1, 'x'] }), 'type items')
    expectProblems(() => g(0, 1, { items: [2] }), 'duplicate items')
  })

  it('collects the other names for **, wherever it stands', () => {
    const g = kw(echo, ['path', '**options?', 'callback'])
    expect(g('p', echo, { flag: 'r' })).to.deep.equal(['p', { flag: 'r' }, echo])
    expect(kw(echo, ['a', '**options?'])(1)).to.deep.equal([1])
    expect(kw(echo, ['a', '**options'])(1)).to.deep.equal([1, {}])
  })

  it('checks the collected names as one object', () => {
    const g = kw(echo, [param('**options', t.type({ size: t.number }))])
    expect(g({ size: 1 })).to.deep.equal([{ size: 1 }])
    expectProblems(() => g({ size: '1' }), 'type options')
  })
})

describe('a shared label', () => {
  const Width = brand('Width', Number)
  const Height = brand('Height', Number)
  const f = kw(echo, [param('size', Width), param('size', Height), param('unit?', String)])

  it('takes an array, whose items are placed like positional values', () => {
    expect(f({ size: [1, 2] })).to.deep.equal([1, 2])
    expect(f({ unit: 'px', size: [Height(2), Width(1)] })).to.deep.equal([1, 2, 'px'])
    expect(f(Height(2), { size: [1] })).to.deep.equal([1, 2])
  })

  it('keeps its items among its own parameters', () => {
    expectProblems(() => f({ size: [1, 2, 'px'] }), 'surplus')
    expectProblems(() => f({ size: [1] }), 'missing size')
    expectProblems(() => f({ size: 1 }), 'type size')
    expectProblems(() => f(1, 2, { size: [3] }), 'duplicate size')
  })
})

describe('what is left', () => {
  it('does not pass trailing omitted parameters', () => {
    const f = kw(echo, ['a?', 'b?', 'c?'])
    expect(f({ b: 2 })).to.deep.equal([undefined, 2])
    expect(f(1, undefined, { c: undefined })).to.deep.equal([1])
  })

  it('counts undefined as given for a required parameter', () => {
    const f = kw(echo, ['a'])
    expect([f(undefined), f({ a: undefined })]).to.deep.equal([[undefined], [undefined]])
  })

  it('applies a default for undefined but not for null', () => {
    const f = kw(echo, [param('a', { default: 5 })])
    expect([f(), f(undefined), f({ a: undefined }), f(null)]).to.deep.equal([[5], [5], [5], [null]])
  })

  it('lets a name fill a position that undefined held', () => {
    expect(kw(echo, ['a?', 'b?'])(undefined, 2, { a: 1 })).to.deep.equal([1, 2])
  })

  it('runs a factory for each call that omits it and is not refused', () => {
    let made = 0
    const f = kw(echo, [param('a', { factory: () => ++made }), 'b'])
    expect([f({ b: 0 }), f(9, 0), f({ b: 0 })].map(([a]) => a)).to.deep.equal([1, 9, 2])
    expectProblems(() => f(), 'missing b')
    expect(made).to.equal(2)
  })

  it('refuses what a factory makes if it fails its type', () => {
    expectProblems(() => kw(echo, [param('a', Number, { factory: () => 'x' })])(), 'type a')
  })
})
