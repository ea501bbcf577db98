import { expect } from 'chai'
import { configWith, makeProject, synced } from './project.js'

const HEAD = `import { kw, param, signature } from 'keywise'
type Copy = (to: string, from: string) => void
function impl(from: string, to: string) {}
function fine(to: string, from: string) {}
class Base { move(from: string, to: string) {} }
class Sub extends Base { override move(to: string, from: string) {} }
interface Finder { find(query: string, limit?: number): void }
const finder: Finder = { find(query, max) {} }
`

const SWAPPED = /its type says \(\w+, \w+\), but the code at .*:\d+:\d+ takes/

/** Each case is a file of its own, with the reason that sync must give. */
const LEFT_ALONE = {
  'typings beside their code': [
    "import { send } from './old.js'; kw(send)",
    /its typings say \(to, text\), but the code at old.js:1:1 takes \(text, to\)/,
  ],
  'typings of another package': [
    "import { Mailer } from 'mail'; kw(new Mailer(), 'send')",
    /its typings say/,
  ],
  'a name that would become an object': [
    "class A { go(to?: { x: 1 }) {} }; class B extends A { override go(place?: { x: 1 }) {} }; const wrap = (a: A) => kw(a, 'go')",
    /passed as an object/,
  ],
  'an annotation': ['const copy: Copy = impl; kw(copy)', SWAPPED],
  'an assertion': ['kw(impl as Copy)', SWAPPED],
  'a chain of constants': ['const a: Copy = impl, b = a; kw(b)', SWAPPED],
  'a branch': ['kw(Math.random() ? fine : impl)', SWAPPED],
  'a later assignment': ['let copy = fine; copy = impl; kw(copy)', SWAPPED],
  'a property': ["const api: { copy: Copy } = { copy: impl }; kw(api, 'copy')", SWAPPED],
  'a shorthand property': ['const api: { impl: Copy } = { impl }; kw(api.impl)', SWAPPED],
  destructuring: ['const { copy }: { copy: Copy } = { copy: impl }; kw(copy)', SWAPPED],
  'a factory': ['function make(): Copy { return impl }; kw(make())', SWAPPED],
  'a parameter': ['const wrap = (copy: Copy) => kw(copy); wrap(impl)', SWAPPED],
  'an array': ['for (const copy of [fine, impl]) kw(copy)', SWAPPED],
  'an import': ["import { hidden } from './other.js'; kw(hidden)", SWAPPED],
  'a subclass in a variable': ["const base: Base = new Sub(); kw(base, 'move')", SWAPPED],
  'a subclass in a parameter': ["const wrap = (base: Base) => kw(base, 'move')", SWAPPED],
  'a subclass in a field': [
    "class A { b: Base; constructor() { this.b = new Sub(); kw(this.b, 'move') } }",
    SWAPPED,
  ],
  'a subclass as this': [
    "class A { go(a: 1, b: 1) { kw(this as A, 'go') } }; class B extends A { override go(b: 1, a: 1) {} }",
    SWAPPED,
  ],
  'a subclass for kw.methods': ['const base: Base = new Sub(); kw.methods(base)', SWAPPED],
  'a class in a variable': [
    'class A { constructor(a: 1, b: 1) {} }; class B { constructor(b: 1, a: 1) {} }; const C: typeof A = B; kw(C)',
    SWAPPED,
  ],
  'an implementation of overloads': [
    'function f(a: 1, b: 1): 1; function f(a: 2, b: 2): 2; function f(b: number, a: number) { return a }; kw(f)',
    SWAPPED,
  ],
  'a hidden parameter': [
    'const f = (a: 1, b = 2) => b, g: (a: 1) => void = f; kw(g)',
    /takes \(a, b\)/,
  ],
  'a name that would be dropped': [
    "kw(finder, 'find', { unknown: 'ignore' })",
    /takes \(query, max\), and .* dropped/,
  ],
  'options in a constant': [
    "const unknown = 'ignore', options = { unknown } as const; kw(finder, 'find', options)",
    /dropped/,
  ],
  'unseen code under ignore': [
    "const wrap = (f: (a?: 1) => void) => kw(f, { unknown: 'ignore' })",
    /other names than its typings/,
  ],
  'only arguments': [
    'class A extends Date { constructor() { super(...(arguments as never as [])) } }; kw(A)',
    /reads `arguments`/,
  ],
  'data that the source marks': [
    'kw((key: string, value: Record<string, 1> = {}) => key)',
    /"value" takes an object by position/,
  ],
  'a decorator of the user': [
    "const named = (label: string) => param(label); class A { m(@named('b') a: 1) {} }; kw(new A(), 'm')",
    /only exist at run time/,
  ],
  'decorators behind an interface': [
    "class A { find(@param('q') query: string) {} }; const f: Finder = new A(); kw(f, 'find')",
    /hides the decorators/,
  ],
  'an open-ended object': [
    'declare const api: { a(b: 1): void; [key: string]: (b: 1) => void }; kw.methods(api)',
    /methods that it does not name/,
  ],
}

