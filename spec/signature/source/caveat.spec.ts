import { expect } from 'chai'
import { kw } from 'keywise'
import { evaluate, refusal } from '../../support/helpers.js'

const messageOf = (source, ...args) => refusal(() => kw(evaluate(source))(...args)).message

describe('the paragraph about compilers', () => {
  for (const source of [
    '(text, width) => text',
    '(id) => id',
    '(e,t)=>e+t',
    '(x1, y1) => x1',
    'function (text) { /* arguments[0] */ return "apply(this, arguments)" }',
    'function (text) { return function () { return text.apply(this, arguments) } }',
    'function (text) { if (text.next === void 0) return void 0 }',
  ]) {
    it(`does not follow a missing argument of ${source}`, () => {
      expect(messageOf(source)).not.to.include('compiler')
    })
  }

  it('does not follow a typo', () => {
    expect(messageOf('(width = 1) => width', { widht: 1 })).not.to.include('compiler')
  })

  for (const source of ['(id) => id', 'id=>id', '(x, y) => x', '(...numbers) => numbers.length']) {
    it(`gives no cause for ${source}`, () => {
      expect(messageOf(source, { unheardOf: 1 })).to.include('changed them. Declare them')
    })
  }

  const causes = {
    '(e,a)=>e+a': 'minified',
    'function load(_x) { return _load.apply(this, arguments); }': 'async function',
    'function (_x, _x2) { return _ref.apply(this, arguments); }': 'async function',
    'function (_0) { return __async(this, arguments, function* (file) {}) }': 'async function',
    'function (a) { var b = arguments.length > 1 ? arguments[1] : 2 }': 'ES5',
    'function (a) { var b = arguments[1]; return _async_to_generator(f)() }': 'async function',
    'function (size) { if (size === void 0) size = 1 }': 'ES5',
    'function () { return _inner.apply(null, arguments) }': 'forwards its arguments',
    'function (...args) { return inner.call(this, ...args) }': 'forwards its arguments',
    'function () { var all = []; for (var i = 0; i < arguments.length; i++) all[i] = arguments[i]; return inner.apply(void 0, all) }':
      'forwards its arguments',
    'function () { var all = arguments; return inner(all[0], all[1]) }': 'forwards its arguments',
    'function () { var size = arguments.length > 0 ? arguments[0] : 2 }': 'ES5',
  }
  for (const [source, cause] of Object.entries(causes)) {
    it(`says "${cause}" of ${source}`, () => {
      expect(messageOf(source, { unheardOf: 1 })).to.include(cause)
    })
  }
})
