import { expect } from 'chai'
import { makeProject, synced, TSCONFIG } from './project.js'

const IMPORT = "import { kw } from 'keywise'\n"

describe('keywise sync on a kw.methods with unclear members', () => {
  const sample = `${IMPORT}interface Api {
  add(a: number, b: number): number
  max(...values: number[]): number
  pick(a: string): string
  pick(a: number, b: number): number
  absent?(a: number): void
  legacy: Function
  named: typeof named
  size: number
}
const named = kw((a: number) => a, ['a'])
const real: Api = { add: (a, b) => a + b, max: Math.max, pick: (a: any) => a, legacy: (a: 1) => a, named, size: 0 }
const api = kw.methods(real«, {
  add: ['a', 'b'],
  max: undefined,
  pick: undefined,
  absent: undefined,
  legacy: undefined,
  named: undefined,
}»)
console.log(api.add({ a: 1, b: 2 }), api.pick({ a: 'x' }), api.named({ a: 4 }))`
  let project

  before(() => (project = makeProject({ 'tsconfig.json': TSCONFIG, 'a.ts': sample })))

  it('reports a count and the first few, and all of them with --verbose', async () => {
    const { stdout } = await project.run('sync', '--check')
    expect(stdout).to.include('4 methods stay wrapped with no list:\n      max: it has only a rest')
    expect(stdout).to.include('and 1 more, which --verbose shows').and.not.include('legacy: its')
    expect((await project.run('sync', '--check', '--verbose')).stdout)
      .to.include('legacy: its type shows no parameter names')
      .and.include("pick: it has 2 overloads\n        ['a']\n        ['a', 'b']")
  })

  it('lists the clear ones, and keeps the others working', async () => {
    await project.run('sync')
    expect(project.read('a.ts')).to.equal(synced(sample))
    expect(project.compile()).to.include({ stdout: '', status: 0 })
    expect(project.node('out/a.js')).to.include({ stdout: '3 x 4\n', stderr: '' })
    expect((await project.run('sync', '--check')).status).to.equal(0)
  })
})

describe('keywise sync on built-in objects', () => {
  it('gives no list to what the typings declare and Node lacks, so the program still starts', async () => {
    const { run, node, read } = makeProject(
      {
        'a.js': `${IMPORT}import * as fs from 'node:fs'
          const apis = [kw.methods(fs), kw.methods(Math), kw.methods(new Date()), kw.methods(Intl)]
          console.log(apis[0].existsSync({ path: '.' }), apis[1].pow({ y: 3, x: 2 }))`,
      },
      { packages: ['@types/node'] },
    )
    await run('sync')
    expect(read('a.js')).to.include('getVarDate: undefined')
    expect(node('a.js')).to.include({ stdout: 'true 8\n', stderr: '' })
  })
})

describe('the advice of keywise sync', () => {
  const ADVICE = {
    'kw(pick)': 'npx keywise generate ./src/local.ts --only pick --out src/named/pick.ts',
    'kw(same)': /added \['a'\] for same\n +To keep every overload, run: npx keywise generate/,
    'kw(fs.readFile)': 'npx keywise generate node:fs --only readFile --out src/named/readFile.ts',
    "kw(fs, 'watch')": 'npx keywise generate node:fs --only watch --out src/named/watch.ts',
    'kw(write)': 'npx keywise generate node:fs --only writeSync --out src/named/writeSync.ts',
    'kw.methods(fs)': 'npx keywise generate node:fs --out src/named/fs.ts',
    'kw(Date)': 'npx keywise generate globalThis --only Date --out src/named/Date.ts',
    "(context: CanvasRenderingContext2D) => kw(context, 'drawImage')":
      'npx keywise generate globalThis --methods CanvasRenderingContext2D --out',
    'function own(a: 1): 1; function own(a: 1, b: 1): 1; function own(a: 1) { return a }; kw(own)':
      'export it from a module, and run "keywise generate"',
    'kw(Intl.NumberFormat)': 'export it from a module',
    "kw(new Intl.NumberFormat(), 'format')": 'export it from a module',
    'kw(Shape.of)': 'export it from a module',
    "kw(new Shape(), 'move')": 'npx keywise generate ./src/local.ts --methods Shape --out',
    'kw(JSON.stringify)': 'npx keywise generate globalThis --methods JSON --out',
    'kw(first)': 'loses its type parameters. To keep them, use kw.generic',
    'kw.methods({ first })': '1 generic method (first). kw.generic keeps',
    'kw.generic(first)': /added \['items', 'count'\] for first$/,
    "kw.generic(first, ['count', 'items'])": 'has drifted',
    'kw.generic(same)': 'it has overloads, which kw.generic cannot keep',
  }
  let said

  before(async () => {
    const { compilerOptions } = JSON.parse(TSCONFIG)
    const { run } = makeProject(
      {
        'tsconfig.json': JSON.stringify({
          compilerOptions: { ...compilerOptions, types: ['node'] },
        }),
        'src/local.ts': `export declare function pick(a: 1): 1
          export declare function pick(a: 1, b: 1): 1
          export declare function same(a: 1): 1
          export declare function same(a: 2): 2
          export declare class Shape { static of: typeof pick; move: typeof pick }
          export declare function first<T>(items: T[], count: number): T[]`,
        'src/a.ts': `${IMPORT}import fs, { writeSync as write } from 'node:fs'
          import { first, pick, same, Shape } from './local.js'\n${Object.keys(ADVICE).join(';\n')}`,
      },
      { packages: ['@types/node'] },
    )
    said = (await run('sync')).stdout.split(/\n(?=\S)/)
  })

  Object.entries(ADVICE).forEach(([code, advice], at) => {
    it(`for ${code}`, () => {
      const line = said.find((each) => each.startsWith(`src/a.ts:${at + 4}:`))
      if (typeof advice === 'string') expect(line).to.include(advice)
      else expect(line).to.match(advice)
    })
  })
})