const LISTED = {
  'every kind of key':
    "kw.methods({ ['__proto__'](a: 1) {}, *[Symbol.iterator]() {} }«, { ['__proto__']: ['a'], [Symbol.iterator]: [] }»)",
  'an annotation that agrees': "const copy: Copy = fine; kw(copy«, ['to', 'from']»)",
  'the very class':
    "kw(new Base(), 'move'«, ['from', 'to']»); kw(new Sub(), 'move'«, ['to', 'from']»)",
  'the names that run': "kw(finder, 'find'«, ['query', 'max?']»)",
  'an interface with several renamings':
    "const wrap = (f: Finder) => kw(f, 'find'«, ['query', 'limit?']»)",
  'a stranger with the same method':
    "class A { put(a: 1, b: 1) {} }; class B { put(b: 1, a: 1) {} }; const wrap = (a: A) => kw(a, 'put'«, ['a', 'b']»)",
  'a decorator in a constant':
    "const To = param('to'); class A { m(@To a: 1) {} }; kw(new A().m«, ['to']»)",
  'a record past a mixin':
    "class A { m(@param('to') a: 1) {} }; const mix = <T extends new (...all: any[]) => {}>(B: T) => class extends B {}; class C extends mix(A) { override m(b: 1) {} }; kw(new C(), 'm'«, ['to']»)",
  'the parameter that an override adds':
    "class A { @signature(['to']) m(a: 1) {} }; class B extends A { override m(b: 1, force?: 1) {} }; kw(new B(), 'm'«, ['to', 'force?']»)",
  'kw from a function': "const get = () => kw, wrap = get(); wrap(fine«, ['to', 'from']»)",
  'no wrapper':
    "const w = kw(fine, ['to', 'from']), p = w.partial(''); kw(p); kw(p, ['from']); kw({ w }, 'w'); kw.methods({ w }); const hidden: Copy = w; kw(hidden); kw(kw.generic(fine, ['to', 'from']))",
  'a static member of a wrapper': "class A { static of(x: 1) {} }; kw(kw(A, []), 'of'«, ['x']»)",
}

