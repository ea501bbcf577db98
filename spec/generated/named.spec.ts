// The run time of names-only files, with the stored data written out.
import { gzipSync } from 'node:zlib'
import { runInNewContext } from 'node:vm'
import { expect, use } from 'chai'
import fc from 'fast-check'
import { kw, KwError, overload, signatureOf } from 'keywise'
import { keywiseChai } from 'keywise/chai'
import { invoke, match } from 'keywise/fp'
import { named, namedMethods } from 'keywise/generated'
import { bundle } from '../support/bundle.js'
import {
  canGenerateCode,
  echo,
  expectProblems,
  refusal,
  runModule,
  SEED,
  withPollution,
} from '../support/helpers.js'

use(keywiseChai)

const WARM_UP = 100
const wrap = (lists, fn = echo, more = {}) =>
  named({ format: 2, name: 'f', lists, find: () => fn, ...more })

describe('the small binder', () => {
  const LABELS = ['a', 'b', 'cost', '__proto__', 'toString', '"\'`\\${x}\u2028*/\n']
  const NAMES = [...LABELS, 'cots', 'stranger']

  function toDice(stream) {
    const below = (count) => stream.next().value % count
    return { below, oneIn: (count) => !below(count), pick: (items) => items[below(items.length)] }
  }

  /** Marks and a rest in the middle come only with `isPlain` off, since `kw` has no such list. */
  function makeList({ below, oneIn }, isPlain) {
    const labels = LABELS.filter(() => oneIn(2))
    if (oneIn(2)) labels.reverse()
    const restAt = oneIn(2) ? -1 : isPlain ? labels.length - 1 : below(labels.length + 1)
    return labels.map((name, at) => {
      if (at === restAt) return `...${name}`
      if (!(restAt >= 0 && at > restAt) && oneIn(2)) return `${name}?`
      const mark = oneIn(2) ? 'refusesUndefined' : 'refusesArray'
      return !isPlain && oneIn(3) ? { label: name, [mark]: true } : name
    })
  }

  /** No two values are equal, since overloads that agree only by chance are a limit of their own. */
  const makeValue = ({ pick }) => pick([[{}], [{}, {}], [], {}, {}, Symbol(), Symbol(), undefined])

  function makeNames(dice, lists) {
    const labels = dice.pick(lists).map((entry) => entry.label ?? entry)
    const keys = labels
      .filter((label) => !dice.oneIn(label.endsWith('?') ? 2 : 12))
      .map((label) => label.replace(/^\.\.\.|\?$/g, ''))
    if (dice.oneIn(4)) keys.push(dice.pick(NAMES))
    if (dice.oneIn(2)) keys.reverse()
    return Object.fromEntries(keys.map((key) => [key, makeValue(dice)]))
  }

  const describeProblems = (problems) =>
    problems.map(({ code, parameter, suggestion, reasons }) => [
      code,
      parameter,
      suggestion,
      reasons?.map(describeProblems),
    ])

  function outcomeOf(act) {
    try {
      return { values: act() }
    } catch (error) {
      if (!(error instanceof KwError)) throw error
      return { problems: describeProblems(error.problems) }
    }
  }

  function expectSame(actual, expected) {
    expect(actual).to.deep.equal(expected)
    if (actual.values) expect(actual.values).to.have.ordered.members(expected.values)
  }

  const unwrap = (either) => {
    if (either._tag === 'Left') throw either.left
    return either.right
  }

  const forSeeds = (numRuns, test) =>
    fc.assert(
      fc.property(fc.infiniteStream(fc.noBias(fc.nat())), (stream) => test(toDice(stream))),
      { seed: SEED, numRuns },
    )

  it("binds as kw does with a list that starts with '*'", () => {
    forSeeds(300, (dice) => {
      const list = makeList(dice, true)
      if (!list.length || list[0].startsWith('...')) return
      const [small, general] = [wrap([list]), kw((...got) => got, ['*', ...list])]
      for (let call = 0; call < 5; call++) {
        const names = makeNames(dice, [list])
        expectSame(
          outcomeOf(() => small(names)),
          outcomeOf(() => general(names)),
        )
      }
    })
  })

  it('chooses among overloads as the general binder does, cold and hot', () => {
    const seen = { bound: 0, fast: 0, ambiguous: 0, 'no-overload': 0 }
    forSeeds(250, (dice) => {
      const lists = Array.from({ length: 1 + dice.below(3) }, () => makeList(dice, false))
      let stack
      const f = wrap(lists, (...got) => (stack === '' && (stack = new Error().stack), got))
      const calls = Array.from({ length: 12 }, () => makeNames(dice, lists))
      const expected = calls.map((names) => outcomeOf(() => unwrap(match(f, names))))
      const compare = (at) =>
        expectSame(
          outcomeOf(() => f(calls[at])),
          expected[at],
        )
      for (const at of calls.keys()) compare(at)
      for (const { problems } of expected) if (problems?.[0][0] in seen) seen[problems[0][0]]++

      const usual = calls.find((_, at) => expected[at].values)
      if (!usual) return
      for (let count = 0; count < 2 * WARM_UP; count++) f(usual)
      stack = ''
      f(usual)
      seen.bound++
      if (/eval at /.test(stack.split('\n')[2])) seen.fast++
      for (const at of calls.keys()) compare(at)
      for (const key of Object.keys(usual)) {
        const near = { ...usual, [key]: makeValue(dice) }
        expectSame(
          outcomeOf(() => f(near)),
          outcomeOf(() => unwrap(match(f, near))),
        )
      }
    })
    expect(seen.fast).to.equal(canGenerateCode ? seen.bound : 0)
    for (const key of ['bound', 'ambiguous', 'no-overload']) expect(seen[key], key).to.be.above(5)
  })

  it('binds with code generation forbidden, which it tries once', () => {
    const printed = runModule(
      `let attempts = 0
      globalThis.Function = new Proxy(Function, { construct: (F, args) => (attempts++, new F(...args)) })
      const { named } = await import('keywise/generated')
      let sum = 0
      for (const name of ['f', 'g']) {
        const f = named({ format: 2, name, lists: [['a', 'b']], find: () => (a, b) => a - b })
        for (let call = 0; call < 500; call++) sum += f({ b: 1, a: 3 })
      }
      console.log(attempts, sum)`,
      '--disallow-code-generation-from-strings',
    )
    expect(printed).to.equal('1 2000')
  })
})

