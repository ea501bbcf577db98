import { rmSync } from 'node:fs'
import { expect } from 'chai'
import { config, generateProject } from './project.js'

const PACKAGES = {
  'node_modules/whole/package.json': '{}',
  'node_modules/lexed/package.json': '{}',
  // One function with members, as `export =` has it.
  'node_modules/whole/index.d.ts': `declare function whole(a: number, b: number): number
    declare namespace whole {
      interface Options { loud?: boolean }
      enum Mode { Fast = 1 }
      const base: number
      function offset(by: number, options?: Options): number
      function absent(a: number): void
    }
    export = whole`,
  'node_modules/whole/index.js': `module.exports = Object.assign((a, b) => a - b, {
    base: 10, Mode: { Fast: 1 }, offset(by) { return this.base + by } })`,
  // Typed as an ES module, with exports that Node cannot find in its text.
  'node_modules/lexed/index.d.ts':
    'export function minus(a: number, b: number): number\nexport const ten: number',
  'node_modules/lexed/index.js': 'Object.assign(exports, { minus: (a, b) => a - b, ten: 10 })',
}

const USE = `import whole, { base, Mode, offset, type Options } from './whole.js'
import { minus, ten } from './lexed.js'
const options: Options = { loud: true }
const mode: Mode.Fast = Mode.Fast
export const results: number[] = [whole({ b: 1, a: 3 }), offset({ by: 1, options }), base, mode, minus({ b: 1, a: 5 }), ten]`

const RESULTS = [2, 11, 10, 1, 4, 10]

