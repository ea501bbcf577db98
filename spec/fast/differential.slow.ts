import { runInNewContext } from 'node:vm'
import { expect } from 'chai'
import fc from 'fast-check'
import * as t from 'io-ts'
import * as main from 'keywise'
import * as jitless from 'keywise/jitless'
import {
  canGenerateCode,
  captureWarnings,
  SEED,
  withoutStacks,
  withPollution,
} from '../support/helpers.js'

const { brand, KwError, param } = main
const WARM_UP = 100
const FOREIGN_PROTOTYPE = runInNewContext('Object.prototype')

const Foo = brand('Foo', t.number)
const Anything = brand('Anything')
const LABELS = ['a', 'b', '__proto__', 'toString', '"\'`\\', '${x}\u2028*/\n', '0', '");throw 1;//']
const TYPES = [
  [undefined, 1],
  [undefined, 'x'],
  [Number, 2],
  [t.string, 'y'],
  [Map, new Map([[1, 2]])],
  [t.UnknownRecord, { key: 1 }],
  [Foo, Foo(3)],
  [Foo, 4],
  [Anything, Anything(null)],
]
const VALUES = [
  undefined,
  null,
  Anything(undefined),
  [5],
  Object.create({ a: 1 }),
  ...TYPES.map(([, value]) => value),
]

const rarely = (arbitrary, otherwise = undefined) =>
  fc.oneof({ weight: 4, arbitrary: fc.constant(otherwise) }, { weight: 1, arbitrary })

const parameter = fc.record({
  typed: fc.constantFrom(...TYPES),
  style: fc.constantFrom('required', 'required', 'optional', 'optional', 'default', 'factory'),
  hasAlias: rarely(fc.constant(true)),
})

const scenario = fc.record({
  parameters: fc.oneof(
    { weight: 6, arbitrary: fc.array(parameter, { minLength: 1, maxLength: 8 }) },
    { weight: 1, arbitrary: fc.array(parameter, { minLength: 33, maxLength: 40 }) },
  ),
  ending: rarely(fc.constantFrom(['...rest'], [param('...rest', Number)], ['*', 'last?'], ['/'])),
  form: fc.constantFrom('function', 'method', 'class', 'partial'),
  options: fc.record({
    unknown: rarely(fc.constantFrom('ignore', 'ignore', 'warn')),
    missing: rarely(fc.constantFrom('undefined', 'zero')),
    ordered: rarely(fc.constant(true)),
    check: rarely(fc.constant(false)),
  }),
  dice: fc.infiniteStream(fc.noBias(fc.nat())),
})

const labelOf = (index) => LABELS[index] ?? `p${index}`

function build({ kw }, { parameters, ending = [], form, options }, log) {
  const list = parameters.map(({ typed: [type, value], style, hasAlias }, index) =>
    param(labelOf(index), type, {
      aliases: hasAlias ? [`alias${index}`] : [],
      optional: style === 'optional',
      ...(style === 'default' && { default: value }),
      ...(style === 'factory' && { factory: () => (log.push(`made ${index}`), value) }),
    }),
  )
  list.push(...ending)
  const see = (self, got) => log.push({ self, got }) && log.onCall?.()
  function fn(...got) {
    see(new.target ? 'new' : this, got)
  }
  class Class {
    constructor(...got) {
      see(new.target.name, got)
    }
  }
  if (form === 'method')
    return kw(Object.defineProperty({ isOwner: true }, 'fn', { value: fn }), 'fn', list, options)
  const wrapper = kw(form === 'class' ? Class : fn, list, options)
  return form === 'partial'
    ? wrapper.partial(parameters[0].typed[1], ...(ending[0] === '/' ? [] : [{}]))
    : wrapper
}

/** A call that is meant to bind: some values by position, and most of the others by name. */
function plausibleCall({ parameters, form, ending, options }, below) {
  const open = [...parameters.entries()].slice(form === 'partial' ? 1 : 0)
  const positions = ending?.[0] === '/' ? open.length : below(open.length + 1)
  const values = open.slice(0, positions).map(([, { typed }]) => typed[1])
  const names = open
    .slice(positions)
    .filter(([, { style }]) => style === 'required' || below(2))
    .map(([index, { typed, hasAlias }]) => [
      hasAlias && below(2) ? `alias${index}` : labelOf(index),
      typed[1],
    ])
  if (positions < 4 && !below(3)) values.reverse()
  if (positions === open.length && !below(3)) values.push(6)
  return { values, names: options.ordered ? names : names.reverse() }
}

const withNames = ({ values }, names) => [...values, Object.fromEntries(names)]
const toArguments = (call) => (call.names.length ? withNames(call, call.names) : call.values)

