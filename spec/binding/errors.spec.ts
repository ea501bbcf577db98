import { inspect } from 'node:util'
import { expect } from 'chai'
import * as t from 'io-ts'
import { brand, kw, KwError, param } from 'keywise'
import { invoke, match } from 'keywise/fp'
import { toolOf } from 'keywise/tool'
import { echo, evaluate, refusal } from '../support/helpers.js'

describe('KwError', () => {
  const Width = brand('Width', t.number)
  const Depth = brand('Depth', t.number)
  const list = ['id', '/', param('width', Width), param('fill?', String), '*', 'title?']
  const rect = kw(function rect() {
    expect.fail('called')
  }, list)
  const messageOf = (action) => refusal(action).problems[0].message

  it('is a TypeError that names the function, every problem and the signature', () => {
    const error = refusal(() => rect(1, { widht: 1, fill: 2 }))
    expect(error).to.be.instanceOf(TypeError).and.include({ name: 'KwError' })
    expect(error.problems[0]).to.include({
      code: 'unknown',
      parameter: 'widht',
      suggestion: 'width',
    })
    expect(error.message.split('\n')).to.deep.equal([
      'rect() was not called:',
      '  - unknown name "widht". Did you mean "width"?',
      '  - "fill" got a number. Pass a valid String.',
      '  - "width" is missing. Pass it by name or as Width(…) or by position.',
      '  Signature: rect(id, /, width: Width, fill?: String, *, title?)',
    ])
  })

  it('says how to pass a plain object as a value, where one could have been meant', () => {
    const advice =
      'A last plain object holds the names. To pass it as a value, name it or put {} after it.'
    const said = (entry, ...args) => refusal(() => kw(echo, [entry])(...args)).message
    const user = param('user', t.type({ name: t.string }))
    expect(said('user', { name: 'a' })).to.include(advice)
    expect(said(user, { name: 'a' })).to.include(advice)
    expect(said(user, { name: 1 })).to.include(advice)
    expect(said('user', 1, { name: 'a' })).not.to.include(advice)
    expect(said(param('user', Date), { name: 'a' })).not.to.include(advice)
  })

  it('points to takesObject, where that would make the object a value', () => {
    const said = (entry, names) => refusal(() => kw(echo, [entry, 'b?'])(names)).message
    expect(said('a?', { deep: true })).to.include('param(label, { takesObject: true })')
    for (const entry of ['a?', param('a?', { takesObject: true })]) {
      expect(said(entry, { b: 1, deep: true })).not.to.include('takesObject')
    }
  })

  const origins = {
    brand: () => brand(1),
    'a tag': () => Width('1'),
    match: () => match(rect).left,
    invoke: () => invoke(rect, {}).left,
    toolOf: () => toolOf(rect),
    execute: () => toolOf(kw(echo, ['a'])).execute({}),
  }
  for (const [name, action] of Object.entries(origins)) {
    it(`starts its stack at the line that called ${name}`, () => {
      const { stack } = refusal(() => {
        throw action()
      })
      expect(/^ +at .*/m.exec(stack)[0]).to.include('errors.spec')
    })
  }

  it('is not what another TypeError is, and can be extended', () => {
    class Special extends KwError {}
    expect(new TypeError()).not.to.be.instanceOf(KwError)
    expect(refusal(() => rect())).not.to.be.instanceOf(Special)
    expect(new Special('')).to.be.instanceOf(Special).and.instanceOf(KwError)
  })

  const messages = {
    '"id" is missing. Pass it by position.': () => rect(),
    '"width" is given twice. Pass it once.': () => rect(1, 2, { width: 2 }),
    '"id" is positional-only. Pass it by position, without its name.': () => rect(1, 2, { id: 1 }),
    'no position is left for a number. Remove it, or pass it by name.': () => rect(1, 2, 'a', 4),
    'no parameter takes this brand "Depth". Remove it, or pass its .value.': () =>
      rect(1, 2, Depth(3)),
    'no parameter takes this brand "Width". Each brand() call is a new brand: share one.': () =>
      rect(1, brand('Width')(2)),
    '"width" got a value branded Depth. Pass a valid Width.': () => rect(1, { width: Depth(3) }),
    'unknown name "zzz". Remove it, or use a name from the signature.': () =>
      rect(1, 2, { zzz: 1 }),
    'unknown name "TITLE". Did you mean "title"?': () => rect(1, 2, { TITLE: 1 }),
    '"a" is out of order. Pass it before "b".': () =>
      kw(echo, ['a', 'b'], { ordered: true })({ b: 1, a: 1 }),
    'a number fits "b" and "c". Pass it by name or in order.': () =>
      kw(echo, [String, param('b', Number), param('c', Number)])(1),
    'Width() got a string. Pass a valid number.': () => Width('1'),
  }
  for (const [message, action] of Object.entries(messages)) {
    it(`says: ${message}`, () => expect(messageOf(action)).to.equal(message))
  }

  it('mentions the names object only where a position was open', () => {
    expect(refusal(() => rect(1, 2, 'a', { zzz: 1 })).message).not.to.include('{}')
  })

  it('never holds a value', () => {
    const calls = [
      () => rect(1, 'SECRET', 'SECRET', 'SECRET'),
      () => rect(1, { width: { key: 'SECRET' }, other: 'SECRET', fill: ['SECRET'] }),
      () => rect(1, 2, brand('Token')('SECRET')),
      () => Width('SECRET'),
      () => kw(echo, [param('a', Number, { default: 'SECRET' })]),
    ]
    for (const call of calls) {
      expect(inspect(refusal(call), { depth: null, showHidden: true })).not.to.include('SECRET')
    }
  })

  it('quotes and escapes names, and cuts them to 80 characters', () => {
    expect(messageOf(() => rect(1, 2, { 'a"\n\x1b\u202e': 1 }))).to.include(
      '"a\\"\\n\\u001b\\u202e"',
    )
    expect(messageOf(() => rect(1, 2, { ['x'.repeat(1e6)]: 1 }))).to.include(`"${'x'.repeat(79)}…"`)
  })

  describe('on names from source', () => {
    it('says how to mark a parameter optional', () => {
      expect(messageOf(() => kw((text, width) => width)('a'))).to.include('list it as "width?"')
    })

    const causes = {
      '(text) => text': 'a compiler may have changed them. Declare them with a list',
      '(n, t = 5) => n': 'minified',
      'function (file_1) { return __awaiter(this, arguments, void 0, function* (file) {}) }':
        'async function',
      'function (size) { if (size === void 0) { size = 1 } }': 'ES5',
      '(...args) => inner(...args)': 'forwards its arguments',
      'function () { return inner.apply(this, arguments) }': 'forwards its arguments',
    }
    for (const [source, cause] of Object.entries(causes)) {
      it(`says "${cause}" of ${source}`, () => {
        const { message } = refusal(() => kw(evaluate(source))({ other: 1 }))
        expect(message).to.include(cause).and.include('npx keywise sync')
      })
    }

    it('says none of that when every parameter has its value', () => {
      expect(refusal(() => kw((text) => text)({ text: 'a', other: 1 })).message).not.to.include(
        'compiler',
      )
    })

    it('says none of that with a list', () => {
      expect(refusal(() => rect({}, { zzz: 1 })).message).not.to.include('compiler')
    })
  })
})
