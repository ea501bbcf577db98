import { expect } from 'chai'
import fc from 'fast-check'
import { SEED } from '../../support/helpers.js'
import { compileWith } from './decorated-classes.js'
import { configWith, entriesIn, makeProject, withoutMembers } from './project.js'

const HEAD = `import { brand, kw, param, signature } from 'keywise'
export const [A, B] = [brand('A', Number), brand('B', Number)]
`

/** A method's list and its parameters, then those after a refactor, and the list that `--fix` gives. */
const REFACTORS = {
  'what may be a rename and a move of a brand': [
    "['a', param('b', B)]",
    'a: 1, b: number',
    'y: number, a: 1, z?: 1',
    undefined,
  ],
  'an inserted optional parameter': [
    "['a', 'b?']",
    'a: 1, b?: 1',
    'a: 1, x?: 1, b?: 1',
    "['a', 'x?', 'b?']",
  ],
  'an appended optional parameter': ["['a']", 'a: 1', 'a: 1, x?: 1', "['a', 'x?']"],
  'a removed parameter': [
    "['a', param('b', B)]",
    'a: 1, b: number',
    'b: number',
    "[param('b', B)]",
  ],
  'a parameter made optional': ["['a']", 'a: 1', 'a?: 1', "['a?']"],
  'a parameter made required that takes undefined': [
    "['a?']",
    'a?: unknown',
    'a: unknown',
    "['a']",
  ],
  'all of these at once': [
    "['a', 'b', 'c', 'd']",
    'a: 1, b: 1, c: 1, d: 1',
    'x: 1, d: 1, a: 1, c?: 1, z?: 1',
    "['x', 'd', 'a', 'c?', 'z?']",
  ],
  'what may be a rename and an insertion': [
    "['a', 'b', 'c']",
    'a: 1, b: 1, c: 1',
    'x: 1, a: 1, y: 1, c: 1',
    undefined,
  ],
  'a removal and an insertion elsewhere': [
    "['a', 'b', 'c']",
    'a: 1, b: 1, c: 1',
    'x: 1, a: 1, b?: 1',
    "['x', 'a', 'b?']",
  ],
  'a parameter after own labels': [
    "['src', B]",
    'a: 1, b: number',
    'a: 1, b: number, x?: 1',
    "['src', B, 'x?']",
  ],
  'a parameter before one that is left out': [
    "['a']",
    'a: 1, admin?: 1',
    'a: 1, x?: 1, admin?: 1',
    "['a', 'x?']",
  ],
  'a parameter after one that is left out': [
    "['a']",
    'a: 1, admin?: 1',
    'a: 1, admin?: 1, x?: 1',
    "['a']",
  ],
  'a removal before one that is left out': [
    "['a', 'b?']",
    'a: 1, b?: 1, admin?: 1',
    'a: 1, admin?: 1',
    "['a']",
  ],
  'an insertion among own labels': [
    "['src', 'dest?']",
    'a: 1, b?: 1',
    'a: 1, x?: 1, b?: 1',
    undefined,
  ],
}

const classWith = (list, parameters) => `${HEAD}export class C {
  @signature(${list}) m(${parameters}) {}
}
`
const USE = "kw(new C(), 'm')\n"

describe('a decorated method that is refactored after a sync', () => {
  const cases = Object.entries(REFACTORS)
  let project, stale, fixed, afterwards

  before(async () => {
    project = makeProject({
      'tsconfig.json': configWith(),
      ...Object.fromEntries(
        cases.map(([, [list, before]], at) => [`${at}.ts`, classWith(list, before) + USE]),
      ),
    })
    await project.run('sync')
    cases.forEach(([, [, before, after]], at) =>
      project.edit(`${at}.ts`, `m(${before})`, `m(${after})`),
    )
    stale = compileWith('typescript-7', project).said
    fixed = await project.run('sync', '--fix')
    afterwards = compileWith('typescript-7', project).said
  })

  cases.forEach(([name, [list, , after, mended]], at) => {
    const error = new RegExp(
      `^${at}\\.ts.*The parameters of 'm' have changed\\. Run: keywise sync --fix`,
      'm',
    )

    it(`fails to compile after ${name}, and --fix ${mended ? 'mends it' : 'does not guess'}`, () => {
      expect(stale).to.match(error)
      expect(project.read(`${at}.ts`)).to.include(`@signature(${mended ?? list}) m(${after})`)
      if (mended) expect(afterwards).not.to.match(new RegExp(`^${at}\\.ts`, 'm'))
      else expect(afterwards).to.match(error)
    })
  })

  it('ends --fix with 1, since some drift remains', () => expect(fixed.status).to.equal(1))
})

