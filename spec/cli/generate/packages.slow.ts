import * as directCrypto from 'node:crypto'
import * as directFs from 'node:fs'
import { promisify } from 'node:util'
import { expect } from 'chai'
import * as directDates from 'date-fns'
import directLodash from 'lodash'
import * as directRx from 'rxjs'
import directSemver from 'semver'
import { openEditor } from './editor.js'
import { config, generateProject } from './project.js'

const ONLY = {
  'node:fs': 'readFile,readFileSync,exists,realpathSync,lchmod,constants',
  'node:crypto': 'randomInt,pbkdf2Sync',
  lodash: 'chunk,sumBy,map,reduce,pick,omit,camelCase,take,VERSION',
  'date-fns': 'format,addDays',
  semver: 'gt,SemVer,rcompareIdentifiers',
  rxjs: 'of,map,combineLatest,BehaviorSubject',
}

const IMPORTS = `import * as fs from './fs.js'
import * as crypto from './crypto.js'
import * as _ from './lodash.js'
import * as dates from './date-fns.js'
const users = [{ name: 'Ann', age: 30 }]
`

const USE = `${IMPORTS}import lodash from 'lodash'
import * as directRx from 'rxjs'
import * as rx from './rxjs.js'
import { gt, SemVer } from './semver.js'
import { is, same } from './same.js'
export function check() {
  is<number[][]>()(_.chunk({ array: [1, 2, 3], size: 2 }))
  is<number[][]>()(_.chunk([1, 2, 3], 2))
  _.sumBy(users, { iteratee: (user) => is<{ name: string; age: number }>()(user).length })
  is<string[]>()(_.map({ collection: users, iteratee: (user) => user.name }))
  is<string[]>()(_.map(users, (user) => user.name))
  is<number>()(_.reduce(users, (sum, user) => sum + user.age, 0))
  same(_.pick({ object: users[0]!, props: ['age'] }))(lodash.pick(users[0]!, 'age'))
  same(_.omit({ object: users[0]!, paths: ['age'] }))(lodash.omit(users[0]!, 'age'))
  same(_.omit(users[0]!, 'age'))(lodash.omit(users[0]!, 'age'))
  is<string>()(fs.readFileSync('a', { encoding: 'utf8' }))
  is<string>()(fs.readFileSync({ path: 'a', options: 'utf8' }))
  fs.readFile({ path: 'a', options: 'utf8', callback: (_error, text) => is<string>()(text) })
  is<string>()(fs.realpathSync.native('a'))
  is<number>()(crypto.randomInt({ max: 3 }))
  is<Date>()(dates.addDays({ date: new Date(), amount: 1 }))
  is<Date>()(dates.addDays(new Date(), JSON.parse('1')))
  is<boolean>()(gt(new SemVer('1.0.0'), SemVer({ version: '0.1.0' })))
  const lengths = rx.of('a').pipe(rx.map({ project: (text) => text.length }))
  is<directRx.Observable<number>>()(lengths)
  same(rx.combineLatest(lengths, rx.of('a')))(directRx.combineLatest(lengths, directRx.of('a')))
  is<rx.BehaviorSubject<number>>()(new rx.BehaviorSubject({ _value: 1 }))
}`