for (const [state, calls] of Object.entries({ cold: 0, hot: WARM_UP })) {
  describe(`a ${state} wrapper that takes only names`, () => {
    function warmed(lists, names, ...more) {
      const f = wrap(lists, ...more)
      for (let call = 0; call < calls; call++) f(names)
      return f
    }

    it('never reads a value as names', () => {
      const f = warmed([['file', 'data']], { file: 'a', data: 1 })
      expect(f({ file: 'a', data: { data: [1] } })).to.deep.equal(['a', { data: [1] }])
    })

    it('may be called with nothing if every name is optional', () => {
      const f = warmed([['a?', '...b']], {})
      expect([f(), f(undefined), f({}), f({ a: undefined })]).to.deep.equal([[], [], [], []])
      expectProblems(() => f(null), 'surplus')
      expectProblems(() => warmed([['a']], { a: 1 })(), 'missing a')
    })

    it('refuses any other call, at the line that made it, and points to the original', () => {
      const f = warmed([['a']], { a: 1 })
      const instance = Object.assign(new (class {})(), { a: 1 })
      for (const args of [[1], [[1]], [instance], [{ a: 1 }, 2], [1, { a: 1 }], ['a'], [echo]]) {
        const error = refusal(() => f(...args))
        expect(error.message).to.include('For positions, call the original')
        expect(error.stack.split('\n    at ')[1]).to.include('named.spec')
      }
    })

    it('takes only own enumerable keys, from a plain object of any realm', () => {
      const f = warmed([['a', 'b?']], { a: 1, b: 2 })
      expect(withPollution({ b: 9, label: 'x' }, () => f({ a: 1 }))).to.deep.equal([1])
      expect(withPollution({ b: 9 }, () => [f({ a: 1 }), f({ a: 1, b: 2 })])).to.deep.equal([
        [1],
        [1, 2],
      ])
      expectProblems(() => f({ __proto__: { b: 9 }, a: 1 }), 'surplus')
      expect(f(Object.defineProperty({ a: 1 }, 'b', { value: 9 }))).to.deep.equal([1])
      expect(f(runInNewContext('({ b: 2, a: 1 })'))).to.deep.equal([1, 2])
      expect(f({ __proto__: null, b: 2, a: 1 })).to.deep.equal([1, 2])
    })

    it('reads each value once', () => {
      const f = warmed([['a']], { a: 1 })
      let reads = 0
      expect(
        f(Object.defineProperty({}, 'a', { enumerable: true, get: () => ++reads })),
      ).to.deep.equal([1])
      expect(reads).to.equal(1)
    })

    it('keeps the limits on problems and on rest values', () => {
      const f = warmed([['...a']], { a: [1] })
      expectProblems(() => f({ a: Array(65_536).fill(0) }), 'limit')
      const strangers = Object.fromEntries(Array.from({ length: 25 }, (_, at) => [`key${at}`, 0]))
      const { problems, omitted } = refusal(() => f(strangers))
      expect([problems.length, omitted]).to.deep.equal([20, 5])
    })

    it('passes this on, and constructs a class with or without new', () => {
      const self = warmed([['a']], { a: 1 }, function () {
        return this
      })
      expect([self.call('x', { a: 1 }), self({ a: 1 })]).to.deep.equal(['x', undefined])

      class Point {
        constructor(public x) {}
      }
      const Named = warmed([['x']], { x: 1 }, Point, { constructs: true })
      class Sub extends Named {}
      for (const made of [Named({ x: 2 }), new Named({ x: 2 }), new Sub({ x: 2 })]) {
        expect(made).to.be.instanceOf(Named).and.instanceOf(Point).and.have.property('x', 2)
      }
      expect(new Sub({ x: 2 })).to.be.instanceOf(Sub)
      expect([Named.name, Named.length]).to.deep.equal(['Point', 1])
    })

    it('looks a method up at each call, and can take its place', () => {
      const owner = { run: (a) => ['old', a] }
      const { run } = namedMethods({
        format: 2,
        name: 'kwJob',
        methods: [{ name: 'run', lists: [['a']] }],
      })(owner)
      for (let call = 0; call < calls; call++) run({ a: 1 })
      owner.run = (a) => ['new', a]
      expect(run({ a: 1 })).to.deep.equal(['new', 1])
      owner.run = run
      expect(owner.run({ a: 1 })).to.deep.equal(['old', 1])
    })
  })
}

