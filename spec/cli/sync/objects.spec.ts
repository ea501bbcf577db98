import { expect } from 'chai'
import { makeProject, synced, TSCONFIG, withoutMembers } from './project.js'

const MARK = '{ takesObject: true }'

const HEAD = `import { kw, param, signature } from 'keywise'
interface Options { depth?: number }
interface Observer { next(value: number): void }
class Version { compare() { return 0 } }
class Point { x = 0 }
`

const MARKED = [
  'Options',
  'Options | string | null',
  'Options & { deep: true }',
  'Options | Date',
  'Partial<Options>',
  "Record<'a' | 'b', number>",
  'Observer',
  'Point',
  'Known',
  'Partial<Known>',
  'RequestInit',
]

const UNMARKED = [
  'any',
  'unknown',
  'object',
  '{}',
  'Object',
  'Bare',
  'AnyObject',
  'Partial<Bare>',
  'Options & Bare',
  'Options | Bare',
  'Record<string, number>',
  'Options | Record<string, number>',
  '{ depth: number; [key: string]: number }',
  '{ key: string }',
  'Options | { value?: 1 }',
  'string',
  'string & { brand: 1 }',
  '`a${string}`',
  'keyof Known',
  'Options[]',
  'readonly [Options]',
  'ArrayLike<number>',
  'Iterable<number>',
  'PromiseLike<number>',
  'ReadonlyMap<string, number>',
  'BufferSource',
  '() => void',
  'Function',
  'Date | URL | RegExp',
  'HTMLElement',
  'string | Version',
]

const withType = (type, entry) =>
  `kw(<Bare, AnyObject extends object, Known extends Options>(key: string, value: ${type}) => key«, ['key', ${entry}]»)`

const POSITIONS = {
  'any position': `kw((first: Options, second?: Options) => 1«, [param('first', ${MARK}), param('second?', ${MARK})]»)`,
  'a rest parameter': `kw((key: 1, ...all: Options[]) => 1«, ['key', param('...all', ${MARK})]»)`,
  'an optional pattern': `kw((key: 1, { depth }: Options = {}) => 1«, ['key', param('?', ${MARK})]»)`,
  'no value that is one anyway': `kw((first: Options, { depth }: Options, last: 1) => 1«, ['first', '', 'last']»)`,
  'nothing where names are dropped': `kw((key: 1, options: Options = {}) => 1«, ['key', 'options?']», { unknown: 'ignore' })`,
  'nothing under a warning': `const warn = { unknown: 'warn' } as const; kw((options?: Options) => 1«, ['options?']», { ...warn })`,
  methods: `kw.methods({ f(a?: Options) {} }«, { f: [param('a?', ${MARK})] }»)`,
  'kw.generic': `kw.generic(<T,>(item: T, options?: Options) => item«, ['item', param('options?', ${MARK})]»)`,
  'a decorator': `class A { @signature«([param('options?', ${MARK})])» m(options?: Options) {} }`,
  'no decorator that drops names': `class B { @signature(«['options?'], »{ unknown: 'ignore' }) m(options?: Options) {} }; kw(new B().m«, ['options?']»)`,
  'no decorator whose wrapper drops names': `class C { @signature«(['options?'])» m(options?: Options) {} }; kw(new C(), 'm', { unknown: 'ignore' })`,
  'what a decorator marks': `class D { m(@param(${MARK}) data: object, @param({ takesObject: false }) b: Options) {} }; kw(new D().m«, [param('data', ${MARK}), 'b']»)`,
  'nothing that only a name reaches': `class E { @signature(['a', '*', 'b']) m(a: 1, b: Options) {} }; kw(new E().m«, ['a', '*', 'b']»)`,
  'nothing beside **': `class F { @signature(['a?', '**b']) m(a?: Options, b?: object) {} }; kw(new F().m«, ['a?', '**b']»)`,
  'no type with an alias for a key': `class G { m(@param({ aliases: ['depth'] }) a: 1, b: Options) {} }; kw(new G().m«, [param('a', { aliases: ['depth'] }), 'b']»)`,
}

const F = 'const f = (options?: { depth?: number }) => options'
const list = (name) => `«, [${name}('options?', ${MARK})]»`

