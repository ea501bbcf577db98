import { expect } from 'chai'
import { brand, kw, param } from 'keywise'
import { echo, expectProblems, spell } from '../support/helpers.js'

const Height = brand('Height', Number)
const rect = kw(echo, ['width', param('height', Height), 'fill?'])

describe('partial', () => {
  it('fixes arguments, which later bare values skip', () => {
    expect(rect.partial({ height: 2 })(1, 'red')).to.deep.equal([1, 2, 'red'])
    expect(rect.partial(1).partial(2)()).to.deep.equal([1, 2])
    expect(spell(rect.partial(1))).to.deep.equal(['width?', 'height', 'fill?'])
  })

  it('lets a later name or brand override them', () => {
    const fixed = rect.partial(1, 2)
    expect(fixed(Height(5), { width: 4 })).to.deep.equal([4, 5])
    expect(fixed()).to.deep.equal([1, 2])
  })

  it('throws every problem but missing at once', () => {
    expectProblems(() => rect.partial({ widht: 1, height: '2' }), 'unknown widht', 'type height')
    expectProblems(() => rect.partial(1)(), 'missing height')
  })

  it('adds to fixed rest values and collected names', () => {
    expect(kw(echo, ['...items']).partial(1)(2)).to.deep.equal([1, 2])
    expect(kw(echo, ['...items']).partial(1)({ items: [3] })).to.deep.equal([3])
    expect(kw(echo, ['**options']).partial({ a: 1, b: 1 })({ b: 2 })).to.deep.equal([
      { a: 1, b: 2 },
    ])
  })

  it('still runs a factory for each call', () => {
    const f = kw(echo, ['a', param('b', { factory: () => [] })]).partial(1)
    expect(f()[1]).not.to.equal(f()[1])
  })

  it('keeps this, and constructs a class', () => {
    const self = kw(function (a) {
      return this
    }).partial(1)
    expect(self.call(Math)).to.equal(Math)
    expect(kw(Date, ['year', 'month']).partial(2020)(1)).to.deep.equal(new Date(2020, 1))
  })
})

describe('curry', () => {
  it('calls as soon as every required parameter has a value', () => {
    expect(rect.curry({ fill: 'red' })(Height(2))()(1)).to.deep.equal([1, 2, 'red'])
    expect(rect.curry(1, 2)).to.deep.equal([1, 2])
  })

  it('has steps that can be reused', () => {
    const step = rect.curry(1)
    expect([step(2), step(3)]).to.deep.equal([
      [1, 2],
      [1, 3],
    ])
  })

  it('refuses a wrong step at once', () => {
    expectProblems(() => rect.curry(1)({ heigth: 2 }), 'unknown heigth')
  })
})

describe('partial and curry', () => {
  it('pass on the this of the call that completes them', () => {
    const add = kw(function (a, b) {
      return [this, a, b]
    })
    const object = { partial: add.partial(1), step: add.curry(1) }
    expect([object.partial(2), object.step(2)]).to.deep.equal(Array(2).fill([object, 1, 2]))
    expect(add.curry(1, 2)).to.deep.equal([undefined, 1, 2])
  })

  it('keep a long chain of rest values in order', () => {
    const all = Array.from({ length: 10_000 }, (_, at) => at)
    const fixed = all.reduce((f, item) => f.partial(item), kw(echo, ['...items']))
    expect(fixed()).to.deep.equal(all)
  })
})
