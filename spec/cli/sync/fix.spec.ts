import { chmodSync, statSync } from 'node:fs'
import { expect } from 'chai'
import { configWith, makeProject } from './project.js'

const HEAD = `import { brand, kw, param, signature } from 'keywise'
const [Width, Height] = [brand('Width', Number), brand('Height', Number)]
`

/** The parameters of a function, its list, and that list after `--fix`. */
const MENDED = {
  'an inserted optional parameter': [
    'orderId: 1, coupon?: 1, reason?: 1',
    "['orderId', 'reason?']",
    "['orderId', 'coupon?', 'reason?']",
  ],
  'an appended required parameter': ['a: 1, b: 1', "['a']", "['a', 'b']"],
  'a first parameter': ['a: 1', '[]', "['a']"],
  'a removed parameter': ['a: 1, c: 1', "['a', 'b', 'c']", "['a', 'c']"],
  'the removal of the only one': ['', "['a']", '[]'],
  'a removal and a new order': ['c: 1, a: 1', "['a', 'b', 'c']", "['c', 'a']"],
  'a removal and an unlike insertion': ['x: 1, a: 1', "['a', 'b?']", "['x', 'a']"],
  'types, defaults and aliases': [
    'h: number, x: 1, w: number',
    "[param('w', Width, { default: 1 }), param('h', Height, { aliases: ['tall'] })]",
    "[param('h', Height, { aliases: ['tall'] }), 'x', param('w', Width, { default: 1 })]",
  ],
  'optional marks': ['a: 1, b?: 1', '["a?", `b`]', `["a", 'b?']`],
  'the marks of param': [
    'a: 1, b: 1, c?: number, d?: number, e?: number',
    "[param('a?'), param('b', { optional: true }), param('c', Number), param(Width), Height]",
    "[param('a'), param('b', { optional: false }), param('c?', Number), param('?', Width), param(Height, { optional: true })]",
  ],
  'a rest parameter that became an array': [
    'a: 1, more?: 1[]',
    "['a', '...more']",
    "['a', 'more?']",
  ],
  'a parameter before a rest parameter': [
    'a: 1, b: 1, ...c: 1[]',
    "['b', '...others']",
    "['a', 'b', '...others']",
  ],
  'a new options object': [
    'a: 1, options: { deep?: 1 }',
    "['a']",
    "['a', param('options', { takesObject: true })]",
  ],
  'own labels, where the count is the same': [
    'c: 1, b: 1, a?: 1',
    "['a', 'own', 'c']",
    "['c', 'own', 'a?']",
  ],
  'an own label between its neighbours': [
    'x: 1, a: 1, b: 1, c: 1',
    "['a', 'own', 'c']",
    "['x', 'a', 'own', 'c']",
  ],
  'a destructured parameter': ['x: 1, a: 1, [b]: 1[]', "['a', '']", "['x', 'a', '']"],
  markers: [
    'x: 1, a: 1, y: 1, b: 1, z: 1',
    "['a', '/', '*', 'b']",
    "['x', 'a', '/', 'y', '*', 'b', 'z']",
  ],
  'a marker with nothing left behind it': ['a: 1', "['a', '*', 'b']", "['a']"],
  'a ** entry': ['a: 1, b: 1, options?: object', "['a', '**options?']", "['a', 'b', '**options?']"],
  'comments on one line': [
    'b: 1, a: 1',
    "[/* A */ 'a', 'b' /* B */]",
    "['b' /* B */, /* A */ 'a']",
  ],
  'comments on their own lines': [
    'c: 1, a: 1',
    "[ // All.\n  // Above a.\n  'a', // After a.\n  'b', // After b.\n  /** C */ 'c',\n  // The end.\n]",
    "[ // All.\n  /** C */ 'c',\n  // Above a.\n  'a', // After a.\n  // The end.\n]",
  ],
  'a line comment that moves into a line': [
    'b: 1, a: 1',
    "['a', // A.\n'b']",
    "['b',\n'a' // A.\n]",
  ],
  'a line for each entry': ['a: 1, b: 1', "[\n\t'a'\n]", "[\n\t'a',\n\t'b'\n]"],
}

/** The same, with the reason why `--fix` must leave the list alone. */
const LEFT = {
  'own labels and another count': [
    'from: 1, mode: 1, to: 1',
    "['src', 'dest']",
    'nothing shows which parameter "src"',
  ],
  'a rename and an insertion': [
    'a: 1, x: 1, note: 1',
    "['a', 'reason']",
    'nothing shows which parameter "reason"',
  ],
  'bare brands': ['x: 1, w: number, h: number', '[Width, Height]', 'which parameter entry 1'],
  'an own label whose place is taken': ['to: 1, from: 1', "['src', 'to']", 'which parameter "src"'],
  'a move past a marker': ['b: 1, a: 1', "['a', '*', 'b']", "moved past a '/' or a '*'"],
  'a mark in a constant': ['a?: 1', '[LABEL]', 'the mark of "a" is written elsewhere'],
}

const FINE = {
  'a renamed parameter': ['a: 1, note?: 1', "['a', 'reason?']"],
  'a list that stops early': ['a: 1, isAdmin?: 1', "['a']"],
}

const fileOf = (parameters, list) =>
  `${HEAD}const LABEL = 'a'\ndeclare function f(${parameters}): void\nkw(f, ${list})\n`