describe('a member that no longer mirrors its class', () => {
  const SOURCE = `${HEAD}@signature
export class C {
  constructor(size: number) {}
  @signature swap(a: number, b: number) {}
  @signature([param('a', A)]) branded(a: number) {}
  @signature renamed(a: number) {}
  @signature gone(a: number) {}
}
`
  const synced = async (files = {}) => {
    const project = makeProject({ 'tsconfig.json': configWith(), 'c.ts': SOURCE, ...files })
    await project.run('sync')
    return project
  }

  it('is drift where types cannot see it, which only --fix mends', async () => {
    const { run, read, edit } = await synced()
    edit('c.ts', 'swap(a: number, b: number)', 'swap(b: number, a: number)')
    edit('c.ts', "param('a', A)", "param('a', B)")
    edit('c.ts', 'renamed(a:', 'renamed(z:')
    edit('c.ts', "@signature(['a']) gone", 'gone')
    edit('c.ts', '      swap:', '      // A note.\n      swap:')
    const before = read('c.ts')
    const { status, stdout } = await run('sync', '--check')
    expect(status).to.equal(1)
    expect(stdout)
      .to.include('the list for swap has drifted')
      .and.include('member of C has drifted, for gone, branded')
    await run('sync')
    expect(read('c.ts')).to.equal(before)

    expect((await run('sync', '--fix')).status).to.equal(0)
    expect(read('c.ts')).to.include('// A note.\n      swap:')
    expect(entriesIn(read('c.ts'))).to.deep.equal([
      "constructor: ['size']",
      "swap: ['b', 'a']",
      "branded: [['a', typeof B]]",
      "renamed: ['a']",
    ])
    expect((await run('sync', '--check')).status).to.equal(0)
  })

  it('gains an entry from plain sync for a method that is newly decorated', async () => {
    const { run, read, edit } = await synced()
    edit('c.ts', '  constructor(', '  @signature added(x: 1) {}\n  constructor(')
    await run('sync')
    expect(entriesIn(read('c.ts')))
      .to.include("added: ['x']")
      .and.have.length(6)
  })

  it('goes when the last decorator has gone', async () => {
    const { run, read, write } = await synced()
    write('c.ts', read('c.ts').replace(/@signature\(\[.*?\]\)\s/g, ''))
    await run('sync', '--fix')
    expect(read('c.ts')).to.equal(SOURCE.replace(/@signature(\(\[.*?\]\))?\s/g, ''))
  })

  it('stays in a subclass while its parent is half typed', async () => {
    const { run, read, edit } = await synced({
      'sub.ts': `import { kw } from 'keywise'\nimport { C } from './c.js'
        class Sub extends C { override swap(x: number, y: number) {} }\nkw(new Sub(1), 'swap')`,
    })
    const before = read('sub.ts')
    edit('c.ts', 'swap(a: number, b: number)', 'swap(a: )')
    await run('sync', '--fix')
    expect(read('sub.ts')).to.equal(before).and.include("swap: 'inherited'")
  })

  it('stays while a brand cannot be found', async () => {
    const { run, read, edit } = await synced()
    edit('c.ts', 'const [A, B]', 'const [AA, B]')
    const before = read('c.ts')
    await run('sync', '--fix')
    expect(read('c.ts')).to.equal(before)
  })

  it('fails each kind of use, unless it has a list, and lends a subclass no types', async () => {
    const project = await synced()
    project.edit('c.ts', 'constructor(size: number)', 'constructor(size?: number)')
    project.edit('c.ts', 'swap(a: number, b: number)', 'swap(a: number, b?: number)')
    project.write(
      'use.ts',
      `import { kw, signature } from 'keywise'; import { C } from './c.js'
      kw(C)
      kw(C, { ordered: true })
      kw(new C(), 'swap', { ordered: true })
      kw.methods(new C())
      kw.methods(new C(), { swap: undefined })
      kw(C, ['size?']); kw(new C(), 'swap', ['a', 'b?']); kw.methods(new C(), { gone: undefined, swap: ['a'] })
      class Sub extends C { constructor(other?: number) { super() } @signature(['z']) override gone(z: number) {} }
      kw(Sub)({ other: 1 }); kw(new Sub(), 'gone')({ z: 1 })`,
    )
    const { places, said } = compileWith('typescript-7', project)
    expect(places).to.deep.equal([2, 3, 4, 5, 6].map((line) => `use.ts:${line}`))
    expect(said.match(/Run: keywise sync --fix/g)).to.have.length.of.at.least(5)
  })
})

