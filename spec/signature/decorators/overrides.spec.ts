import { expect } from 'chai'
import { kw, param, signature } from 'keywise'
import sinon from 'sinon'
import { evaluate, expectProblems, refusal, spell } from '../../support/helpers.js'

/** An instance whose `move` is recorded with `list`, under each of the overrides in turn. */
function overridden(list, ...overrides) {
  class Parent {
    @signature(list)
    move(from, to) {}
  }
  const extend = (parent, source) =>
    Object.assign(Object.create(parent), { move: evaluate(source) })
  return Object.create(overrides.reduce(extend, Parent.prototype))
}

describe('an undecorated override', () => {
  for (const list of [undefined, ['from', 'to'], ['start', 'end']]) {
    it(`is refused if it moves a name, under the list ${list}`, () => {
      for (const parameters of ['to, from', 'to, other', 'speed, from, to', 'to2, from2']) {
        const object = overridden(list, `(${parameters}) => 0`)
        expect(refusal(() => kw(object, 'move')).problems[0].code).to.equal('declaration')
      }
    })
  }

  it('is refused if it moves a label, even a short one in compact code', () => {
    const object = overridden(['x', 'y'], '(y,x)=>0')
    expectProblems(() => kw(object, 'move'), 'declaration y')
  })

  it('is refused below one that moves a name, and behind a spy', () => {
    const object = overridden(undefined, '(to, from) => 0', '(one, two) => 0')
    expectProblems(() => kw(object, 'move'), 'declaration to')
    const spied = overridden(undefined, '(to, from) => 0')
    sinon.spy(spied, 'move')
    expectProblems(() => kw(spied, 'move'), 'declaration to')
  })

  it("that moves a name takes kw's list, and none of the record's defaults", () => {
    const object = overridden(
      ['from', param('to', { default: 'home' })],
      '(to, from) => [from, to]',
    )
    const move = kw(object, 'move', ['to', 'from'])
    expect(move({ from: 'a', to: 'b' })).to.deep.equal(['a', 'b'])
    expectProblems(() => move({ to: 'b' }), 'missing from')
  })

  it('inherits if it renames, forwards, or is minified', () => {
    for (const source of ['(start, end) => 0', '(...args) => 0', '(from) => 0', '(e,t)=>0']) {
      expect(spell(overridden(undefined, source), 'move')).to.deep.equal(['from', 'to'])
    }
    expect(spell(overridden(['t', 'value'], '(e,t)=>0'), 'move')).to.deep.equal(['t', 'value'])
  })

  it('adds its further parameters as optional ones', () => {
    for (const list of [undefined, ['from', 'to']]) {
      const move = kw(overridden(list, '(from, to, speed = 1, by) => [speed, by]'), 'move')
      expect(move({ from: 'a', to: 'b' })).to.deep.equal([1, undefined])
      expect(move({ from: 'a', to: 'b', by: 'air' })).to.deep.equal([1, 'air'])
      expect(move('a', 'b', 2)).to.deep.equal([2, undefined])
    }
  })

  it('adds no position after a keyword-only parameter, and takes no name from **', () => {
    const source = '(from, to, speed = 1) => [to, speed]'
    const keywordOnly = kw(overridden(['from', '*', 'to?'], source), 'move')
    expectProblems(() => keywordOnly('a', 'b'), 'surplus')
    expect(keywordOnly('a', { speed: 2 })).to.deep.equal([undefined, 2])
    const collecting = kw(overridden(['from', '**to'], source), 'move')
    expect(collecting('a', { speed: 2 })).to.deep.equal([{ speed: 2 }, 1])
  })
})
