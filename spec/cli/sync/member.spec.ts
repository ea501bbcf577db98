import { transformSync as swc } from '@swc/core'
import { expect } from 'chai'
import { transformSync as esbuild } from 'esbuild'
import { format } from 'prettier'
import {
  compileWith,
  consumerOf,
  LIBRARY,
  syncedLibrary,
  uses,
  wrongLines,
} from './decorated-classes.js'
import { configWith, entriesIn, makeProject, synced, withoutMembers } from './project.js'

const IMPORT = "import { brand, kw, param, signature } from 'keywise'\n"

describe('a library of decorated classes, after one keywise sync', () => {
  const WRONG = wrongLines('use.ts', uses(''))
  let project, result

  before(async () => ({ project, result } = await syncedLibrary()))

  it('has no list at any use, and needs no second run', async () => {
    expect(result).to.include({ status: 0, stderr: '' })
    expect(project.read('use.ts')).to.equal(uses('./lib'))
    expect(project.read('lib/brands.ts')).to.equal(LIBRARY['lib/brands.ts'])
    const before = project.read('lib/orders.ts')
    expect(before).to.include('kw(this)({ shop })').and.include("kw(this, 'cancel')({")
    expect((await project.run('sync', '--check')).status).to.equal(0)
    expect((await project.run('sync', '--fix')).status).to.equal(0)
    expect(project.read('lib/orders.ts')).to.equal(before)
  })

  it('names the methods of a kw.methods that no decorator types', () => {
    expect(result.stdout).to.include('left 1 method of orders untyped (plain)')
  })

  it('shows no private or protected method in its member', () => {
    const entries = entriesIn(project.read('lib/orders.ts'))
    expect(entries.filter((entry) => /^(audit|guard)/.test(entry))).to.deep.equal([
      "guard: ['level']",
    ])
  })

  it('is typed at every use, with legacy decorators and with standard ones', () => {
    for (const isLegacy of ['true', 'false']) {
      const { places } = compileWith('typescript-7', project, '--experimentalDecorators', isLegacy)
      expect(places).to.deep.equal(WRONG)
    }
  })

  it('is typed from its published declarations, where sync adds no list either', async () => {
    compileWith('typescript-7', project)
    const consumer = consumerOf(project)
    await consumer.run('sync')
    expect(consumer.read('use.ts')).to.equal(uses('orders'))
    const { places } = compileWith('typescript-7', consumer)
    expect(places).to.deep.equal(WRONG)
  })

  it('is typed where the ESM typings of keywise meet the CommonJS ones', async () => {
    const mixed = makeProject({
      'tsconfig.json': configWith({ skipLibCheck: false, skipDefaultLibCheck: true, noEmit: true }),
      'base.cts': `${IMPORT}export const Days = brand('Days', Number)
        export class Base { @signature([param('days', Days)]) hold(days: number) {} }`,
      'use.mts': `${IMPORT}import { Base, Days } from './base.cjs'
        class Sub extends Base { @signature close(at: number) {} }
        kw(new Sub(), 'hold')(Days(3))
        kw(new Sub(), 'hold')({ day: 3 })
        kw(new Sub(), 'close')({ a: 3 })`,
    })
    await mixed.run('sync')
    expect(mixed.read('use.mts')).to.include("kw(new Sub(), 'hold')(")
    const { places, said } = compileWith('typescript-7', mixed)
    expect(places).to.have.length(2)
    expect(said).to.include("Unknown name 'day'").and.include("Unknown name 'a'")
  })

  it('emits what it would with no member, under esbuild and swc', () => {
    const text = project.read('lib/orders.ts')
    const jsc = { parser: { syntax: 'typescript', decorators: true }, target: 'es2022' }
    const compilers = [
      (code) => esbuild(code, { loader: 'ts', target: 'es2022' }).code,
      (code) => swc(code, { jsc }).code,
    ]
    expect(withoutMembers(text)).not.to.include('Symbol.keywise')
    for (const compile of compilers) expect(compile(text)).to.equal(compile(withoutMembers(text)))
  })

  it('still passes --check when a formatter has rewritten it', async () => {
    const options = { parser: 'typescript', printWidth: 40, quoteProps: 'consistent' }
    project.write('lib/orders.ts', await format(project.read('lib/orders.ts'), options))
    expect((await project.run('sync', '--check')).stdout).to.include('0 lists to add, 0 drifted')
  })
})