describe('generate, across module systems', () => {
  for (const type of ['module', 'commonjs']) {
    for (const extension of ['ts', 'js']) {
      it(`wraps CommonJS packages in a .${extension} file of a "${type}" project`, async () => {
        const project = generateProject({
          ...PACKAGES,
          'package.json': JSON.stringify({ type }),
          'tsconfig.json': config({ outDir: undefined, declaration: false, skipLibCheck: true }),
          'use.ts': USE,
        })
        for (const name of ['whole', 'lexed'])
          project.generate(name, '--out', `${name}.${extension}`)
        project.build()
        expect((await project.load('use.js')).results).to.deep.equal(RESULTS)
        const { absent } = await project.load('whole.js')
        expect(() => absent({ a: 1 })).to.throw(
          'absent() was not called: it is declared, but absent',
        )
      })
    }
  }

  it('reads plain JavaScript, in a project with no config', async () => {
    const project = generateProject({
      'src/geometry.js': `/** @param {number} width @param {number} [height] */
        export const area = (width, height = width) => width * height`,
      'src/old.cjs': 'module.exports = { minus: (a, b) => a - b, ten: 10 }',
    })
    rmSync(project.path('tsconfig.json'))
    project.generate('src/geometry.js', '--out', 'named/geometry.js')
    project.generate('./src/old.cjs', '--out', 'named/old.mjs')
    expect(project.read('named/geometry.d.ts')).to.include('height?: number')
    expect((await project.load('named/geometry.js')).area({ width: 3 })).to.equal(9)
    const { minus, ten } = await project.load('named/old.mjs')
    expect([minus({ b: 1, a: 3 }), ten]).to.deep.equal([2, 10])
  })

  it('wraps a module that imports the generated file in turn', async () => {
    const project = generateProject({
      'cycle.ts': `import * as named from './named.js'
        export const minus = (a: number, b: number): number => a - b
        export const result = (): number => named.minus({ b: 1, a: 3 })`,
    })
    project.generate('./cycle', '--out', 'named.ts')
    project.build()
    expect((await project.load('out/cycle.js')).result()).to.equal(2)
  })

  it('wraps globals, which keep their own types', async () => {
    const project = generateProject({
      'use.ts': `import { Date, Map, parseInt, kwDataView } from './globals.js'
        const sizes: Map<string, number> = new Map({ iterable: new Set([['a', 1] as const]) })
        const day: Date = new Date({ year: 2000, monthIndex: 1, date: 3 })
        const view = kwDataView(new DataView(Uint8Array.of(1, 2).buffer))
        export const results = [
          parseInt({ radix: 2, string: '11' }), sizes.size, day.getDate(), typeof Date(), Date.UTC(1970, 0),
          view.getUint16({ byteOffset: 0, littleEndian: true }),
        ]`,
    })
    project.generate(
      'globalThis',
      '--out',
      'globals.ts',
      '--only',
      'parseInt,Map,Date',
      '--methods',
      'DataView',
    )
    project.build()
    expect((await project.load('out/use.js')).results).to.deep.equal([3, 1, 3, 'string', 0, 513])
  })

  it('names a type of another module where it can be neither copied nor derived', () => {
    const project = generateProject({
      'box.ts': 'export class Box<T> { constructor(readonly value: T) {} }',
      'library.ts': `import { Box } from './box.js'
        class Local<T> { #value?: T; get value() { return this.#value } }
        export const open = <T>(box: Box<T>, fallback: T) => box.value ?? fallback
        export const local = <T>(value: T) => value && new Local<T>()`,
    })
    expect(project.generate('./library.ts', '--out', 'named.ts')).to.include(
      'local: left unwrapped: its type uses "Local", which is not exported.',
    )
    expect(project.read('named.ts')).to.include("box: import('./box.js').Box<T>")
  })

  it('leaves unwrapped a function whose code has its names in another order', () => {
    const project = generateProject({
      'library.ts': `import { kw } from 'keywise'
        type Copy = (to: string, from: string) => string
        const impl = (from: string, to: string) => from + to
        export const annotated: Copy = impl
        export const inline: Copy = (from, to) => from + to
        export const made = ((): Copy => impl)()
        export function declared(to: string, from: string): string
        export function declared(from: string, to: string) { return from + to }
        export class Files { copy: Copy = impl }
        export { shipped } from './shipped.js'
        export const wrapped = kw.generic(<T,>(item: T) => item, ['item'])

        export const renamed: Copy = (target, source) => target + source
        export function range(max: number): number
        export function range(min: number, max: number): number
        export function range(min: number, max?: number) { return max ?? min }
        export { shortened } from './shipped.js'`,
      'shipped.d.ts': `export function shipped(to: string, from: string): string
        export function shortened(path: string, done: () => void): void`,
      'shipped.js': `export function shipped(from, to) {}
        export function shortened(path, options, done) {}`,
    })
    const report = project.generate('./library.ts', '--out', 'named.ts', '--methods', 'Files')
    const swapped = /^\S+(?=: left unwrapped: its type says \(to, from\).* takes \(from, to\))/gm
    expect(report.match(swapped).join(' ')).to.equal(
      'annotated declared inline made shipped Files.copy',
    )
    expect(report).to.include('wrapped: left unwrapped: it is a wrapper already.')
    expect(project.read('named.ts').match(/(?<=export const )\w+/g)).to.have.members([
      'kwFiles',
      'range',
      'renamed',
      'shortened',
    ])
  })

  it('leaves out of the file whatever would not compile', () => {
    const project = generateProject({
      'tsconfig.json': config({ skipLibCheck: true }),
      'faulty.d.ts': `export interface Box<T extends string> { value: T }
        interface Inner { box: Box<number> }
        export function direct(box: Box<number>): void
        export function nested(inner: Inner, count: number): void
        export default class Shelf { constructor(size: number); put(box: Box<number>): void; take(at: number): 1 }
        export {}`,
      'use.ts': `import Shelf, { kwShelf, nested } from './named.js'
        const shelf: Shelf = Shelf({ size: 1 })
        export const one: 1 = kwShelf(shelf).take({ at: 0 })
        // @ts-expect-error its type is still known
        nested({ inner: { bx: 1 }, count: 1 })`,
    })
    const report = project.generate('./faulty.d.ts', '--out', 'named.ts', '--methods', 'Shelf')
    expect(report.match(/^\S+(?=: left unwrapped: its signatures do not compile)/gm)).to.deep.equal(
      ['direct', 'Shelf.put'],
    )
    project.build()
  })
})
