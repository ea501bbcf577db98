import { expect } from 'chai'
import * as t from 'io-ts'
import { brand, kw, param } from 'keywise'
import { z } from 'zod'
import { captureWarnings, echo, expectProblems } from '../support/helpers.js'

describe('the option missing', () => {
  const zeroOf = (type) => kw(echo, [param('a', type, {})], { missing: 'zero' })()[0]

  it("passes undefined under 'undefined'", () => {
    expect(kw(echo, ['a', 'b', 'c'], { missing: 'undefined' })({ b: 2 })).to.deep.equal([
      undefined,
      2,
    ])
  })

  it("passes each type's zero under 'zero'", () => {
    const zeros = [0, '', false, 0n, []]
    expect([Number, String, Boolean, BigInt, Array].map(zeroOf)).to.deep.equal(zeros)
    expect([t.Int, t.string, t.boolean, t.bigint, t.array(t.string)].map(zeroOf)).to.deep.equal(
      zeros,
    )
    expect([z.number(), brand('Name', brand('Text', t.string))].map(zeroOf)).to.deep.equal([0, ''])
  })

  it('makes a record field by field, and an instance with new', () => {
    const Order = t.intersection([
      t.strict({ id: t.number }),
      t.type({ by: t.type({ name: t.string }) }),
    ])
    expect(zeroOf(Order)).to.deep.equal({ id: 0, by: { name: '' } })
    expect(zeroOf(Map)).to.be.instanceOf(Map)
  })

  it('makes a fresh zero for each call', () => {
    const f = kw(echo, [Array], { missing: 'zero' })
    expect(f()[0]).not.to.equal(f()[0])
  })

  it('still misses a parameter whose type has no zero', () => {
    const types = [
      undefined,
      Function,
      Symbol,
      URL,
      t.literal('x'),
      z.number().positive(),
      t.type({ f: t.Function }),
    ]
    for (const type of types) expectProblems(() => zeroOf(type), 'missing a')
  })

  it('leaves an optional parameter out', () => {
    expect(kw(echo, [param('a?', Number)], { missing: 'zero' })()).to.deep.equal([])
  })
})

describe('the option unknown', () => {
  it("drops unknown names under 'ignore', and nothing else", () => {
    const f = kw(echo, ['a?', '/', 'b?'], { unknown: 'ignore' })
    expect(f({ b: 2, c: 3 })).to.deep.equal([undefined, 2])
    expectProblems(() => f({ a: 1 }), 'positional-only a')
    expectProblems(() => f(brand('Foreign')(1)), 'unknown Foreign')
  })

  it("warns once per name under 'warn'", () => {
    const f = kw(echo, ['width?'], { unknown: 'warn' })
    const warnings = captureWarnings(() => {
      for (let call = 0; call < 300; call++) expect(f({ widht: 1, other: 2 })).to.deep.equal([])
    })
    expect(warnings).to.have.length(2)
    expect(warnings[0]).to.include('"widht"').and.include('Did you mean "width"?')
  })

  it('remembers a bounded number of names', () => {
    const f = kw(echo, ['a?'], { unknown: 'warn' })
    const warnings = captureWarnings(() => {
      for (let call = 0; call < 3000; call++) f({ [`name${call}`]: 1 })
    })
    expect(warnings).to.have.length(1000)
  })
})

describe('the option ordered', () => {
  const [A, B] = [brand('A'), brand('B')]
  const f = kw(echo, [param('a?', A), param('b?', B), 'c?'], { ordered: true })

  it('takes arguments in declaration order, with gaps', () => {
    expect(f({ a: 1, c: 3 })).to.deep.equal([1, undefined, 3])
    expect(f(B(2), { c: 3 })).to.deep.equal([undefined, 2, 3])
  })

  it('refuses names and brands out of order', () => {
    expectProblems(() => f({ c: 3, a: 1 }), 'order a')
    expectProblems(() => f(B(2), A(1)), 'order a')
    expectProblems(() => f(B(2), { a: 1 }), 'order a')
  })
})

describe('the option check', () => {
  const f = kw(echo, [param('a', Number), param('b', String)], { check: false })

  it('skips the check of named values, while types still route', () => {
    expect(f({ a: 'x', b: 1 })).to.deep.equal(['x', 1])
    expect(f('x', 1)).to.deep.equal([1, 'x'])
  })
})

describe('bad options', () => {
  it('are refused at kw()', () => {
    expectProblems(() => kw(echo, [], { unkown: 'ignore' }), 'declaration unkown')
    expectProblems(() => kw(echo, [], { missing: 'null' }), 'declaration missing')
    expectProblems(() => kw(echo, [], true), 'declaration')
  })
})