describe('the member that keywise sync writes', () => {
  const SAMPLES = {
    'is spelt as the manual shows': `import { signature } from 'keywise'

@signature«(['shop', 'region?'])»
export class Orders {
  constructor(shop: string, region?: string) {}
  @signature«(['orderId'])» cancel(orderId: string) {} // Why.«

  declare readonly [Symbol.keywise]?: import('keywise').Lists<
    typeof Orders,
    {
      constructor: ['shop', 'region?']
      cancel: ['orderId']
    }
  >»
}
`,
    'follows the style of its file': `import { signature } from "keywise";
export namespace Shop {
\texport class Orders {
\t\t@signature«(["id"])» cancel(id: string) {}«

\t\tdeclare readonly [Symbol.keywise]?: import("keywise").Lists<
\t\t\ttypeof Orders,
\t\t\t{
\t\t\t\tcancel: ["id"];
\t\t\t}
\t\t>;»
\t}
}
`.replaceAll('\n', '\r\n'),
    'is not written where lists are there already and no use needs it': `${IMPORT}
      class A { @signature(['a']) m(a: 1) {} }
      kw(new A(), 'm', ['a'])
      kw.methods(new A(), { m: ['a'] })`,
    'is not written for an anonymous class': `${IMPORT}
      const mix = <T extends new (...all: any[]) => object>(Base: T) => {
        class Mixed extends Base { @signature(['a']) m(a: 1) {} }
        return Mixed
      }
      kw(new (mix(Date))(), 'm'«, ['a']»)
      export default class { @signature(['a']) m(a: 1) { kw(this, 'm'«, ['a']») } }`,
    'is not written for a decorator in a constant, or where Symbol is taken': `${IMPORT}
      const listed = signature(['a'])
      class A { @listed m(a: 1) {} }
      kw(new A(), 'm'«, ['a']»)
      export function inner(Symbol: 1) {
        class B { @signature(['a']) m(a: 1) {} }
        kw(new B(), 'm'«, ['a']»)
      }`,
    'is not written where some names come from the source': `${IMPORT}
      class A { m(@param('to') a: 1, b: 1) {} n(@param('to') a?: 1) {} }
      kw(new A(), 'm'«, ['to', 'b']»)
      kw(new A(), 'n'«, ['to?']»)`,
    'is not written where no type can say what the list does': `${IMPORT}
      declare const strict: boolean
      class A {
        @signature([brand('Size', Number), 'b']) m(a: number, b: 1) {}
        @signature(['a'], { ordered: strict }) n(a: 1) {}
      }
      kw(new A(), 'n'«, ['a']»)`,
  }
  const MIXED = `${IMPORT}export class A {
  @signature(['a']) typed(a: 1) {}
  half(@param('to') a: 1, b: 1) {}
  whole(@param('to') a: 1, @param('by', { default: 1 }) b?: 1) {}
}
export class B extends A {
  constructor(size: number) { super() }
  override typed(a: 1, more?: 1) {}
}
kw.methods(new A()«, { typed: undefined, half: ['to', 'b'], whole: undefined }»)
kw(B«, ['size']»)
kw(new B(1), 'typed'«, ['a', 'more?']»)
`
  const JAVASCRIPT = `import { kw, signature } from 'keywise'
    class A { @signature«(['a'])» m(a) {} }
    kw(new A(), 'm'«, ['a']»)`
  const BRANDED = {
    'library.ts': `${IMPORT}export const Days = brand('Days', Number)
export class Library { @signature(['title', param('days', Days)]) lend(title: string, days: number) {} }`,
    'through-methods.ts': `import { kw } from 'keywise'
      import { Days, Library } from './library.js'
      kw.methods(new Library()).lend(Days(3), { title: 'Emma' })
      kw(Library.prototype.lend)(Days(3), { title: 'Emma' })`,
  }
  let project, result

  before(async () => {
    project = makeProject({
      ...Object.fromEntries(Object.entries(SAMPLES).map(([name, text]) => [`${name}.ts`, text])),
      ...BRANDED,
      'mixed.ts': MIXED,
      'script.js': JAVASCRIPT,
      'tsconfig.json': configWith({ allowJs: true }),
    })
    result = await project.run('sync')
  })

  for (const [name, sample] of Object.entries(SAMPLES)) {
    it(name, () => expect(project.read(`${name}.ts`)).to.equal(synced(sample)))
  }

  it('is not written in JavaScript, where the uses get lists', () => {
    expect(project.read('script.js')).to.equal(synced(JAVASCRIPT))
  })

  it('types what it can, and the other uses get lists', () => {
    expect(withoutMembers(project.read('mixed.ts'))).to.equal(synced(MIXED))
    expect(entriesIn(project.read('mixed.ts'))).to.deep.equal([
      "typed: ['a']",
      "whole: { list: ['to', ['by?', undefined, { hasDefault: true }]]; parameters: ['a', 'b?'] }",
    ])
  })

  it('keeps calls by brand compiling in another file', () => {
    expect(project.read('through-methods.ts')).to.equal(BRANDED['through-methods.ts'])
    expect(entriesIn(project.read('library.ts'))).to.deep.equal([
      "lend: ['title', ['days', typeof Days]]",
    ])
    expect(result.stdout).to.include('its list needs the brand Days')
    expect(project.compile()).to.include({ stdout: '', status: 0 })
  })
})