const IMPORTS = {
  'named.ts': `import { kw«, param» } from 'keywise'\n${F}\nkw(f${list('param')})\nkw(f${list('param')})`,
  'sorted.ts': `import { brand, kw as wrap, «param, »signatureOf } from 'keywise/jitless'\n${F}\nwrap(f${list('param')})`,
  'a line each.ts': `import {\r\n\tbrand,\r\n\tkw«,\r\n\tparam»,\r\n} from 'keywise'\r\n${F}\r\nkw(f${list('param')})`,
  'renamed.ts': `import { kw, param as p } from 'keywise'\n${F}\nkw(f${list('p')})`,
  'namespace.ts': `import * as k from 'keywise'\n${F}\nk.kw(f${list('k.param')})`,
  'clash.ts': `import { kw«, param as kwParam» } from 'keywise'\n${F}\nconst param = 1\nkw(f${list('kwParam')})`,
  'hidden.ts': `import { kw, param«, param as kwParam» } from 'keywise'\n${F}\nconst g = (param: 1) => kw(f${list('kwParam')})`,
  'a type only.ts': `import { kw, type param«, param as kwParam» } from 'keywise'\n${F}\nkw(f${list('kwParam')})`,
  'a key only.ts': `import { kw«, param» } from 'keywise'\n${F}\nconst { length } = { param: '' }.param\nkw(f${list('param')})`,
  'passed on.ts': `import { kw«, param» } from './all.js'\n${F}\nkw(f${list('param')})`,
  'not passed on.ts': `import { kw } from "./some.js"; // why«\nimport { param } from "keywise";»\n${F};\nkw(f«, [param("options?", ${MARK})]»);`,
  'jitless passed on.ts': `import { safe } from './some.js'«\nimport { param } from 'keywise/jitless'»\n${F}\nsafe(f${list('param')})`,
  'dynamic.ts': `${F}\nexport async function load() {\n  const { kw«, param» } = await import('keywise')\n  kw(f${list('param')})\n}`,
  'equals.cts': `import k = require('keywise')\n${F}\nk.kw(f${list('k.param')})`,
  'destructured.cjs': `const { kw«, param» } = require('keywise')\nkw((options = {}) => options${list('param')})`,
  'required.cjs': `const k = require('keywise')\nk.kw((options = {}) => options${list('k.param')})`,
  'picked.cjs': `const kw = require('keywise').kw«\nconst { param } = require('keywise')»\nkw((options = {}) => options${list('param')})`,
}

describe('keywise sync and options objects', () => {
  const cases = {
    ...Object.fromEntries(MARKED.map((type) => [type, withType(type, `param('value', ${MARK})`)])),
    ...Object.fromEntries(UNMARKED.map((type) => [`no ${type}`, withType(type, "'value'")])),
    ...POSITIONS,
  }
  let project

  before(async () => {
    const { compilerOptions } = JSON.parse(TSCONFIG)
    project = makeProject({
      ...IMPORTS,
      'tsconfig.json': JSON.stringify({ compilerOptions: { ...compilerOptions, allowJs: true } }),
      'all.ts': "export * from 'keywise'",
      'some.ts': "export { kw } from 'keywise'\nexport { kw as safe } from 'keywise/jitless'",
      'marks.ts': HEAD + Object.values(cases).join('\n'),
    })
    expect(await project.run('sync')).to.include({ status: 0, stderr: '' })
  })

  Object.entries(cases).forEach(([name, code], at) => {
    it(`marks ${name}`, () => {
      const lines = withoutMembers(project.read('marks.ts')).slice(HEAD.length).split('\n')
      expect(lines[at]).to.equal(synced(code))
    })
  })

  for (const [name, sample] of Object.entries(IMPORTS)) {
    it(`finds or imports param in ${name}`, () =>
      expect(project.read(name)).to.equal(synced(sample)))
  }

  it('writes what compiles, and needs no second run', async () => {
    expect(project.compile()).to.include({ stdout: '', status: 0 })
    expect((await project.run('sync', '--check')).stdout).to.match(
      /^Read \d+ files: 0 lists to add, 0 drifted/,
    )
  })

  it('keeps the meaning of a call whose object the source marks', async () => {
    const sample = `import { kw«, param» } from 'keywise'
      const open = kw((path, options = {}) => [path, options]«, ['path', param('options?', ${MARK})]»)
      const move = kw((by, { x = 1 } = {}) => [by, x]«, ['by', param('?', ${MARK})]»)
      console.log(JSON.stringify([open('a', { deep: true }), move(1, { x: 5 }), move({ by: 2 })]))`
    const { run, node, read } = makeProject({ 'a.js': sample })
    const before = node('a.js').stdout
    await run('sync')
    expect(read('a.js')).to.equal(synced(sample))
    expect([before, node('a.js').stdout]).to.deep.equal(
      Array(2).fill('[["a",{"deep":true}],[1,5],[2,1]]\n'),
    )
  })

  it('makes real APIs compile and run as their manuals call them', async () => {
    const { compilerOptions } = JSON.parse(TSCONFIG)
    const { run, compile, node } = makeProject(
      {
        'tsconfig.json': JSON.stringify({
          compilerOptions: { ...compilerOptions, types: ['node'] },
        }),
        'a.ts': `import { existsSync, mkdirSync } from 'node:fs'
          import { format } from 'date-fns/format'
          import { de } from 'date-fns/locale/de'
          import semver from 'semver'
          import { kw } from 'keywise'
          const month: string = kw(format)(new Date(2020, 2), 'MMMM', { locale: de })
          const mkdir = kw(mkdirSync)
          mkdir('a/b', { recursive: true })
          const isLater = kw(semver.gt)(new semver.SemVer('2.0.0'), new semver.SemVer('1.0.0'))
          console.log(month, existsSync('a/b'), isLater)
          // @ts-expect-error: a misspelt name falls on the path, which takes no object
          const misspelt = () => mkdir({ pth: 'a' })`,
      },
      { packages: ['date-fns', 'semver', '@types/semver', '@types/node'] },
    )
    expect((await run('sync')).stdout).to.include('3 lists added')
    expect(compile()).to.include({ stdout: '', status: 0 })
    expect(node('out/a.js').stdout).to.equal('März true true\n')
  })
})
