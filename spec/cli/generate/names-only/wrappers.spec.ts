import { copyFileSync } from 'node:fs'
import { expect, use } from 'chai'
import { signatureOf } from 'keywise'
import { keywiseChai } from 'keywise/chai'
import { invoke } from 'keywise/fp'
import { toolOf } from 'keywise/tool'
import { expectProblems, refusal, spell } from '../../../support/helpers.js'
import { openEditor } from '../editor.js'
import { config, generateProject } from '../project.js'
import { FILES, METHODS, OPTIONS, USE } from './library.js'

use(keywiseChai)

describe('generate --names-only', () => {
  let project, report, named, direct

  before(async () => {
    project = generateProject({ ...FILES, 'tsconfig.json': config(OPTIONS), 'use.ts': USE })
    report = project.generate('./library.ts', '--names-only', '--out', 'named.ts', ...METHODS)
    project.compile()
    copyFileSync(project.path('typed.js'), project.path('out/typed.js'))
    named = await project.load('out/named.js')
    direct = await project.load('out/library.js')
  })

  it('gives calls the types of the direct call, and lets no other call compile', () =>
    project.build())

  it('says in the header that it is format 2', () => {
    expect(project.read('named.ts')).to.match(
      /^\/\/ keywise generate \.\/library\.ts --names-only --out named\.ts .*\n.* in format 2\./,
    )
  })

  describe('a function', () => {
    it('takes data as it is, whatever its keys', () => {
      const data = { data: [1, 2] }
      expect(named.save({ file: 'a', data })[1]).to.equal(data)
    })

    it('needs no object where every name is optional', () => {
      expect([named.pad(), named.range()]).to.deep.equal([[undefined, undefined], []])
    })

    it('refuses positions, and points to the original', () => {
      for (const args of [['a', 1], ['a', { data: 1 }], ['a'], [{ file: 'a', data: 1 }, 2]]) {
        expect(refusal(() => named.save(...args)).message).to.include('original')
      }
    })

    it('has a name for every parameter', () => {
      const lists = ['move', 'pair', 'wait', 'twice', 'lone', 'both', 'plot', 'field'].map((name) =>
        spell(named[name]).join(' '),
      )
      expect(lists).to.deep.equal([
        'x y?',
        '...items',
        'queue ...keys timeout',
        'side side2',
        'options',
        'options2 options3 options?',
        'point scale',
        'options',
      ])
    })

    it('spreads the array of a rest parameter, wherever it stands', () => {
      expect(named.join({ glue: '-', parts: ['a', 'b'] })).to.equal('a-b')
      expect(named.wait({ timeout: 1, keys: ['a', 'b'], queue: 'q' })).to.deep.equal([
        'q',
        'a',
        'b',
        1,
      ])
      expect(named.wait({ timeout: 1, queue: 'q' })).to.deep.equal(['q', 1])
    })

    it('takes the names that every object inherits only from the call', () => {
      expect(named.odd({ ['__proto__']: 1 })).to.deep.equal([1, undefined, undefined])
      expect(named.odd({ ['__proto__']: 1, constructor: 2, toString: 'a' })).to.deep.equal([
        1,
        2,
        'a',
      ])
    })

    it("gets its caller's this", () => {
      expect(named.scaled.call({ factor: 2 }, { by: 3 })).to.equal(6)
    })

    it('picks the overload that skips no position, and an array before a rest', () => {
      expect(named.open({ options: {} })).to.deep.equal([{}])
      expect(named.all({ sources: [1, 2] })).to.deep.equal([[1, 2]])
      expect([named.some({ item: 'a' }), named.some({ item: ['a', 'b'] })]).to.deep.equal([
        ['a'],
        ['a', 'b'],
      ])
      expectProblems(() => named.turn({ left: 'L', right: 'R' }), 'ambiguous')
    })

    it('serves signatureOf, invoke, toolOf and the chai plugin', () => {
      expect(signatureOf(named.text.cut).name).to.equal('cut')
      expect(invoke(named.geometry.solid.volume, { width: 2, height: 3 }).right).to.equal(6)
      expect(toolOf(named.text.cut).execute({ text: 'abc' })).to.equal('ab')
      expect(named.save).withArgs({ data: 1, file: 'a' }).to.bindTo({ file: 'a', data: 1 })
    })
  })

  describe('a class', () => {
    it('works with new, without it, with instanceof and with extends', async () => {
      const { Corner, Square } = await project.load('out/use.js')
      for (const point of [
        named.Point({ x: 1, y: 2 }),
        new named.Pixel({ x: 1, y: 2 }),
        new Corner(),
      ]) {
        expect(point)
          .to.be.instanceOf(direct.Point)
          .and.instanceOf(named.Point)
          .and.include({ x: 1, y: 2 })
      }
      expect(new Square()).to.be.instanceOf(named.Shape).and.include({ sides: 4 })
    })

    it('has statics that take names, and see the original as this', () => {
      expect(named.Point.diagonal({ size: 2, mirrored: true })).to.include({ x: 2, y: -2 })
      expect(named.Pixel.diagonal({ size: 2 })).to.be.instanceOf(direct.Pixel)
      expect(named.Time.at({ offset: 1, hour: 2 }))
        .to.be.instanceOf(named.Time)
        .and.include({ hour: 3 })
      expect([named.Shape.sum({ a: 1, b: 2 }), named.Point.made()]).to.deep.equal([3, 0])
    })

    it('keeps a prototype that its type declares', () => {
      expect(named.Key({ bits: 1 })).to.be.instanceOf(named.Key)
      expect(named.Key.prototype).to.equal(direct.Key.prototype)
    })

    it('needs no members where it has only those of the language', () => {
      expect(project.read('named.ts')).to.match(/\$keywise\.named\(\{ format: 2, name: 'Failure'/)
    })

    it("takes its decorators' labels", () => {
      const orders = named.kwOrders(named.Orders({ shopName: 'tea' }))
      expect(orders.cancel({ id: 'a' })).to.deep.equal(['a', undefined])
      expect(orders.refund({ sum: 5, note: 'b' })).to.deep.equal([5, 'b'])
      expect(named.Orders.near({ city: 'c' })).to.equal('c')
    })

    it('gives --methods its public methods alone', () => {
      const { shift, clear, ...others } = named.kwPoint(new direct.Point(1, 2))
      expect([shift({ dy: 2, dx: 1 }), clear()]).to.deep.equal([[1, 2], 1])
      expect(others).to.have.all.keys('equals')
    })
  })

  describe('a member', () => {
    it('takes names at any depth', () => {
      expect([
        named.text.cut({ text: 'abc', length: 1 }),
        named.geometry.solid.Cube({ side: 2 }).side,
        named.counter['odd-key'].deep.minus({ b: 1, a: 3 }),
        named.frozen.a.b.c.d.minus({ b: 1, a: 3 }),
        named.app() + named.app.route({ path: '/' }),
        named.default.loud({ name: named.default({ name: 'a' }) }),
        named.default.save({ file: 'a', data: 1 })[1],
      ]).to.deep.equal(['a', 2, 2, 2, 'appGET/', 'a!', 1])
    })

    it('is reached through cycles, and called on its own holder', () => {
      const { leaf, nest, client } = named
      expect([
        leaf.path({ glue: '/' }),
        leaf.parent.parent.parent.path({ glue: '/' }),
      ]).to.deep.equal(['leaf/', 'root/'])
      expect(leaf.child).to.equal(undefined)
      expect(nest.nested.get({ fallback: [1] })).to.deep.equal([1])
      expect(client.send({ to: 'a' })).to.deep.equal(['a', '', 1])
    })

    it('shares the state of the original, which still takes positions', () => {
      named.counter.add({ amount: 2, times: 3 })
      expect([direct.counter.add(1), named.counter.total]).to.deep.equal([7, 7])
      named.counter.reset()
      expect([direct.counter.total, direct.Point.diagonal(1).x]).to.deep.equal([0, 1])
    })
  })

  it('leaves constants and what takes no parameters unchanged', () => {
    expect(named).to.include.all.keys(Object.keys(direct))
    for (const name of ['VERSION', 'ASCENDING', 'SETTINGS', 'Unit', 'now', 'hooks']) {
      expect(named[name], name).to.equal(direct[name])
    }
    expect(named.Point.ORIGIN).to.equal(direct.Point.ORIGIN)
  })

  it('follows a function that the module sets again, when it is hot too', () => {
    for (let count = 0; count < 300; count++) expect(named.handler({ event: 'a' })).to.equal('a')
    direct.swapHandler()
    expect(named.handler({ event: 'a' })).to.equal('new a')
  })

  it('names what it left, and the call that no overload wins', () => {
    expect(report.match(/.*(left unwrapped: .*|is ambiguous)/g)).to.deep.equal([
      "ASCENDING: left unwrapped: it is a value that the module's functions take.",
      'hooks: left unwrapped: it can be reassigned.',
      "Pixel.ORIGIN: left unwrapped: it is a value that the module's functions take.",
      'Shape: left unwrapped: it is an abstract class.',
      'Time: left unwrapped: its constructor is not public.',
      'turn: a call such as turn({ left, right }) is ambiguous',
    ])
  })

  it('wraps just the paths that --only names, even inside a constant', async () => {
    const only = 'geometry.solid.volume,Point.ORIGIN.shift,text,default.loud'
    project.generate('./library.ts', '--names-only', '--only', only, '--out', 'some.ts')
    project.build()
    const some = await project.load('out/some.js')
    expect(some).to.have.all.keys('geometry', 'Point', 'text', 'default')
    expect(some.geometry.solid.volume({ width: 2, height: 3 })).to.equal(6)
    expect(some.Point.ORIGIN.shift({ dx: 1 })).to.deep.equal([1, 0])
    expect(some.default.loud({ name: some.default('a') })).to.equal('a!')
    expect(new some.Point(1, 2)).to.include({ y: 2 })
    expect(some.geometry.solid.Cube).to.equal(direct.geometry.solid.Cube)
  })

  describe('in an editor', () => {
    let editor

    before(() => (editor = openEditor(project, "import * as named from './named.js'\n")))

    const completions = {
      'named.save({ | })': ['file', 'data', 'spaces'],
      "named.save({ file: 'a', | })": ['data', 'spaces'],
      'named.first({ | })': ['items', 'key'],
      'named.pad({ | })': ['text', 'length'],
      'named.range({ | })': ['min', 'max'],
      'named.open({ | })': ['input', 'options'],
      'new named.Point({ | })': ['x', 'y'],
      'named.geometry.solid.volume({ | })': ['width', 'height'],
      'named.kwPoint(named.Point.ORIGIN).shift({ | })': ['dx', 'dy'],
    }
    for (const [code, names] of Object.entries(completions)) {
      it(`${code} offers ${names.join(', ')} alone`, () => {
        expect(editor.completions(code)).to.have.members(names)
      })
    }

    const hovers = {
      "named.sa|ve({ file: 'a', data: 1 })": /^Saves data in a file\.[^]*The folder must exist\.$/,
      'void named.sa|ve': /^Saves data in a file\.$/,
      "named.save({ fi|le: 'a', data: 1 })": /^The path of the file\.$/,
      "named.save({ file: 'a', da|ta: 1 })": /^What to save,\sas JSON\.$/,
      'named.plot({ po|int: { x: 1 }, scale: 1 })': /^Where to plot\.$/,
      "named.hello({ w|ho: 'a' })": /^Who is greeted\.$/,
      'named.ran|ge({ min: 1, max: 2 })': /^Counts up to a number\.$/,
      'named.Po|int({ x: 1, y: 2 })': /^A place on a plane\.$/,
      'named.Point.diag|onal({ size: 1 })': /^Makes a point on the diagonal\.$/,
      "named.default.sa|ve({ file: 'a', data: 1 })": /^Saves data in a file\./,
    }
    for (const [code, doc] of Object.entries(hovers)) {
      it(`${code} shows its JSDoc`, () => expect(editor.hover(code)).to.match(doc))
    }

    it('lists one signature for each overload, with its JSDoc', () => {
      expect(editor.signatureHelp('named.text.cut(|)')).to.deep.equal(['Cuts a text short.'])
      expect(editor.signatureHelp('named.range(|)')).to.have.length(3)
    })

    it("gives the compiler's plain errors", () => {
      expect(editor.errors("named.save({ file: 'a', data: 1, space: 2 })"))
        .to.match(/^Object literal may only specify known properties/)
        .and.include("Did you mean to write 'spaces'?")
    })

    it('strikes out only what is deprecated', () => {
      const code = "named.save({ file: 'a', data: 1 }); named.store({ file: 'a' })"
      expect(editor.struckOut(code)).to.deep.equal(['store'])
    })
  })
})
