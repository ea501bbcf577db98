import { mock } from 'node:test'
import { expect } from 'chai'
import fc from 'fast-check'
import * as main from 'keywise'
import * as jitless from 'keywise/jitless'
import sinon from 'sinon'
import { SEED } from '../support/helpers.js'

const { KwError } = main
const HOT = 250

/** Counts its calls as the mocks of Jest and Vitest do, which note a call before they make it. */
function mockLikeJest(implementation) {
  const results = []
  function mocked(...args) {
    const result = { type: 'incomplete' }
    results.push(result)
    try {
      return implementation.apply(this, args)
    } finally {
      result.type = 'return'
    }
  }
  return Object.assign(mocked, { mock: { results } })
}

/** Each puts a layer over `holder.find`, and returns a way to count its calls if it has one. */
const LAYERS = {
  sinon(holder) {
    const spy = sinon.spy(holder, 'find')
    return () => spy.callCount
  },
  'node:test'(holder) {
    const spy = mock.method(holder, 'find')
    return () => spy.mock.callCount()
  },
  'a mock like Jest’s'(holder) {
    const spy = (holder.find = mockLikeJest(holder.find))
    return () => spy.mock.results.length
  },
  'a logger'(holder) {
    const inner = holder.find
    let calls = 0
    holder.find = function (...args) {
      calls++
      return inner.apply(this, args)
    }
    return () => calls
  },
  bind(holder, receiver) {
    holder.find = holder.find.bind(receiver)
  },
}

const dropThis = (holder) => {
  const inner = holder.find
  holder.find = (...args) => inner(...args)
}

function createStore() {
  const calls = []
  class Store {
    find(id, limit = 10) {
      calls.push([this, id, limit])
      return id
    }
  }
  return { Store, calls }
}