describe('keywise sync and the code behind a type', () => {
  let project, output
  const saidOf = (name) => output.split(/\n(?=\S)/).filter((line) => line.startsWith(`${name}.ts:`))

  before(async () => {
    const cases = [
      ...Object.entries(LEFT_ALONE).map(([name, [code]]) => [name, code]),
      ...Object.entries(LISTED),
    ]
    project = makeProject({
      ...Object.fromEntries(cases.map(([name, code]) => [`${name}.ts`, HEAD + code])),
      'tsconfig.json': configWith(),
      'old.d.ts': 'export function send(to: string, text: string): void',
      'node_modules/@types/mail/package.json': '{ "types": "index.d.ts" }',
      'old.js': 'export function send(text, to) {}',
      'node_modules/@types/mail/index.d.ts':
        'export class Mailer { send(to: string, text: string): void }',
      'node_modules/mail/index.js': 'exports.Mailer = class Mailer { send(text, to) {} }',
      'other.ts': `${HEAD}export const hidden: Copy = impl`,
    })
    const result = await project.run('sync')
    expect(result).to.include({ status: 0, stderr: '' })
    output = result.stdout
  })

  for (const [name, [code, reason]] of Object.entries(LEFT_ALONE)) {
    it(`is not fooled by ${name}`, () => {
      expect(project.read(`${name}.ts`)).to.equal(HEAD + code)
      expect(saidOf(name).join()).to.match(reason)
    })
  }

  for (const [name, code] of Object.entries(LISTED)) {
    it(`lists ${name}`, () => {
      expect(project.read(`${name}.ts`)).to.equal(HEAD + synced(code))
      expect(saidOf(name).filter((line) => !line.includes(': added '))).to.deep.equal([])
    })
  }

  it('offers the list of the type and that of the code', () => {
    expect(saidOf('a subclass in a parameter').join()).to.include(
      "['from', 'to']\n    ['to', 'from']",
    )
  })

  it('is not fooled by a JSDoc type', async () => {
    const source = `import { kw } from 'keywise'
      /** @type {(to: string, from: string) => void} */
      function copy(from, to) {}
      kw(copy)`
    const { run, read } = makeProject({ 'a.js': source })
    expect((await run('sync')).stdout).to.match(SWAPPED)
    expect(read('a.js')).to.equal(source)
  })

  it('finds no drift in what it wrote', async () => {
    expect((await project.run('sync', '--check')).stdout).to.include('0 lists to add, 0 drifted')
  })

  it('reports an override that moves a name, and no other', async () => {
    const { run } = makeProject({
      'tsconfig.json': configWith(),
      'base.ts': `import { signature } from 'keywise'
        export class Base { @signature(['from', 'to']) move(from: string, to: string) {} }`,
      'a.ts': `import { kw, signature } from 'keywise'; import { Base } from './base.js'
        class Moved extends Base { override move(to: string, from: string) {} }
        class Field extends Base { override move = (to: string) => {} }
        class Renamed extends Base { override move(a: string, b: string, force?: 1) {} }
        class Declared extends Base { @signature(['to', 'from']) override move(to: string, from: string) {} }
        kw(new Moved(), 'move')`,
    })
    const { status, stdout } = await run('sync', '--check')
    expect(status).to.equal(1)
    expect(stdout.match(/^\S+ .{26}/gm)).to.deep.equal([
      'a.ts:2:36: the override of move moves',
      'a.ts:3:36: the override of move moves',
      'a.ts:6:9: left move alone: the overr',
      'Read 2 files: 0 lists to add, 2',
    ])
    expect(stdout).to.include('moves "to": it inherits the names (from, to)')
  })

  for (const [state, built] of Object.entries({
    stale: {
      'lib/dist/index.d.ts': 'export declare function copy(to: string, from: string): void',
    },
    absent: {},
  })) {
    it(`reads the source of a referenced project whose typings are ${state}`, async () => {
      const { compilerOptions } = JSON.parse(configWith())
      const sample = `import { kw } from 'keywise'\nimport { copy } from 'lib'
        kw(copy«, ['from', 'to']»)\nkw(copy, ['to', 'from'])`
      const { run, read, link } = makeProject({
        ...built,
        'lib/package.json': '{ "name": "lib", "type": "module", "exports": "./dist/index.js" }',
        'lib/tsconfig.json': JSON.stringify({
          compilerOptions: { ...compilerOptions, composite: true, rootDir: 'src', outDir: 'dist' },
        }),
        'lib/src/index.ts': 'export function copy(from: string, to: string) {}',
        'app/tsconfig.json': JSON.stringify({ compilerOptions, references: [{ path: '../lib' }] }),
        'app/a.ts': sample,
      })
      link('lib')
      expect((await run('sync', '-p', 'app')).stdout).to.include('1 list added, 1 drifted')
      expect(read('app/a.ts')).to.equal(synced(sample))
    })
  }
})
