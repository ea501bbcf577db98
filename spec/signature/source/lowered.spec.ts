import { runInThisContext } from 'node:vm'
import babel from '@babel/core'
import swc from '@swc/core'
import { expect } from 'chai'
import { transformSync } from 'esbuild'
import fc from 'fast-check'
import { kw, KwError } from 'keywise'
import ts from 'typescript-5'
import { SEED } from '../../support/helpers.js'

const tsc = (options) => (source) =>
  ts.transpileModule(source, { compilerOptions: { target: ts.ScriptTarget.ES5, ...options } })
    .outputText
const withSwc = (loose) => (source) =>
  swc.transformSync(source, { jsc: { target: 'es5', loose } }).code
const withBabel = (options) => (source) =>
  babel.transformSync(source, { presets: [['@babel/preset-env', options]], configFile: false }).code

const COMPILERS = {
  'no compiler': (source) => source,
  tsc: tsc({}),
  'tsc with downlevelIteration': tsc({ downlevelIteration: true }),
  swc: withSwc(false),
  'swc, loose': withSwc(true),
  Babel: withBabel({}),
  'Babel, loose': withBabel({ loose: true }),
  'Babel for ES2016': withBabel({ targets: { chrome: 52 } }),
  'esbuild for ES2016': (source) => transformSync(source, { target: 'es2016' }).code,
}

const PRELUDE = `
  class Parent { constructor(width, height) { this.got = [width, height] } setUp() {} }
  const reverse = (list) => [list[1], list[0]]
  const ignore = () => {}`

const FORWARDERS = [
  '',
  'constructor() { super(...arguments); BODY }',
  'constructor(...args) { super(...args); BODY }',
]
/** These put their own first parameter, `height`, in the parent's second place. */
const REORDERING = [
  'constructor(height, width) { super(width, height); BODY }',
  'constructor(height = 200, width = 80) { super(width, height); BODY }',
  'constructor(height, width = 80) { super(width, height); BODY }',
  'constructor() { super(arguments[1], arguments[0]); BODY }',
  'constructor(...args) { super(...reverse(args)); BODY }',
  'constructor(...args) { super(...args.concat([]).reverse()); BODY }',
  'constructor(...args) { args.reverse(); super(...args); BODY }',
  'constructor(...args) { super(args[1], ...args); BODY }',
  'constructor(...args) { if (!ignore) super(...args); else super(args[1], args[0]); BODY }',
  'constructor(...args) { ignore(...args); super(args[1], args[0]); BODY }',
  'constructor(...args) { ignore.apply(null, arguments); super(args[1], args[0]); BODY }',
]
const STATEMENTS = [
  'this.save = async (to) => to;',
  'this.setUp.apply(this, arguments);',
  'this.setUp(...arguments);',
  'this.relay = function () { return ignore.apply(this, arguments) };',
  'this.Inner = class extends Parent { constructor(...rest) { super(...rest) } };',
  'this.Other = class extends Parent { constructor() { super(1, 2) } };',
  'this.note = "super(...arguments) or parent.apply(this, arguments)";',
  'for (const found of /(\\w+)\\(/.exec("a(")) ignore(found.yield / 2);',
]
const MEMBERS = ['label = "x";', 'load = async (file) => file;', 'async run(task = 1) {}']

const subclasses = (constructors) =>
  fc
    .tuple(
      fc.constantFrom(...constructors),
      fc.subarray(STATEMENTS, { maxLength: 2 }),
      fc.subarray(MEMBERS),
    )
    .map(([constructor, statements, members]) => {
      const own = constructor.replace('BODY', statements.join(' '))
      return `class Sub extends Parent { ${members.join(' ')} ${own} }`
    })

const functions = fc
  .tuple(
    fc.constantFrom('function', 'async function'),
    fc.shuffledSubarray(['width', 'height'], { minLength: 2 }),
    fc.array(fc.constantFrom('', ' = 9', ' = 9 / 3 / 1'), { minLength: 2, maxLength: 2 }),
    fc.constantFrom('', ', { other } = {}', ', ...rest'),
  )
  .map(([keyword, names, defaults, last]) => {
    const parameters = names.map((name, at) => name + defaults[at]).join(', ') + last
    return `${keyword} (${parameters}) { return { got: [width, height] } }`
  })

const sample = (arbitrary, numRuns) => [...new Set(fc.sample(arbitrary, { seed: SEED, numRuns }))]

/** Compiles the sources as one script, and calls each by name. A refusal gives `undefined`. */
async function outcomes(compile, sources) {
  const list = sources.map((source) => `(() => ${source})()`).join(',\n')
  const compiled = compile(`${PRELUDE}\nvar subjects = [${list}]`)
  const subjects = runInThisContext(`(() => { ${compiled}\nreturn subjects })()`)
  const call = async (subject) => {
    try {
      return (await kw(subject)({ width: 1, height: 2 })).got
    } catch (error) {
      if (!(error instanceof KwError)) throw error
      expect(error.message, String(subject)).to.include('with a list')
      return undefined
    }
  }
  return Promise.all(subjects.map(call))
}

for (const [name, compile] of Object.entries(COMPILERS)) {
  describe(`a call by name, after ${name}`, () => {
    it('binds for a subclass that forwards', async () => {
      const sources = sample(subclasses(FORWARDERS), 25)
      const results = await outcomes(compile, sources)
      results.forEach((got, at) => expect(got, sources[at]).to.deep.equal([1, 2]))
    })

    it('binds or is refused for any other subclass, and for functions', async () => {
      const sources = [...sample(subclasses(REORDERING), 70), ...sample(functions, 30)]
      const results = await outcomes(compile, sources)
      results.forEach((got = [1, 2], at) => expect(got, sources[at]).to.deep.equal([1, 2]))
      expect(results.filter(Boolean)).to.have.length.above(4)
    })
  })
}
