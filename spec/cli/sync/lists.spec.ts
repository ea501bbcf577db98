import { resolve } from 'node:path'
import { expect } from 'chai'
import { makeProject, synced, TSCONFIG, withoutMembers } from './project.js'

const IMPORT = "import { brand, kw, param, signature } from 'keywise'\n"

const SUPPORT = {
  'tsconfig.json': TSCONFIG,
  'again.ts': "export { kw as wrap } from 'keywise'\nexport * from 'keywise/jitless'\n",
  'node_modules/versions/package.json':
    '{ "name": "versions", "type": "module", "exports": { "import": "./index.js" } }',
  'node_modules/versions/index.js': 'export const gt = (a, b, loose) => a > b\n',
  'node_modules/versions/index.d.ts':
    'export function gt(v1: string, v2: string, optionsOrLoose?: boolean): boolean\n',
}

const SAMPLES = {
  'finds kw by symbol': `import * as keywise from 'keywise'
    import { kw as named } from 'keywise'
    import * as again from './again.js'
    const f = (a: number) => a
    const { kw: picked } = keywise
    const copied = named
    named(f«, ['a']»)
    keywise.kw(f«, ['a']»)
    again.wrap(f«, ['a']»)
    again.kw(f«, ['a']»)
    picked(f«, ['a']»)
    copied(f«, ['a']»)`,

  'leaves other functions called kw': `${IMPORT}const f = (a: number) => a
    function inner(kw: (fn: unknown) => void) { kw(f) }
    const other = { kw: (fn: unknown) => fn }
    other.kw(f)
    // kw(f)
    kw(kw(f, ['a']))`,

  'reads each kind of parameter': `${IMPORT}
    function f(this: void, a: number, b = 1, c?: string, ...more: number[]) {}
    kw(f«, ['a', 'b?', 'c?', '...more']»)({ a: 1, c: '' })
    kw((a = 1, b: string) => b«, ['a?', 'b']»)({ b: '' })
    kw(() => 1«, []»)()
    const renamed: (to: number, from: number) => number = (from, to) => from - to
    console.log(kw(renamed«, ['from', 'to']»)({ from: 3, to: 1 }))`,

  'keeps a destructured parameter positional': `${IMPORT}
    function f({ x }: { x: number }, scale: number, [first] = [0]) { return x * scale + first }
    const wrapped = kw(f«, ['', 'scale', '?']»)
    console.log(wrapped({ x: 2 }, { scale: 3 }), wrapped({ x: 2 }, 3, [1]))`,

  'reads typings, lib.dom and constructors': `${IMPORT}import * as versions from 'versions'
    kw(versions.gt«, ['v1', 'v2', 'optionsOrLoose?']»)
    kw(URL«, ['url', 'base?']»)
    kw(Number«, ['value?']»)
    class Point { constructor(readonly x: number, y = 0) {} static at(x: number) {} }
    class Child extends Point {}
    kw(Child«, ['x', 'y?']»)
    kw(Point, 'at'«, ['x']»)
    const key = 'arc'
    const draw = (context: CanvasRenderingContext2D) =>
      kw(context, key«, ['x', 'y', 'radius', 'startAngle', 'endAngle', 'counterclockwise?']»)`,

  'keeps options and comments': `${IMPORT}const f = (a: number) => a
    const options = { ordered: true }
    kw(f«, ['a']», { unknown: 'warn' })
    kw(f«, ['a']» /* why */, options)
    kw({ f }, 'f'«, ['a']», options)
    kw(
      f«, ['a']», // trailing
    )`,

  'lists every method of an API': `${IMPORT}
    class Base { close() {} private hidden() {} get lazy() { return () => 1 } }
    class Api extends Base { size = 1; 'max-age' = (seconds: number) => seconds; find(id: string, fields?: string[]) {} }
    kw.methods(new Api()«, {
      'max-age': ['seconds'],
      find: ['id', 'fields?'],
      close: [],
    }»).find({ id: '' })
    kw.methods({ f(a: number) {} }«, { f: ['a'] }», { ordered: true })`,

  'gives @signature a list': `${IMPORT}
    @signature«(['host', 'port?'])»
    class Mailer {
      constructor(host: string, port = 25) {}
      @signature«(['to'])» send(to: string) {}
      @signature(«['to']») static check(to: string) {}
      @signature(«['to', 'retries?'], »{ ordered: true })
      retry(@param('to') address: string, @param({ default: 3 }) retries: number) {}
    }`,

  'honours what decorators record': `${IMPORT}const Size = brand('Size', Number)
    class Mailer {
      constructor(@param('host') a: string) {}
      send(@param('to', { aliases: ['rcpt'] }) a: string, @param({ default: 3 }) retries: number) { return [a, retries] }
      maybe(a: string, @param({ factory: () => 4 }) retries?: number) { return retries }
      @signature(['from', '/', '*', 'by']) minus(a: number, b: number) { return a - b }
      @signature([Size, 'unit?']) sized(a: number, b?: string) { return a }
    }
    class Child extends Mailer {
      override send(x: string, y: number) { return [x, y] }
    }
    const child = kw(Child)({ host: '' })
    console.log(
      kw(child, 'send'«, [param('to', { aliases: ['rcpt'] }), param('retries?', { default: 3 })]»)({ rcpt: 'x' }),
      kw(Mailer.prototype.maybe«, ['a', 'retries?']»)({ a: '' }),
      kw(child.minus«, ['from', '/', '*', 'by']»)(5, { by: 2 }),
      kw(child.sized«, [Size, 'unit?']»)(Size(7)),
    )`,
}

