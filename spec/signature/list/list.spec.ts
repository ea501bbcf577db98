import { expect } from 'chai'
import * as t from 'io-ts'
import * as D from 'io-ts/lib/Decoder.js'
import { brand, kw, param, signatureOf } from 'keywise'
import * as yup from 'yup'
import { echo, expectProblems, refusal, spell } from '../../support/helpers.js'

describe('the list', () => {
  it('gives each parameter its kind', () => {
    const { parameters } = signatureOf(kw(echo, ['a', '/', 'b?', Date, '**k', '*', 'c', '...r']))
    expect(parameters).to.deep.equal([
      { label: 'a', kind: 'positional-only', optional: false, type: undefined },
      { label: 'b', kind: 'either', optional: true, type: undefined },
      { label: undefined, kind: 'either', optional: false, type: Date },
      { label: 'k', kind: 'keywords', optional: false, type: undefined },
      { label: 'c', kind: 'keyword-only', optional: false, type: undefined },
      { label: 'r', kind: 'rest', optional: true, type: undefined },
    ])
  })

  it('takes only one fact from the source: a default makes a parameter optional', () => {
    const f = kw((first, second = 2, third = 3) => [first, second, third], ['x', 'y'])
    expect(spell(f)).to.deep.equal(['x', 'y?'])
    expectProblems(() => f({ x: 1, third: 3 }), 'unknown third')
  })

  it('lets a required parameter follow an optional one', () => {
    expect(kw(echo, ['a?', 'b'])({ b: 2 })).to.deep.equal([undefined, 2])
  })

  it('reads an empty label as a position with no name', () => {
    const f = kw(echo, ['', '?', 'c?'])
    expect(f({ c: 1 })).to.deep.equal([{ c: 1 }])
    expect(f({ x: 1 }, { c: 3 })).to.deep.equal([{ x: 1 }, undefined, 3])
  })

  it('unwraps a tagged default', () => {
    const Size = brand('Size', Number)
    expect(kw(echo, [param(Size, { default: Size(4) })])()).to.deep.equal([4])
  })

  it('is copied, so a later change to it has no effect', () => {
    const aliases = ['b']
    const list = [param('a', { aliases })]
    const f = kw(echo, list)
    list.push('c')
    aliases.push('c')
    expectProblems(() => f.partial()(1, { c: 1 }), 'unknown c')
  })

  it('takes undefined for no type where it holds the place before options', () => {
    expect(kw(echo, [param('a', undefined, { default: 1 })])({ a: 'x' })).to.deep.equal(['x'])
    expectProblems(() => kw(echo, [param(undefined, Number)])('x'), 'type Number')
    expectProblems(() => kw(echo, [param('a', Number, undefined)])('x'), 'type a')
  })

  it('takes a codec that is a plain object for a type, not for options', () => {
    expectProblems(() => kw(echo, [param('a', { ...t.string })])(1), 'type a')
  })

  const badLists = {
    'a repeated label': [['a', 'a?'], '"a" is repeated'],
    'a shared label with an untyped member': [[param('a', Number), 'a'], '"a" is repeated'],
    'an alias that is a label': [['a', param('b', { aliases: ['a'] })], '"a" is repeated'],
    'a repeated alias': [[param('a', { aliases: ['b', 'b'] })], '"b" is repeated'],
    "'/' first": [['/', 'a'], "'/' is misplaced"],
    "'/' twice": [['a', '/', 'b', '/'], "'/' is misplaced"],
    "'/' after '*'": [['*', 'a', '/'], "'/' is misplaced"],
    "'*' twice": [['*', 'a', '*', 'b'], "'*' is misplaced"],
    "'*' last": [['a', '*'], "'*'"],
    'rest before another entry': [['...a', 'b'], 'last'],
    'two ** entries': [['**a', '**b'], '"b" is misplaced'],
    'a default that fails its type': [[param('a', t.number, { default: '1' })], 'default of "a"'],
    'a default beside a factory': [[param('a', { default: 1, factory: () => 1 })], 'factory'],
    'a misspelt option of param': [[param('a', { optinal: true })], '"optinal"'],
    'a keyword-only entry that nothing reaches': [['*', Number], 'label or a brand'],
    'a number': [[1], 'a number'],
    undefined: [[undefined], 'undefined'],
    'a plain object': [[{ label: 'a' }], 'a plain object'],
    'a type lost in an import cycle': [[param('a', undefined)], 'import cycle'],
    'a lost type with no label': [[param(undefined)], 'import cycle'],
    'a lost type before options': [[param(undefined, { optional: true })], 'import cycle'],
    'a yup schema': [[param('a', yup.string())], 'synchronous Standard Schema'],
    'a bare yup schema': [[yup.string()], 'asynchronous'],
    'an io-ts Decoder': [[param('a', D.string)], 'an io-ts Type'],
    'an io-ts Decoder with options': [[param('a', D.string, {})], 'an io-ts Type'],
    'two types': [[param('a', Number, String)], 'too many'],
    'an arrow function': [[() => true], 'a function'],
  }
  for (const [fault, [list, text]] of Object.entries(badLists)) {
    it(`refuses ${fault} at kw()`, () => {
      const error = refusal(() => kw(echo, list))
      expect(error.problems[0].code).to.equal('declaration')
      expect(error.message).to.include('echo()').and.include(text)
    })
  }
})