describe('generate, on real packages', () => {
  let project, fs, crypto, _, dates, semver, rx

  before(async () => {
    const typed = ['@types/node', '@types/lodash', '@types/semver']
    project = generateProject(
      { 'tsconfig.json': config({ skipLibCheck: true, lib: ['es2022', 'dom'] }), 'use.ts': USE },
      { packages: ['lodash', 'date-fns', 'semver', 'rxjs', ...typed] },
    )
    const fileOf = (module) => module.replace('node:', '')
    for (const [module, names] of Object.entries(ONLY)) {
      project.generate(module, '--out', `${fileOf(module)}.ts`, '--only', names)
    }
    project.compile()
    const modules = Object.keys(ONLY).map((module) => project.load(`out/${fileOf(module)}.js`))
    ;[fs, crypto, _, dates, semver, rx] = await Promise.all(modules)
  })

  it('gives calls the types of the direct call', () => project.build())

  it("gives Node's results, by name and by position", async () => {
    const path = 'package.json'
    const text = directFs.readFileSync(path, 'utf8')
    const viaCallback = (start) => new Promise((done) => start((_error, data) => done(data)))
    expect(String(await viaCallback((callback) => fs.readFile(path, callback)))).to.equal(text)
    expect(String(await viaCallback((callback) => fs.readFile({ callback, path })))).to.equal(text)
    expect(
      await viaCallback((callback) => fs.readFile(path, { options: 'utf8', callback })),
    ).to.equal(text)
    expect(fs.readFileSync(path, { encoding: 'utf8' })).to.equal(text)
    expect(await promisify(fs.exists)(path)).to.equal(true)
    expect(fs.constants).to.equal(directFs.constants)

    expect([crypto.randomInt({ max: 1 }), crypto.randomInt({ max: 8, min: 7 })]).to.deep.equal([
      0, 7,
    ])
    expect(crypto.pbkdf2Sync('a', 'b', { digest: 'sha1', keylen: 4, iterations: 2 })).to.deep.equal(
      directCrypto.pbkdf2Sync('a', 'b', 2, 4, 'sha1'),
    )
  })

  it("gives lodash's results, as a callback too", () => {
    const rows = [
      [1, 2, 3],
      [4, 5, 6],
    ]
    expect(_.chunk({ size: 2, array: rows[0] })).to.deep.equal(directLodash.chunk(rows[0], 2))
    expect(['a b'].map(_.camelCase)).to.deep.equal(['aB'])
    // `take` looks at the third argument to see that its second is an index.
    expect(rows.map(_.take)).to.deep.equal(rows.map(directLodash.take))
    expect(_.VERSION).to.equal(directLodash.VERSION)
  })

  it('gives the results of date-fns, semver and rxjs', async () => {
    const [date, options] = [new Date(2020, 0, 5), { weekStartsOn: 1 }]
    const expected = directDates.format(date, 'w e', options)
    expect(dates.format(date, 'w e', options)).to.equal(expected)
    expect(dates.format({ options, formatStr: 'w e', date })).to.equal(expected)
    expect(semver.gt({ v2: '1.0.0', v1: semver.SemVer({ version: '2.0.0' }) })).to.equal(true)
    expect(semver.rcompareIdentifiers({ b: '2', a: '1' })).to.equal(
      directSemver.rcompareIdentifiers('1', '2'),
    )
    const doubled = rx.of({ values: [1, 2] }).pipe(rx.map({ project: (n) => n * 2 }))
    expect(await directRx.lastValueFrom(doubled)).to.equal(4)
  })

  it('stays the same once calls are hot', () => {
    for (let count = 1; count < 400; count++) {
      expect(crypto.randomInt({ min: count, max: count + 1 })).to.equal(count)
      expect(crypto.randomInt({ min: undefined, max: 1 })).to.equal(0)
      expect(_.reduce({ collection: [1], callback: (a, b) => a + b, accumulator: count })).to.equal(
        count + 1,
      )
    }
  })

  describe('in an editor', () => {
    let editor

    before(() => (editor = openEditor(project, IMPORTS)))

    const typos = {
      '_.chunk({ array: [1], sze: 2 })': 'size',
      '_.sumBy(users, { iterate: (user) => user.age })': 'iteratee',
      "fs.readFileSync({ pth: 'a' })": 'path',
      "fs.readFile({ path: 'a', calback() {} })": 'callback',
      'crypto.randomInt({ maxx: 3 })': 'max',
      "dates.format(new Date(), { formatString: 'y' })": 'formatStr',
      "dates.format(new Date(), 'y', { weekStartOn: 1 })": 'weekStartsOn',
    }
    for (const [code, name] of Object.entries(typos)) {
      it(`${code} suggests ${name}`, () => {
        expect(editor.errors(code)).to.include(`Did you mean to write '${name}'?`)
      })
    }

    const hovers = {
      '_.chunk({ array: [1], si|ze: 2 })': /length of each chunk/,
      '_.chu|nk([1], { size: 2 })': /split into groups/,
      'dates.addDays(new Date(), { amo|unt: 1 })': /days to be added/,
      'crypto.randomInt({ min: 1, ma|x: 3 })': /End of random range/,
    }
    for (const [code, doc] of Object.entries(hovers)) {
      it(`${code} shows its documentation`, () => {
        expect(editor.hover(code)).to.match(doc)
      })
    }

    const completions = {
      '_.chunk({ | })': ['array', 'size'],
      '_.chunk([1], { | })': ['size'],
      'dates.addDays({ | })': ['date', 'amount', 'options'],
      "dates.format(0, 'y', { w| })": ['weekStartsOn'],
      'fs.readFile({ | })': ['path', 'options', 'callback'],
      "crypto.pbkdf2Sync('a', 'b', { | })": ['iterations', 'keylen', 'digest'],
    }
    for (const [code, names] of Object.entries(completions)) {
      it(`${code} offers ${names.join(', ')}`, () => {
        expect(editor.completions(code)).to.include.members(names)
      })
    }

    it('strikes out only what is deprecated', () => {
      const code = "fs.readFileSync({ path: 'a' }); fs.exists({ path: 'a', callback() {} })"
      expect(editor.struckOut(code)).to.deep.equal(['exists'])
    })
  })
})