describe('a class whose uses have lists, when a required parameter is inserted', () => {
  const files = (list, branded) => ({
    'c.ts': `${HEAD}export class C {
  @signature([${branded}]) m(id: 1, by: 1, days: number) {}
}
`,
    'use.ts': `import { kw, param } from 'keywise'
import { B, C } from './c.js'
export class Sub extends C { override m(key: 1, who: 1, time: number) {} }
kw(new C(), 'm', [${branded}])
kw.methods(new Sub(), { m: [${list}] })
`,
  })
  const stale = files("'order', 'days'", "'order', param('days', B)")
  const start = () =>
    makeProject({
      'tsconfig.json': configWith(),
      ...files("'id', 'days'", "'id', param('days', B)"),
    })

  it('is advised the list that the declaration gives', async () => {
    const { stdout } = await start().run('sync', '--check')
    expect(stdout.match(/The declaration gives \[.*?\]/g)).to.deep.equal(
      Array(3).fill("The declaration gives ['id', 'by', 'days']"),
    )
  })

  it('is mended everywhere in one pass', async () => {
    const { run, read, compile } = start()
    expect((await run('sync', '--fix')).status).to.equal(0)
    const mended = files("'id', 'by', 'days'", "'id', 'by', param('days', B)")
    expect(['c.ts', 'use.ts'].map((name) => withoutMembers(read(name)))).to.deep.equal(
      Object.values(mended),
    )
    expect(compile()).to.include({ stdout: '', status: 0 })
    expect((await run('sync', '--check')).status).to.equal(0)
  })

  it('is left alone everywhere if its decorator cannot be mended', async () => {
    const { run, read } = makeProject({ 'tsconfig.json': configWith(), ...stale })
    const { stdout } = await run('sync', '--fix')
    expect([read('c.ts'), read('use.ts')]).to.deep.equal(Object.values(stale))
    expect(stdout).to.include('the list of its decorator has drifted, and must be mended first')
  })
})

describe('seeded refactors of decorated methods', () => {
  const parameters = fc
    .tuple(fc.shuffledSubarray([...'abcde']), fc.nat(5))
    .map(([names, required]) => names.map((name, at) => (at < required ? name : `${name}?`)))
  const declare = (labels) => `m(${labels.map((label) => `${label}: 1`).join(', ')})`
  const nameOf = (label) => label.replace('?', '')

  it('never leave a name on another parameter without a word, and need one pass', async () => {
    const pairs = fc.sample(fc.tuple(parameters, parameters), { seed: SEED, numRuns: 80 })
    const { run, read, edit } = makeProject({
      'tsconfig.json': configWith(),
      ...Object.fromEntries(
        pairs.map(([before], at) => [
          `${at}.ts`,
          `${HEAD}export class C {\n  @signature ${declare(before)} {}\n}\n`,
        ]),
      ),
    })
    await run('sync')
    pairs.forEach(([before, after], at) => edit(`${at}.ts`, declare(before), declare(after)))
    const { stdout } = await run('sync', '--fix')
    const isLeft = (at) => new RegExp(`^${at}\\.ts.*--fix cannot`, 'm').test(stdout)
    expect(pairs.filter((_, at) => !isLeft(at))).to.have.length.above(50)

    pairs.forEach(([before, after], at) => {
      if (isLeft(at)) return
      const labels = /@signature\(\[(.*)\]\)/.exec(read(`${at}.ts`))[1].match(/\w\??/g) ?? []
      // Where the count is the same, a name that has gone counts as renamed, and keeps its label.
      const isRenamed = (label) =>
        before.length === after.length && !after.map(nameOf).includes(nameOf(label))
      const followed = labels.map((label, index) =>
        isRenamed(label) ? label.replace(/\w/, nameOf(after[index])) : label,
      )
      expect(followed, `${before} became ${after}`).to.deep.equal(after)
    })
    expect((await run('sync', '--fix')).stdout).not.to.include('mended')
  })
})
