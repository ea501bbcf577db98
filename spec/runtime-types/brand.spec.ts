import { expect } from 'chai'
import * as t from 'io-ts'
import { brand, kw } from 'keywise'
import { echo, expectProblems } from '../support/helpers.js'

describe('brand', () => {
  const Width = brand('Width', t.number)

  it('tags a value that passes its type', () => {
    expect(Width(3).value).to.equal(3)
    expect([Width(3), 3, null, { value: 3 }].map(Width.is)).to.deep.equal([
      true,
      false,
      false,
      false,
    ])
    expectProblems(() => Width('3'), 'type Width')
  })

  it('takes any bare value when it has no type', () => {
    const Anything = brand('Anything')
    expect(kw(echo, [Anything])(Anything(undefined))).to.deep.equal([undefined])
    expectProblems(() => Anything(Width(1)), 'type Anything')
  })

  it("takes a codec's name", () => {
    const Int = brand(t.Int)
    expect(Int.name).to.equal('Int')
    expectProblems(() => Int(1.5), 'type Int')
  })

  it('can stand on another brand', () => {
    const Inner = brand('Inner', Width)
    expect([Inner(1).value, Inner(Width(2)).value]).to.deep.equal([1, 2])
    expect(Width.is(Inner(1))).to.equal(false)
  })

  it('is distinct from another of the same name', () => {
    const Other = brand('Width', t.number)
    expect(Width.is(Other(1))).to.equal(false)
    expectProblems(() => kw(echo, [Width])(Other(1)), 'unknown Width', 'missing Width')
  })

  it('cannot be forged by data', () => {
    const tagged = Width(3)
    const copies = [{ ...tagged }, JSON.parse(JSON.stringify(tagged)), structuredClone(tagged)]
    for (const copy of copies) {
      expect(Width.is(copy)).to.equal(false)
      expectProblems(() => kw(echo, [Width])(copy), 'type Width')
    }
  })

  it('refuses a bad declaration', () => {
    for (const args of [[], [1], ['A', 1], ['A', undefined], [Number]])
      expectProblems(() => brand(...args), 'declaration')
  })
})