for (const [name, { kw }] of Object.entries({ keywise: main, 'keywise/jitless': jitless })) {
  describe(`a wrapper in its method's place, in ${name}`, () => {
    for (const [layer, add] of Object.entries(LAYERS)) {
      it(`is called once under ${layer}, and calls the method once, cold or hot`, () => {
        const { Store, calls } = createStore()
        const store = new Store()
        store.find = kw(store, 'find', ['id', 'limit?'])
        const count = add(store, store)
        for (let id = 1; id <= HOT; id++) {
          expect(store.find({ limit: 2, id })).to.equal(id)
          expect(calls.splice(0)).to.deep.equal([[store, id, 2]])
          if (count) expect(count()).to.equal(id)
        }
      })
    }

    it('binds once under a layer that drops this, even for a last plain object', () => {
      const { Store, calls } = createStore()
      const store = new Store()
      store.find = kw(store, 'find', ['id', 'limit?'])
      dropThis(store)
      for (let call = 0; call < HOT; call++) {
        store.find({ id: { id: call } })
        expect(calls.splice(0)).to.deep.equal([[store, { id: call }, 10]])
      }
    })

    it('gives a subclass or an instance as this, and ignores any other receiver', () => {
      class Shape {
        static of(size) {
          return [this, size]
        }
        grow(by) {
          return [this, by]
        }
      }
      class Disc extends Shape {}
      Shape.of = kw(Shape, 'of')
      Shape.prototype.grow = kw(Shape.prototype, 'grow')
      const disc = new Disc()
      const again = kw.methods(disc)
      for (let size = 0; size < HOT; size++) {
        expect(Disc.of({ size })).to.have.ordered.members([Disc, size])
        expect(Shape.of({ size })).to.have.ordered.members([Shape, size])
        expect(Shape.of.call(Map, { size })).to.have.ordered.members([Shape, size])
        expect(disc.grow({ by: size })).to.have.ordered.members([disc, size])
        expect(again.grow({ by: size })).to.have.ordered.members([disc, size])
      }
    })
  })

  describe(`a wrapper beside its method, in ${name}`, () => {
    for (const layer of ['sinon', 'node:test', 'a mock like Jest’s', 'a logger']) {
      it(`is seen by ${layer}, from a variable or from another key`, () => {
        const { Store, calls } = createStore()
        const store = new Store()
        const find = (store.named = kw(store, 'find'))
        const count = LAYERS[layer](store)
        for (let id = 1; id <= HOT; id++) {
          find({ id })
          store.named({ id })
          expect([count(), calls.length]).to.deep.equal([2 * id, 2 * id])
        }
      })
    }

    it('calls a stub, though it stands in a private field', () => {
      class Mailer {
        #send = kw(this, 'send', ['to'])
        send(to) {
          return 'sent'
        }
        run() {
          return this.#send({ to: 'a' })
        }
      }
      const stubs = [
        (mailer) => (mailer.send = () => 'stub'),
        (mailer) => (mailer.send = mockLikeJest(() => 'stub')),
        (mailer) => sinon.stub(mailer, 'send').returns('stub'),
      ]
      for (const stub of stubs) {
        const mailer = new Mailer()
        stub(mailer)
        expect(mailer.run()).to.equal('stub')
      }
    })

    it('shows a spy each step of a recursion', () => {
      const queue = {
        left: 3,
        countDown: (from) => from && countDown(from - 1),
        drain() {
          return this.left-- && drain()
        },
      }
      const { countDown, drain } = kw.methods(queue)
      const spies = [mock.method(queue, 'countDown'), sinon.spy(queue, 'drain')]
      countDown({ from: 3 })
      drain()
      expect([spies[0].mock.callCount(), spies[1].callCount]).to.deep.equal([4, 4])
    })

    it('gives an heir as this, unless the heir holds the wrapper itself', () => {
      const { Store, calls } = createStore()
      Store.prototype.named = kw(Store.prototype, 'find')
      const store = new Store()
      const map = new Map()
      const facade = Object.create(map)
      facade.set = kw(map, 'set', ['key', 'value'])
      for (let id = 0; id < HOT; id++) {
        store.named({ id })
        expect(calls.pop()[0]).to.equal(store)
        expect(facade.set({ value: id, key: 'k' }).get('k')).to.equal(id)
      }
    })
  })

  describe(`layers in any order, in ${name}`, () => {
    const STEPS = {
      ...LAYERS,
      dropThis,
      'kw of the method': (holder) => void (holder.find = kw(holder, 'find', ['id', 'limit?'])),
      'kw with no list': (holder) => void (holder.find = kw(holder, 'find')),
      'kw of the function': (holder) => void (holder.find = kw(holder.find, ['id', 'limit?'])),
      subclass: undefined,
    }

    /** Builds the stack on an object. A subclass is an heir whose method calls `super`. */
    function build(steps) {
      const { Store, calls } = createStore()
      let holder = new Store()
      const receivers = [holder]
      holder.find = kw(holder, 'find', ['id', 'limit?'])
      for (const step of steps) {
        if (step === 'sinon' && holder.find.isSinonProxy) continue
        if (STEPS[step]) STEPS[step](holder, holder)
        else {
          holder = {
            __proto__: holder,
            find(...args) {
              return super.find(...args)
            },
          }
          receivers.push(holder)
        }
      }
      // A layer that fixes or drops `this` leaves the choice to those below it.
      const keepsThis = !steps.some((step) => step === 'bind' || step === 'dropThis')
      return { holder, calls, receivers: keepsThis ? [holder] : receivers }
    }

    it('call the function once, with the right this and values, or refuse', () => {
      let [all, called] = [0, 0]
      const steps = fc.array(fc.constantFrom(...Object.keys(STEPS)), { minLength: 1, maxLength: 5 })
      const property = fc.property(steps, (given) => {
        all++
        let stack
        try {
          stack = build(given)
        } catch (error) {
          return void expect(error).to.be.instanceOf(KwError)
        }
        const { holder, calls, receivers } = stack
        let isRefused = false
        for (let id = 0; id < 110 && !isRefused; id++) {
          try {
            holder.find(...(id % 10 ? [{ limit: 2, id }] : [id, 2]))
          } catch (error) {
            expect(error).to.be.instanceOf(KwError)
            isRefused = true
          }
          const made = calls.splice(0)
          if (isRefused ? made.length : made.length !== 1) expect.fail(`${made.length} calls`)
          if (isRefused || (id && id < 105)) continue
          expect(receivers).to.include(made[0][0])
          expect(made[0].slice(1)).to.deep.equal([id, 2])
        }
        if (!isRefused) called++
        mock.reset()
      })
      fc.assert(property, { seed: SEED, numRuns: 150 })
      expect(called / all).to.be.above(0.75)
    })
  })
}