/** Calls of nearly the same shape, which a fast path must either repeat or leave to the binder. */
function* variations(call, below) {
  const pick = (items) => items[below(items.length)]
  const { values, names } = call
  const plain = Object.fromEntries(names)
  const hidden = names.slice(0, 1).map(([key, value]) => [key, { value }])
  yield withNames(call, names.toReversed())
  yield withNames(call, names.slice(1))
  yield withNames(call, [...names, ['stranger', 1]])
  yield [...values, Object.assign(Object.create(null), plain)]
  yield [...values, Object.setPrototypeOf({ ...plain }, FOREIGN_PROTOTYPE)]
  yield [...values, Object.create(plain)]
  yield [...values, Object.setPrototypeOf({ ...plain }, Date.prototype)]
  yield [
    ...values,
    Object.defineProperties(Object.fromEntries(names.slice(1)), Object.fromEntries(hidden)),
  ]
  yield [...values, pick(VALUES)]
  for (let count = 0; count < 4; count++) {
    const at = below(8)
    yield withNames(call, [...names, [pick([labelOf(at), `alias${at}`, 'rest']), pick(VALUES)]])
    if (names.length)
      yield withNames(call, [...names, [pick(names)[0], pick([undefined, pick(VALUES)])]])
    if (values.length)
      yield toArguments({ names, values: values.with(below(values.length), pick(VALUES)) })
  }
}

function outcomeOf(log, act) {
  log.length = 0
  try {
    withoutStacks(() => captureWarnings(act))
    return { log: [...log] }
  } catch (error) {
    if (!(error instanceof KwError)) throw error
    return { log: [...log], message: error.message, problems: error.problems }
  }
}

const ENTRIES = [
  ['generated', main, /eval at /, canGenerateCode],
  ['jitless', jitless, /jitless\.js/, true],
]

for (const [name, entry, fastFrame, hasFastPath] of ENTRIES) {
  describe(`the ${name} fast path`, () => {
    it('does exactly what the binder does', () => {
      const fastRuns = { all: 0, wide: 0, function: 0, method: 0, class: 0, partial: 0 }
      const property = fc.property(scenario, (given) => {
        const below = (count) => given.dice.next().value % count
        const log = []
        const hot = build(entry, given, log)
        const call = plausibleCall(given, below)
        const usual = toArguments(call)
        if (outcomeOf(log, () => hot(...usual)).problems) return
        for (let count = 0; count < WARM_UP; count++) hot(...usual)

        const ways = [
          (wrapper, args) => wrapper.apply('self', args),
          (wrapper, args) =>
            withPollution({ a: 9, b: 9, 0: 9, 1: 9, stranger: 9 }, () => wrapper(...args)),
          (wrapper, args) => new wrapper(...args),
          (wrapper, args) => Reflect.construct(wrapper, args, class Subclass {}),
        ]
        let isFast = false
        log.onCall = () =>
          (isFast = fastFrame.test(new Error().stack.split('\n').slice(4, 8).join()))
        hot(...usual)
        log.onCall = undefined
        for (const key of ['all', given.form, given.parameters.length > 32 && 'wide']) {
          if (key && isFast) fastRuns[key]++
        }

        // A new wrapper's first calls go to the binder.
        const cold = build(entry, given, log)
        const trials = [...variations(call, below)].map((args) => [ways[below(2)], args])
        for (const [way, args] of [...ways.map((way) => [way, usual]), ...trials]) {
          expect(outcomeOf(log, () => way(hot, args))).to.deep.equal(
            outcomeOf(log, () => way(cold, args)),
          )
        }
      })
      fc.assert(property, { seed: SEED, numRuns: 400 })
      if (hasFastPath) expect(fastRuns.all).to.be.above(200)
      for (const [key, count] of Object.entries(fastRuns))
        expect(count > 10, key).to.equal(hasFastPath)
    })

    it('keeps the limit on names that it ignores', () => {
      const f = entry.kw((a) => a, ['a?'], { unknown: 'ignore' })
      for (let count = 0; count <= WARM_UP; count++) f({ a: 1 })
      const names = Object.fromEntries(Array.from({ length: 65_536 }, (_, at) => [`k${at}`, 0]))
      expect(() => f(names)).to.throw(KwError, '65535')
    })

    it('serves several shapes of call to one wrapper', () => {
      const f = entry.kw((...got) => got, [param('a', Foo), param('b', String)])
      const shapes = [
        [1, 'x'],
        ['x', 1],
        [Foo(1), 'x'],
        ['x', Foo(1)],
        [{ a: 1, b: 'x' }],
        [1, { b: 'x' }],
        ['x', { a: 1 }],
      ]
      for (let count = 0; count < 3000; count++)
        expect(f(...shapes[count % 7])).to.deep.equal([1, 'x'])
    })
  })
}
