import { expect } from 'chai'
import { kw, param, signature } from 'keywise'
import { makeAutoObservable } from 'mobx'
import { expectProblems, refusal } from '../support/helpers.js'

describe('a class whose constructor a decorator has replaced', () => {
  const replaceWith = (make) => (Class) =>
    Object.assign(make(Class), { prototype: Class.prototype })
  const REPLACEMENTS = {
    'a function that forwards': replaceWith(
      (Class) =>
        function (...args) {
          return new Class(...args)
        },
    ),
    'a function that needs new': replaceWith(
      (Class) =>
        function (...args) {
          return Reflect.construct(Class, args, new.target)
        },
    ),
    'a function that the prototype now names': (Class) => {
      const Replacement = REPLACEMENTS['a function that forwards'](Class)
      return (Class.prototype.constructor = Replacement)
    },
    'a function with the same names': replaceWith(
      (Class) =>
        function (host, port) {
          return new Class(host, port)
        },
    ),
    'a proxy': (Class) => new Proxy(Class, {}),
  }

  function define(replace) {
    @replace
    @signature([param('host', String), param('port', { default: 25 })])
    class Mailer {
      constructor(
        public host,
        public port,
      ) {}
    }
    return Mailer
  }

  for (const [name, replace] of Object.entries(REPLACEMENTS)) {
    it(`keeps its record under ${name}, and in a subclass`, () => {
      const Mailer = define(replace)
      for (const Class of [Mailer, class extends Mailer {}]) {
        expect({ ...kw(Class)({ host: 'smtp' }) }).to.deep.equal({ host: 'smtp', port: 25 })
        expectProblems(() => kw(Class)({ host: 1 }), 'type host')
      }
    })
  }

  it('is refused if the replacement moves a name', () => {
    const swap = replaceWith(
      (Class) =>
        function (port, host) {
          return new Class(host, port)
        },
    )
    expectProblems(() => kw(define(swap)), 'declaration port')
  })
})

describe('a method that another library has replaced', () => {
  it("names the cause and advises a list, after MobX's makeAutoObservable", () => {
    class Cart {
      items = []
      constructor() {
        makeAutoObservable(this)
      }
      add(item) {
        return this.items.push(item)
      }
    }
    const cart = new Cart()
    for (const args of [[{ item: 'tea' }], ['tea']]) {
      expect(refusal(() => kw(cart, 'add')(...args)).message)
        .to.include('a wrapper that forwards its arguments')
        .and.include('Declare them with a list')
    }
    expect(kw(cart, 'add', ['item'])({ item: 'tea' })).to.equal(1)
  })

  it('is among kw.methods as a getter if it is listed or decorated, and no other getter runs', () => {
    const autobind = (_holder, _key, { value }) => ({
      get() {
        return value.bind(this)
      },
    })
    class Counter {
      start = 1
      @autobind
      @signature
      above(by) {
        return this.start + by
      }
      @signature(['by'])
      @autobind
      below(by) {
        return this.start + by
      }
      @autobind
      plain(by) {
        return this.start + by
      }
      get broken() {
        throw new Error('read')
      }
    }
    const api = kw.methods(new Counter())
    expect(Object.keys(api)).to.have.members(['above', 'below'])
    for (let by = 0; by < 250; by++) {
      expect([api.above({ by }), api.below({ by })]).to.deep.equal([1 + by, 1 + by])
    }
    expect(kw.methods(new Counter(), { plain: ['by'] }).plain({ by: 2 })).to.equal(3)
  })
})

describe('a function behind a proxy', () => {
  it('is wrapped, though a read of its length throws', () => {
    const within = kw(expect(5), 'within', ['low', 'high'])
    within({ high: 9, low: 1 })
    expect(() => within({ high: 4, low: 1 })).to.throw('expected 5 to be within 1..4')
  })

  it('is wrapped, though a read of anything that it lacks throws', () => {
    const strict = new Proxy((a, b) => a - b, {
      get(fn, key) {
        if (key in fn) return fn[key]
        throw new Error(`no ${String(key)}`)
      },
    })
    const minus = kw(strict, ['a', 'b'])
    for (let a = 0; a < 250; a++) expect(minus({ b: 1, a })).to.equal(a - 1)
    expect(minus.partial({ b: 2 })(5)).to.equal(3)
  })
})
