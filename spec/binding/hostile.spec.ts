import { expect } from 'chai'
import { brand, kw, param } from 'keywise'
import { echo, expectProblems, refusal, withPollution } from '../support/helpers.js'

describe('names from Object.prototype', () => {
  const names = ['__proto__', 'constructor', 'toString', 'hasOwnProperty']

  for (const name of names) {
    const given = JSON.parse(`{ "${name}": { "polluted": true } }`)

    it(`treats ${name} as any other label or key`, () => {
      expect(kw(echo, [name])(given)).to.deep.equal([{ polluted: true }])
      expectProblems(() => kw(echo, [name])({}), `missing ${name}`)
      expectProblems(() => kw(echo, ['a?'])(given), `unknown ${name}`)
      const [collected] = kw(echo, ['**options'])(given)
      expect(Object.keys(collected)).to.deep.equal([name])
      expect(collected.polluted).to.equal(undefined)
    })
  }

  it('ignores a polluted prototype, in calls and in lists', () => {
    const pollution = {
      ...{ a: 'polluted', b: 'polluted', 0: 'polluted', 1: 'polluted', value: 1, get: 1 },
      ...{ optional: true, default: 7, factory: () => 7, aliases: ['z'], label: 'z', kind: 'rest' },
      ...{ unknown: 'ignore', missing: 'undefined', ordered: true, check: false, type: String },
    }
    const [bound, error] = withPollution(pollution, () => {
      const f = kw(echo, [param('a', Number, {}), 'b?', 'c?'], {})
      return [[f({ c: 3, a: 1 }), kw((x, y = 2) => [x, y])({ x: 1 })], refusal(() => f({ z: 1 }))]
    })
    expect(bound).to.deep.equal([
      [1, undefined, 3],
      [1, 2],
    ])
    expect(error.problems.map(({ code }) => code)).to.deep.equal(['unknown', 'missing'])
  })
})

describe('limits', () => {
  const labels = (count) => Array.from({ length: count }, (_, index) => `p${index}`)
  const keyed = (count) => Object.fromEntries(labels(count).map((label, index) => [label, index]))

  it('takes 255 parameters and no more', () => {
    expect(kw(echo, labels(255))(keyed(255))).to.deep.equal(Object.values(keyed(255)))
    expectProblems(() => kw(echo, labels(256)), 'limit')
    expectProblems(() => kw(echo, new Array(1e9)), 'limit')
  })

  it('takes 65,535 rest values and no more', () => {
    const count = kw((...items) => items.length, ['...items'])
    expect(count({ items: new Array(65_535).fill(0) })).to.equal(65_535)
    expectProblems(() => count({ items: new Array(65_536) }), 'limit')
    expectProblems(() => count({ items: new Array(2 ** 32 - 1) }), 'limit')
  })

  it('takes 65,535 names and no more', () => {
    const f = kw(echo, ['**options'])
    expect(Object.keys(f(keyed(65_535))[0])).to.have.length(65_535)
    expectProblems(() => f(keyed(65_536)), 'limit')
  })

  it('checks no value once a limit is passed', () => {
    let checks = 0
    const Counted = brand('Counted', { name: 'counted', is: () => ++checks, decode: echo })
    const f = kw(echo, [param('...items', Counted)])
    expectProblems(() => f({ items: new Array(65_536).fill(0) }), 'limit')
    expect(checks).to.equal(0)
  })

  it('keeps 20 problems and counts the rest', () => {
    const error = refusal(() => kw(echo, ['a?'])(keyed(5000)))
    expect(error.problems).to.have.length(20)
    expect(error.message).to.include('and 4980 more')
  })
})
