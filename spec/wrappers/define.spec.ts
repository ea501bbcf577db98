import { expect } from 'chai'
import * as t from 'io-ts'
import { brand, define, param } from 'keywise'
import { expectProblems } from '../support/helpers.js'

describe('define', () => {
  const Width = brand('Width', t.number)

  it('gives the body its values by label', () => {
    const f = define(
      ['a', 'b?', param('c', { default: 3 }), '**others', '...items'],
      (named) => named,
    )
    expect(f({ a: 1, x: 9 })).to.deep.equal({ a: 1, c: 3, others: { x: 9 }, items: [] })
  })

  it('picks an argument by its type', () => {
    const f = define([Width, t.string], (_, of) => [of(Width), of(t.string)])
    expect(f('px', Width(2))).to.deep.equal([2, 'px'])
  })

  it('needs a label where a type is repeated', () => {
    const list = [param('from', Date), param('to', Date)]
    const dates = [new Date(1), new Date(2)]
    expect(define(list, (_, of) => of(Date, 'to'))(...dates)).to.equal(dates[1])
    expectProblems(() => define(list, (_, of) => of(Date))(...dates), 'ambiguous Date')
    expectProblems(() => define(list, (_, of) => of(Width))(...dates), 'unknown Width')
  })

  it('tells the parameters of a shared label apart by type', () => {
    const f = define([param('v', Number), param('v', String)], ({ v }, of) => [v, of(String, 'v')])
    expect(f({ v: ['a', 1] })).to.deep.equal([[1, 'a'], 'a'])
  })

  it('takes options, and has partial', () => {
    const f = define([param('a', Number), param('b', Number)], (named) => named, {
      missing: 'zero',
    })
    expect(f.partial({ b: 2 })()).to.deep.equal({ a: 0, b: 2 })
  })

  it('keeps __proto__ a plain label', () => {
    const named = define(['__proto__'], (values) => values)([1])
    expect(Object.entries(named)).to.deep.equal([['__proto__', [1]]])
  })

  it('refuses a bad declaration', () => {
    expectProblems(() => define(['a']), 'declaration')
    expectProblems(() => define(['a', 'a'], () => 0), 'declaration a')
  })
})