describe('keywise sync --fix', () => {
  const filesOf = (cases) =>
    Object.fromEntries(
      Object.entries(cases).map(([name, [parameters, list]]) => [
        `${name.replaceAll('*', '')}.ts`,
        fileOf(parameters, list),
      ]),
    )
  const textOf = ({ read }, name) => read(`${name.replaceAll('*', '')}.ts`)

  describe('on a list that has drifted', () => {
    let project, check, result

    before(async () => {
      project = makeProject({ 'tsconfig.json': configWith(), ...filesOf({ ...MENDED, ...FINE }) })
      check = await project.run('sync')
      result = await project.run('sync', '--fix')
    })

    for (const [name, [parameters, , mended]] of Object.entries(MENDED)) {
      it(`follows ${name}`, () =>
        expect(textOf(project, name)).to.equal(fileOf(parameters, mended)))
    }

    for (const [name, [parameters, list]] of Object.entries(FINE)) {
      it(`finds no drift in ${name}`, () =>
        expect(textOf(project, name)).to.equal(fileOf(parameters, list)))
    }

    it('is what plain sync advises', () => {
      expect(check.stdout).to.match(/drifted\. Run "keywise sync --fix"\.\n$/)
    })

    it('exits 0, writes what compiles, and needs no second run', async () => {
      expect(result.status).to.equal(0)
      expect(result.stdout).to.include(`0 drifted, ${Object.keys(MENDED).length} mended.`)
      expect(project.compile()).to.include({ stdout: '', status: 0 })
      expect((await project.run('sync', '--fix')).stdout).to.match(/^Read.*0 drifted\.\n$/)
    })
  })

  describe('where it would have to guess', () => {
    let project, result

    before(async () => {
      project = makeProject({
        ...filesOf(LEFT),
        'tsconfig.json': configWith(),
        'overloads.ts': `${HEAD}declare function f(a: 1): 1\ndeclare function f(a: 1, b: 1): 1\nkw(f, ['b', 'a'])`,
      })
      result = await project.run('sync', '--fix')
    })

    for (const [name, [parameters, list, reason]] of Object.entries(LEFT)) {
      it(`leaves ${name} alone, and says why`, () => {
        expect(textOf(project, name)).to.equal(fileOf(parameters, list))
        expect(result.stdout.split('\n').find((line) => line.startsWith(name))).to.include(reason)
      })
    }

    it('picks no overload', () => expect(result.stdout).to.include('cannot: it has 2 overloads'))
    it('exits 1', () => expect(result.status).to.equal(1))
  })

  it('keeps a byte-order mark, line ends, quotes and the mode, and imports param', async () => {
    const text = (names, list) =>
      `\uFEFFimport { ${names} } from "keywise";\r\nkw.methods({ f(a: 1, b: { c: 1 }) {} }, {\r\n  f: [\r\n${list}  ],\r\n});\r\n`
    const { run, read, path } = makeProject({
      'tsconfig.json': configWith(),
      'a.ts': text('kw', '    "a",\r\n'),
    })
    chmodSync(path('a.ts'), 0o750)
    await run('sync', '--fix')
    expect(read('a.ts')).to.equal(
      text('kw, param', '    "a",\r\n    param("b", { takesObject: true }),\r\n'),
    )
    expect(statSync(path('a.ts')).mode & 0o777).to.equal(0o750)
  })

  describe('on a list in a constant', () => {
    const lists = (list) => `export const ONE = ${list} as const
export const TWO = ${list} as const
export const BY_KEY = { f: ${list}, g: ['a', 'b'] } as const
export const PATHS = { f: ${list}, g: ['a', 'b'] } as const
export const RIGHT_ELSEWHERE = ['a', 'b'] as const
export const SPREAD = ['a', 'b'] as const
`
    const USES = `import { kw } from 'keywise'
import { BY_KEY, ONE, PATHS, RIGHT_ELSEWHERE as renamed, SPREAD } from './lists.js'
import * as all from './lists.js'
declare function f(b: 1, a: 1): void
declare function g(a: 1, b: 1, c?: 1): void
kw(f, ONE); kw(f, all.TWO); kw({ f }, 'f', all.TWO)
kw.methods({ f, g }, BY_KEY); kw(f, PATHS.f); kw(g, PATHS.g)
kw(f, all.RIGHT_ELSEWHERE); kw(g, renamed)
kw(f, SPREAD); kw(g, [...SPREAD, 'c?'])
`
    const files = {
      'tsconfig.json': configWith(),
      'lists.ts': lists("['a', 'b']"),
      'uses.ts': USES,
    }

    it('mends it where it is written, if all that read it agree', async () => {
      const { run, read } = makeProject(files)
      const { stdout, status } = await run('sync', '--fix')
      expect([read('lists.ts'), read('uses.ts'), status]).to.deep.equal([
        lists("['b', 'a']"),
        USES,
        1,
      ])
      expect(stdout.match(/it is shared with \S+/g)).to.deep.equal([
        'it is shared with uses.ts:8:35,',
        'it is shared with uses.ts:9:26,',
      ])
    })

    it('does not write its file unless that is among the named ones', async () => {
      const { run, read } = makeProject(files)
      expect((await run('sync', '--fix', 'uses.ts')).stdout).to.include('it is written in lists.ts')
      expect(read('lists.ts')).to.equal(files['lists.ts'])
    })
  })
})