const UNSURE = {
  'kw(Date)': ['overloads. Pick a list yourself:', "['value']", "['year', 'monthIndex', 'date?'"],
  'kw(JSON.parse(""))': ['its type is any'],
  'kw(Math.max)': ['only a rest parameter', "['...values']"],
  'kw({} as Function as never)': ['shows no parameter names'],
  "kw(Math, 'pow' as 'pow' | 'abs')": ['its key is only known at run time'],
  'kw.methods({ max: Math.max })': ['max: it has only a rest parameter'],
  "kw(gt, { unknown: 'ignore' })": ['other names than its typings'],
  "kw(new (class { m(@param(String(1)) a: number) {} })(), 'm')": ['only exist at run time'],
}

describe('keywise sync', () => {
  const names = Object.keys(SAMPLES)
  const files = Object.fromEntries(names.map((name) => [`${name}.ts`, SAMPLES[name]]))
  let project

  before(async () => {
    project = makeProject({ ...SUPPORT, ...files })
    expect(await project.run('sync')).to.include({ status: 0, stderr: '' })
  })

  for (const name of names) {
    it(name, () =>
      expect(withoutMembers(project.read(`${name}.ts`))).to.equal(synced(SAMPLES[name])),
    )
  }

  it('changes nothing on a second run', async () => {
    const { stdout } = await project.run('sync')
    expect(stdout).to.equal(`Read ${names.length + 1} files: 0 lists added, 0 drifted.\n`)
  })

  it('writes lists that compile, and keep the meaning of every call', () => {
    const original = makeProject({ ...SUPPORT, ...files })
    const printed = [original, project].map(({ node }) => {
      expect(node(resolve('node_modules/typescript-7/bin/tsc'))).to.include({
        stdout: '',
        status: 0,
      })
      const running = names.filter((name) => SAMPLES[name].includes('console.log'))
      return running.map((name) => node(`out/${name}.js`).stdout).join('')
    })
    expect(printed).to.deep.equal(Array(2).fill("2\n6 7\n[ 'x', 3 ] 4 3 7\n"))
  })

  describe('where it cannot be sure', () => {
    const source = `${IMPORT}import { gt } from 'versions'\n${Object.keys(UNSURE).join('\n')}`
    let result

    it('changes nothing, and passes --check', async () => {
      const { run, read } = makeProject({ ...SUPPORT, 'a.ts': source })
      result = await run('sync')
      expect(read('a.ts')).to.equal(source)
      expect((await run('sync', '--check')).status).to.equal(0)
    })

    Object.entries(UNSURE).forEach(([code, texts], at) => {
      it(`explains ${code}`, () => {
        const said = result.stdout
          .split(/\n(?=\S)/)
          .find((line) => line.startsWith(`a.ts:${at + 3}:1: left `))
        for (const text of texts) expect(said).to.include(text)
      })
    })
  })

  it('works on JavaScript with no config', async () => {
    const files = {
      'src/a.js': `import { kw } from 'keywise'
        /** @param {string} text @param {number} [width] */
        function pad(text, width) {}
        function old(first) { return arguments.length }
        kw(pad«, ['text', 'width?']»)
        kw(old«, ['first']»)
        kw((a, b = 1) => a«, ['a', 'b?']»)`,
      'b.cjs': `const { kw } = require("keywise")
        const keywise = require("keywise")
        const { area } = require("./c.cjs")
        kw(area«, ["width", "height"]»)
        keywise.kw(area«, ["width", "height"]»)`,
      'c.cjs': 'exports.area = (width, height) => width * height',
    }
    const { run, read } = makeProject(files)
    expect((await run('sync')).status).to.equal(0)
    for (const [name, sample] of Object.entries(files)) expect(read(name)).to.equal(synced(sample))
  })
})