describe('a wrapper that takes only names', () => {
  const f = wrap([['key', 'size?', '...fields', 'done']])

  it('is known to signatureOf, match, invoke and the chai plugin', () => {
    const names = { done: 'd', fields: [1, 2], key: 'k' }
    expect(String(signatureOf(f))).to.equal('f(*, key, size?, ...fields, done)')
    expect(signatureOf(wrap([['a', 'b?', '...c']])).parameters).to.deep.equal(
      signatureOf(kw(echo, ['*', 'a', 'b?', '...c'])).parameters,
    )
    expect(match(f, names).right).to.deep.equal(['k', undefined, 1, 2, 'd'])
    expect(invoke(f, names).right).to.deep.equal(['k', undefined, 1, 2, 'd'])
    expect(invoke(f, ['k']).left.problems[0].code).to.equal('surplus')
    expect(f).withArgs(names).to.bindTo(names)
    expect(f).withArgs({ key: 1 }).to.refuse('missing', 'done')
  })

  it('is its own wrapper, and takes no other list or overload', () => {
    expect(kw(f)).to.equal(f)
    expect(kw.methods({ f }).f).to.equal(f)
    for (const use of [() => kw(f, ['a']), () => kw(f, { ordered: true }), () => overload(f)]) {
      expect(refusal(use).message).to.include('Wrap the original')
    }
  })

  it('is refused while its function is absent, and finds it later', () => {
    const module = {}
    const late = named({ format: 2, name: 'late', lists: [['a']], find: () => module.inner.late })
    expect(refusal(() => late({ a: 1 })).message).to.include('declared, but absent')
    module.inner = { late: echo }
    expect(late({ a: 1 })).to.deep.equal([1])
  })

  it('adds at most 3,000 gzipped bytes to a bundle', () => {
    const text = bundle(`import { named } from 'keywise/generated'
      const chunk = (array, size = 1) => array.slice(size)
      export const f = named({ format: 2, name: 'chunk', lists: [['array', 'size?']], find: () => chunk })`)
    expect(gzipSync(text).length).to.be.at.most(3000)
  })
})