describe('keywise sync and a class that has no member yet', () => {
  const CLASS = `${IMPORT}export class A { @signature(['a', param('b', { factory: () => 1 })]) m(a: 1, b: number) {} @signature(['a']) n(a: 1) {} }\n`
  const use = (key) =>
    `import { kw } from 'keywise'\nimport { A } from './a.js'\nkw(new A(), '${key}')\n`
  const projectWith = (key) =>
    makeProject({ 'tsconfig.json': configWith(), 'a.ts': CLASS, 'b.ts': use(key) })

  it('fails --check for a use that needs it', async () => {
    const { status, stdout } = await projectWith('n').run('sync', '--check')
    expect(status).to.equal(1)
    expect(stdout).to.match(/^a.ts:2:14: A lacks a type-only member.*\n.*1 class to type/)
  })

  it('passes --check for a use that never could get a list, and types it all the same', async () => {
    const { run, read } = projectWith('m')
    expect((await run('sync', '--check')).status).to.equal(0)
    await run('sync')
    expect(entriesIn(read('a.ts'))).to.have.length(2)
  })

  it('gives the use a list if the class is not among the named files', async () => {
    const { run, read } = projectWith('n')
    await run('sync', 'b.ts')
    expect([read('a.ts'), read('b.ts')]).to.deep.equal([
      CLASS,
      use('n').replace("'n'", "'n', ['a']"),
    ])
  })

  it('writes it under --fix, with no use', async () => {
    const { run, read } = makeProject({ 'tsconfig.json': configWith(), 'a.ts': CLASS })
    expect((await run('sync', '--fix')).stdout).to.include('1 class typed')
    expect(withoutMembers(read('a.ts'))).to.equal(CLASS)
  })

  it('writes it in a referenced project', async () => {
    const { compilerOptions } = JSON.parse(configWith())
    const { run, read } = makeProject({
      'lib/tsconfig.json': configWith({ composite: true }),
      'lib/a.ts': CLASS,
      'app/tsconfig.json': JSON.stringify({ compilerOptions, references: [{ path: '../lib' }] }),
      'app/b.ts': use('n').replace('./a', '../lib/a'),
    })
    expect((await run('sync', '-p', 'app')).stdout).to.include(
      '0 lists added, 0 drifted, 1 class typed',
    )
    expect(entriesIn(read('lib/a.ts'))).to.have.length(2)
  })
})
