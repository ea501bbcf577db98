import { expect } from 'chai'
import * as main from 'keywise'
import * as jitless from 'keywise/jitless'
import { echo, evaluate, expectProblems } from '../support/helpers.js'

const { kw, signatureOf } = main

class Point {
  constructor(x, y = 0) {
    Object.assign(this, { x, y, madeAs: new.target })
  }

  moved(dx, dy = 0) {
    return [this.x + dx, this.y + dy]
  }

  static at(x) {
    return new this(x)
  }
}

describe('kw of a function', () => {
  it('passes this, the result and thrown errors through', () => {
    const failure = new RangeError('mine')
    const object = {
      self: kw(function (fail = false) {
        if (fail) throw failure
        return this
      }),
    }
    expect(object.self()).to.equal(object)
    expect(() => object.self({ fail: true })).to.throw(failure)
  })

  it("has the original's name, and leaves the original unchanged", () => {
    const original = Object.freeze(function area(width) {})
    expect(kw(original).name).to.equal('area')
    expect(kw(original)({ width: 1 })).to.equal(undefined)
  })

  it('constructs with new', () => {
    const Legacy = evaluate('function legacy(size) { this.size = size }')
    expect(new (kw(Legacy))({ size: 1 }))
      .to.be.instanceOf(Legacy)
      .and.include({ size: 1 })
  })

  it('takes options in place of the list', () => {
    expect(kw((a) => a, { unknown: 'ignore' })({ a: 1, b: 2 })).to.equal(1)
  })

  it('returns a wrapper as it is', () => {
    const wrapper = kw((a) => a)
    expect(kw(wrapper)).to.equal(wrapper)
  })

  it('refuses anything else', () => {
    for (const subject of [undefined, null, 1, {}]) expectProblems(() => kw(subject), 'declaration')
    expectProblems(() => kw({}, 'absent'), 'declaration absent')
    expectProblems(() => kw(null, 'absent'), 'declaration absent')
  })
})

describe('kw of a class', () => {
  it('returns an instance with or without new', () => {
    const point = kw(Point)
    for (const made of [point({ x: 1 }), new point({ x: 1 })]) {
      expect(made)
        .to.be.instanceOf(Point)
        .and.instanceOf(point)
        .and.include({ x: 1, madeAs: Point })
    }
  })

  it('knows an ES5 class, even one with no methods', () => {
    const Legacy = evaluate('function Legacy(size) { this.size = size }')
    expect(kw(Legacy)({ size: 1 })).to.be.instanceOf(Legacy)
  })

  it('can be extended', () => {
    class Labelled extends kw(Point) {}
    expect(new Labelled({ y: 2, x: 1 }))
      .to.be.instanceOf(Labelled)
      .and.include({ x: 1, y: 2 })
  })

  it('constructs native classes, but calls Number and its kin', () => {
    expect(kw(Date, ['year', 'month'])({ month: 1, year: 2020 })).to.deep.equal(new Date(2020, 1))
    expect(kw(URL, ['url', 'base?'])('/a', { base: 'https://example.org' }).pathname).to.equal('/a')
    expect(kw(Map, ['entries?'])()).to.be.instanceOf(Map)
    expect(
      kw(Proxy, ['target', 'handler'])({ target: {}, handler: { get: () => 1 } }).any,
    ).to.equal(1)
    expect(
      [Number, String, Boolean, BigInt].map((fn) => kw(fn, ['value'])({ value: '1' })),
    ).to.deep.equal([1, '1', true, 1n])
  })

  it('calls generators and async functions', async () => {
    const generate = kw(function* (value) {
      yield value
    })
    expect([...generate({ value: 1 })]).to.deep.equal([1])
    expect(await kw(async (value) => value)({ value: 2 })).to.equal(2)
  })
})

