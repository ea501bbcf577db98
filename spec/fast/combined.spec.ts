import { expect } from 'chai'
import fc from 'fast-check'
import * as main from 'keywise'
import * as jitless from 'keywise/jitless'
import {
  canGenerateCode,
  captureWarnings,
  echo,
  expectProblems,
  SEED,
  withoutStacks,
} from '../support/helpers.js'

// Here every feature of a list meets every other. Few labels and values make near misses common.

const { brand, KwError, param } = main
const WARM_UP = 100

const Tag = brand('Tag', Number)
const LABELS = ['a', 'b', 'c', '__proto__']
const NAMES = [...LABELS, 'old0', 'old1', 'old2', 'rest', 'x', 'y']
const TYPES = [undefined, undefined, Number, String, Tag, Object]
const VALUES = [1, 1, 's', 's', Tag(2), undefined, null, {}, { x: 1 }, [], [3], ['t', 4], [5, 't']]

function toDice(stream) {
  const below = (count) => stream.next().value % count
  return { below, oneIn: (count) => !below(count), pick: (items) => items[below(items.length)] }
}

function makeList({ below, oneIn, pick }) {
  const list = Array.from({ length: 1 + below(3) }, (_, at) => {
    const label = oneIn(3) ? LABELS[0] : LABELS[at + below(2)]
    return param(label, pick(TYPES), {
      optional: oneIn(2),
      aliases: oneIn(3) ? [`old${at}`] : [],
      takesObject: oneIn(3),
      ...(oneIn(8) && { factory: () => undefined }),
    })
  })
  const insert = (entry) => list.splice(below(list.length + 1), 0, entry)
  if (oneIn(3)) insert(pick(['**more', '**more?', param('**more', Object)]))
  if (oneIn(4)) insert('/')
  if (oneIn(4)) insert('*')
  if (oneIn(3)) list.push(param('...rest', pick(TYPES), { takesObject: oneIn(3) }))
  return list
}

const makeOptions = ({ oneIn, pick }) =>
  oneIn(2)
    ? {}
    : pick([
        { route: false },
        { ordered: true },
        { unknown: 'ignore' },
        { missing: 'zero' },
        { missing: 'undefined' },
        { check: false },
      ])

const makeNames = ({ below, pick }) =>
  Object.fromEntries(Array.from({ length: below(4) }, () => [pick(NAMES), pick(VALUES)]))

function makeCall(dice) {
  const values = Array.from({ length: dice.below(3) }, () => dice.pick(VALUES))
  return dice.oneIn(4) ? values : [...values, makeNames(dice)]
}

/** The same call with one value, one name or the order of the names changed. */
function vary(call, dice) {
  const { below, oneIn, pick } = dice
  const last = call.at(-1)
  if (last?.constructor !== Object || oneIn(3))
    return call.toSpliced(below(call.length + 1), 1, pick(VALUES))
  const entries = Object.entries(last)
  const changed = pick([
    entries.toReversed(),
    entries.slice(1),
    [...entries, [pick(NAMES), pick(VALUES)]],
    [...entries, [pick([...Object.keys(last), 'x']), pick(VALUES)]],
  ])
  return call.with(-1, Object.fromEntries(changed))
}

/** Each makes a way to build one function again and again, from the same lists. */
const FORMS = {
  wrapper: ({ kw }, fn, [list], options) => kw(fn, list, options),
  partial: ({ kw }, fn, [list], options, fixed) => kw(fn, list, options).partial(...fixed),
  curry: ({ kw }, fn, [list], options, fixed) => kw(fn, list, options).partial(...fixed).curry,
  define: ({ define }, fn, [list], options) =>
    define(
      list,
      (named, of) =>
        fn(
          Object.entries(named),
          outcomeOf(() => of(String)),
        ),
      options,
    ),
  overload: ({ kw, overload }, fn, lists, options) =>
    overload(
      ...lists.map((list, at) => kw(at < 2 ? fn : (...got) => fn('other', ...got), list, options)),
    ),
}

function outcomeOf(act) {
  let result
  try {
    withoutStacks(() => captureWarnings(() => (result = act())))
  } catch (error) {
    if (!(error instanceof KwError)) throw error
    return { message: error.message }
  }
  // Serialised, so that the order of keys counts too.
  return typeof result === 'function' ? { isStep: true } : { result, text: JSON.stringify(result) }
}

const ENTRIES = [
  ['generated', main, /fastPath/, canGenerateCode],
  ['jitless', jitless, /jitless\.js/, true],
]

for (const [name, entry, fastFrame, hasFastPath] of ENTRIES) {
  describe(`the ${name} fast path, with all features of a list together`, () => {
    for (const [form, build] of Object.entries(FORMS)) {
      it(`does what the binder does for ${form}`, () => {
        let [warmed, fast] = [0, 0]
        const property = fc.property(fc.infiniteStream(fc.noBias(fc.nat())), (stream) => {
          const dice = toDice(stream)
          const given = [
            [makeList(dice), makeList(dice), makeList(dice)],
            makeOptions(dice),
            makeCall(dice),
          ]
          let stack
          const fn = (...got) => (stack === '' && (stack = new Error().stack), got)
          const create = () => build(entry, fn, ...given)
          if (outcomeOf(create).message) return
          const [hot, probe] = [create(), create()]
          const binding = Array.from({ length: 30 }, () => makeCall(dice))
            .filter((call) => outcomeOf(() => probe(...call)).result)
            .slice(0, 3)

          for (const call of binding) {
            for (let count = 0; count < WARM_UP; count++) hot(...call)
            stack = ''
            hot(...call)
            warmed++
            if (fastFrame.test(stack)) fast++
          }
          const cold = create()
          const trials = binding.flatMap((call) => [
            call,
            ...Array.from({ length: 10 }, () => vary(call, dice)),
          ])
          for (const call of trials) {
            expect(outcomeOf(() => hot(...call))).to.deep.equal(outcomeOf(() => cold(...call)))
          }
        })
        fc.assert(property, { seed: SEED, numRuns: form === 'overload' ? 900 : 300 })
        expect(warmed).to.be.above(100)
        if (hasFastPath) expect(fast / warmed).to.be.above(form === 'overload' ? 0.5 : 0.95)
      })
    }

    it('never lets a name replace a fixed positional-only value', () => {
      const f = entry.kw(echo, [param('id', String), '/', param('id?', String)]).partial('guest')
      for (let count = 0; count < 3 * WARM_UP; count++) {
        expect(f({ id: 'admin' })).to.deep.equal(['guest', 'admin'])
      }
    })

    it('misses both parameters of a shared label after calls by their aliases', () => {
      const list = [
        param('to', String, { aliases: ['host'] }),
        param('to', Number, { aliases: ['port'] }),
      ]
      const f = entry.kw(echo, list)
      for (let count = 0; count < 3 * WARM_UP; count++) f({ host: 'h', port: 1 })
      expectProblems(() => f({}), 'missing to', 'missing to')
    })
  })
}
