import { expect } from 'chai'
import { kw, signatureOf } from 'keywise'
import { evaluate, expectProblems, readCases, refusal, spell } from '../../support/helpers.js'

describe('names from source', () => {
  for (const { id, source, parameters } of readCases('source-names')) {
    it(`reads ${id}`, () => expect(spell(evaluate(source))).to.deep.equal(parameters))
  }

  const more = {
    '(a = x.return / 2, b = 1 / 3) => 0': ['a?', 'b?'],
    '(a = `${{ b: `,${")"}` }.b}`, c) => 0': ['a?', 'c'],
    '({ class(a) {} }).class': ['a'],
    '({ [String("(x)")](a) {} })["(x)"]': ['a'],
    'class { static constructor(no) {} "constructor"(yes) {} }': ['yes'],
    'class extends (class { constructor(no) {} }) { constructor(yes) { super() } }': ['yes'],
    'class { x = y.static; constructor(yes) {} }': ['yes'],
    'async => 0': ['async'],
    'function (a <!-- b,\n, c\n--> , d\n) {}': ['a', 'c'],
    'class { "\\constr\\\nuctor"(yes) {} }': ['yes'],
  }
  for (const [source, parameters] of Object.entries(more)) {
    it(`reads ${source}`, () => expect(spell(evaluate(source))).to.deep.equal(parameters))
  }

  it('makes a destructured parameter positional-only', () => {
    const f = ({ x }, scale = 1) => x * scale
    expect(signatureOf(f).parameters.map(({ kind }) => kind)).to.deep.equal([
      'positional-only',
      'either',
    ])
    expect([kw(f)({ x: 2 }), kw(f)({ x: 2 }, { scale: 3 })]).to.deep.equal([2, 6])
  })

  it("goes round a function's own toString", () => {
    expect(spell(Object.assign((real) => real, { toString: () => '(fake) => 0' }))).to.deep.equal([
      'real',
    ])
  })

  it('asks for a list for a native or bound function', () => {
    for (const fn of [Math.max, Date, ((a) => a).bind(null), class extends Map {}]) {
      const error = refusal(() => kw(fn))
      expect(error.problems[0].code).to.equal('declaration')
      expect(error.message).to.include('list')
    }
  })

  describe('of a subclass', () => {
    const subclass = (body) =>
      evaluate(`class extends (class { constructor(a, b = 1) {} }) { ${body} }`)

    for (const body of [
      '',
      'constructor() { super(...arguments); this.x = 1 }',
      'constructor(...args) { super(...args), this.x = 1 }',
      'constructor(...args) { super(...args.concat(injected.slice(args.length))) }',
    ]) {
      it(`are the parent's with { ${body} }`, () => {
        expect(spell(subclass(body))).to.deep.equal(['a', 'b?'])
      })
    }

    it('are its own when it does more than forward', () => {
      expect(spell(subclass('constructor() { super(1) }'))).to.deep.equal([])
      for (const body of [
        'super(0, ...args)',
        'super(...args.reverse())',
        'super(...f(args))',
        'super(...[0].concat(args))',
        'args.shift(); super(...args)',
      ]) {
        expect(spell(subclass(`constructor(...args) { ${body} }`)), body).to.deep.equal(['...args'])
      }
    })

    it("are the parent's in ES5, unless the arguments change", () => {
      const copy =
        'var args = []; for (var i = 0; i < arguments.length; i++) { args[i] = arguments[i]; }'
      const es5 = (body) =>
        spell(Object.setPrototypeOf(evaluate(`function Sub() { ${body} }`), function (a, b) {}))
      for (const body of [
        'return parent.apply(this, arguments) || this',
        'parent.apply(this, arguments); mixin.call(this)',
        'return Reflect.construct(parent, arguments, new.target)',
        `${copy} return parent.apply(this, args) || this`,
        `${copy} return parent.apply(this, __spread(args.concat(injected))) || this`,
      ]) {
        expect(es5(body), body).to.deep.equal(['a', 'b'])
      }
      for (const body of [
        `${copy} args.shift(); return parent.apply(this, args)`,
        'parent.call(this); setUp.apply(this, arguments)',
        'this.setUp.apply(this, arguments)',
        'parent.call(this, arguments)',
      ]) {
        expect(es5(body), body).to.deep.equal([])
      }
    })
  })

  describe('that a compiler has given a suffix', () => {
    for (const renamed of ['path2', 'path1', 'path$1', 'path_1']) {
      it(`accepts path for ${renamed}`, () => {
        const f = kw(evaluate(`(${renamed}) => ${renamed}`))
        expect([f({ path: 1 }), f({ [renamed]: 2 })]).to.deep.equal([1, 2])
      })
    }

    it('does not guess between two, or go past a real label', () => {
      expectProblems(() => kw((x1 = 0, x2 = 0) => [x1, x2])({ x: 1 }), 'unknown x')
      expect(kw((x1 = 0, x = 0) => [x1, x])({ x: 1 })).to.deep.equal([0, 1])
    })

    it('applies to no label from a list', () => {
      expectProblems(() => kw((path2) => path2, ['path2?'])({ path: 1 }), 'unknown path')
    })
  })
})