describe('kw of a method', () => {
  it('is bound to its object, for static and symbol keys too', () => {
    expect(kw(new Point(1, 1), 'moved').call(null, { dy: 2, dx: 1 })).to.deep.equal([2, 3])
    expect(kw(Point, 'at')({ x: 4 })).to.be.instanceOf(Point)
    expect(kw({ [Symbol.split]: echo }, Symbol.split, ['a'])({ a: 1 })).to.deep.equal([1])
    expect(kw('ab', 'repeat', ['count'])({ count: 2 })).to.equal('abab')
  })

  it('is looked up at each call', () => {
    const point = new Point(0)
    const moved = kw(point, 'moved')
    for (let call = 0; call < 300; call++) moved({ dx: 1 })
    point.moved = echo
    expect(moved({ dx: 1 })).to.deep.equal([1])
    point.moved = undefined
    expectProblems(() => moved({ dx: 1 }), 'declaration moved')
  })

  for (const [name, entry] of Object.entries({ keywise: main, 'keywise/jitless': jitless })) {
    it(`is looked up once for each call, cold or hot, in ${name}`, () => {
      let reads = 0
      const owner = Object.defineProperty({}, 'run', { get: () => (reads++, (a) => a) })
      const run = entry.kw(owner, 'run')
      reads = 0
      for (let a = 0; a < 300; a++) run({ a })
      expect(reads).to.equal(300)
    })

    it(`can take the place of its method, cold or hot, in ${name}`, () => {
      const replacements = [
        (point) => (point.moved = entry.kw(point, 'moved')),
        (point) => Object.assign(point, entry.kw.methods(point)),
        (point) => (point.moved = entry.overload(entry.kw(point, 'moved'), entry.kw(echo, []))),
      ]
      for (const replace of replacements) {
        const point = new Point(1, 1)
        const earlier = entry.kw(point, 'moved')
        replace(point)
        for (let dx = 0; dx < 300; dx++) {
          expect(point.moved({ dy: 2, dx })).to.deep.equal([1 + dx, 3])
          expect(earlier({ dx })).to.deep.equal([1 + dx, 1])
        }
      }
    })
  }
})

describe('kw.methods', () => {
  it('wraps the keys of its lists, with the options', () => {
    const api = kw.methods(Math, { pow: ['base', 'exponent'] }, { unknown: 'ignore' })
    expect(Object.keys(api)).to.deep.equal(['pow'])
    expect(api.pow({ exponent: 3, base: 2, other: 0 })).to.equal(8)
    expectProblems(() => kw.methods(Math, { pwo: [] }), 'declaration pwo')
  })

  it("otherwise wraps every method, inherited ones too, but not Object.prototype's", () => {
    class Child extends Point {
      own = (a) => a

      get lazy() {
        throw new Error('read')
      }
    }
    const api = kw.methods(new Child(1), { unknown: 'ignore' })
    expect(Object.keys(api)).to.have.members(['own', 'madeAs', 'moved'])
    expect([api.toString, api.constructor]).to.deep.equal([undefined, undefined])
    expect(api.moved({ dx: 1, other: 0 })).to.deep.equal([2, 0])
  })

  it('wraps each on first use, so one unreadable method spoils no other', () => {
    const api = kw.methods({ native: Math.max, fine: (a) => a })
    expect(api.fine).to.equal(api.fine)
    expectProblems(() => api.native, 'declaration')
  })

  it('wraps the exports of a module', async () => {
    const api = kw.methods(await import('node:path'))
    expect(api.relative({ to: '/a/b', from: '/a' })).to.equal('b')
  })
})

describe('signatureOf', () => {
  it('describes a function, a class, a method and a wrapper', () => {
    const wrapper = kw(echo, ['a', '/', 'max-age?', Date, '*', 'c', '**others'])
    const infos = [[(a, ...b) => b], [Point], [new Point(), 'moved'], [wrapper]].map((args) =>
      signatureOf(...args),
    )
    expect(infos.map(String)).to.deep.equal([
      'anonymous(a, ...b)',
      'Point(x, y?)',
      'moved(dx, dy?)',
      'echo(a, /, "max-age"?, Date, *, c, **others)',
    ])
  })

  it('is frozen throughout', () => {
    const info = signatureOf(Point)
    expect(info).to.have.keys('name', 'parameters')
    for (const part of [info, info.parameters, info.parameters[0]]) expect(part).to.be.frozen
  })
})
