import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect } from 'chai'
import { define, kw, param } from 'keywise'
import { echo, spell } from '../support/helpers.js'

describe('a wrapper, standing in for its function', () => {
  it("has the original's length", () => {
    expect(kw((error, request, response, next) => {})).to.have.length(4)
    expect(kw((a, b = 1) => {}, ['a', 'b?'])).to.have.length(1)
    expect(kw(Date, ['time'])).to.have.length(7)
    expect(kw({ m(a, b) {} }, 'm')).to.have.length(2)
    expect(define(['a', 'b', 'c?'], () => {})).to.have.length(2)
  })

  it('has, as a partial, the number of required parameters that a position can fill', () => {
    const f = kw(echo, ['a', 'b', 'c?', 'd', '*', 'e', '...rest'])
    expect(
      [f.partial(), f.partial(1), f.partial({ d: 1 }).partial(1, 2)].map(({ length }) => length),
    ).to.deep.equal([3, 2, 0])
  })

  it("shows the original's properties, as they are at the time", () => {
    const fn = Object.assign((a) => a, { version: 1, helper: () => 2 })
    const f = kw(fn)
    Object.assign(fn, { version: 2, later: true })
    for (const each of [f, f.partial(1), kw(f, ['x'])]) {
      expect([each.version, each.later, each.helper]).to.deep.equal([2, true, fn.helper])
    }
    expect(Object.keys(f)).to.deep.equal(['version', 'helper'])
    expect(kw(Date, ['time']).now).to.equal(Date.now)
  })

  it('writes to a member that the original has, and keeps a new one to itself', () => {
    const fn = Object.assign(() => fn.limit, { limit: 1 })
    const f = Object.assign(kw(fn), { limit: 2, own: 3 })
    expect([f(), f.own, fn.own]).to.deep.equal([2, 3, undefined])
  })

  it('runs static members on the class itself', () => {
    class Base {
      constructor(fields) {
        this.fields = fields
      }
      static create(fields) {
        return new this(fields)
      }
    }
    class Model extends Base {
      static #count = 0
      static Failure = class extends Error {}
      static get count() {
        return this.#count
      }
      static next() {
        return ++this.#count
      }
    }
    const model = kw(Model)
    expect([model.next(), model.count, model.next]).to.deep.equal([1, 1, model.next])
    expect(model.create({ a: 1 }).fields).to.deep.equal({ a: 1 })
    expect(model.Failure).to.equal(Model.Failure)
    expect(class Child extends model {}.create(1).constructor.name).to.equal('Child')
  })

  it("runs an ES5 class's static members on the class too", () => {
    function Legacy(fields, size) {
      this.fields = fields
    }
    Legacy.create = function (fields) {
      return new this(fields)
    }
    expect(kw(Legacy, ['fields?', 'size?']).create({ size: 1 }).fields).to.deep.equal({ size: 1 })
  })

  it("runs a native class's factories on the class too", () => {
    const bytes = kw(Uint8Array, ['buffer', 'byteOffset', 'length'])
    expect([bytes.from([1, 2]), bytes.of(1, 2)]).to.deep.equal(Array(2).fill(Uint8Array.of(1, 2)))
    const array = kw(Array, ['length'])
    expect(array.from(new Set([1, 2]))).to.deep.equal([1, 2])
    expect(array.isArray).to.equal(Array.isArray)
  })

  it('keeps its own partial and curry', () => {
    const f = kw(Object.assign((a, b) => [a, b], { partial: 'theirs', curry: 'theirs' }))
    expect([f.partial(1)(2), f.curry(1)(2)]).to.deep.equal([
      [1, 2],
      [1, 2],
    ])
  })

  it('is promisified as the original is', async () => {
    const run = promisify(kw(execFile, ['file', 'args?', 'options?', 'callback?']))
    expect(await run(process.execPath, ['--print', '1'])).to.deep.equal({
      stdout: '1\n',
      stderr: '',
    })
    expect(await promisify(kw(setTimeout, ['callback', 'ms?']))(1, 'late')).to.equal('late')
    expect(await promisify(kw((a, done) => done(null, a)))(5)).to.equal(5)
  })

  it("keeps a partial's fixed values when it is promisified", async () => {
    const add = Object.assign((a, b, done) => done(null, a + b), {
      [promisify.custom]: async (a, b) => a + b,
    })
    expect(await promisify(kw(add).partial(1))(2)).to.equal(3)
  })

  it('does not pass for a function that its properties were copied to', async () => {
    const promised = promisify(kw((a, done) => done(null, a)))
    expect(await kw(promised, ['a'])({ a: 1 })).to.equal(1)
    expect(spell(kw(promised, [param('x')]))).to.deep.equal(['x'])
  })
})
