import { expect } from 'chai'
import fc from 'fast-check'
import * as t from 'io-ts'
import { brand, kw, param } from 'keywise'
import { invoke } from 'keywise/fp'
import * as v from 'valibot'
import { z } from 'zod'
import { z as z3 } from 'zod-3'
import { echo, SEED, withPollution } from '../support/helpers.js'
import { DateFromText } from './codecs.js'

const WARM_UP_CALLS = 20
const NOW = Symbol('the time of the call')
const Size = brand('Size', z.number())

/** Each type, with values that it takes. */
const TYPES = [
  [undefined, 1, null, { a: 1 }],
  [Number, 1, NaN],
  [String, 'x'],
  [Date, '2030-03-09', new Date(0)],
  [Size, 1, Size(2)],
  [z.number(), 1, -0],
  [z.boolean().nullable(), true, null],
  [z.string().default('none'), 'x'],
  [z.string().trim().min(1), ' x '],
  [z.coerce.number(), '1', null],
  [z.string().transform(() => undefined), 'x'],
  [z.object({ a: z.number() }), { a: 1, b: 2 }],
  [z.string().refine((text) => new URL(text)), 'http://localhost'],
  [z3.number().max(9), 1],
  [v.optional(v.string(), 'none'), 'x'],
  [t.Int, 1],
  [DateFromText, '2030-03-09'],
]
const ODD_VALUES = [undefined, null, 1, 1.5, Infinity, '', 'x', true, {}, Size(1)]

const entry = fc.record({
  type: fc.constantFrom(...TYPES),
  options: fc.constantFrom({}, {}, { optional: true }, { default: undefined }),
  hasAlias: fc.boolean(),
  hasFactory: fc.boolean(),
})

const scenario = fc
  .record({
    entries: fc.array(entry, { maxLength: 6 }),
    marker: fc.constantFrom('', '', '', '/', '*', 'partial'),
    options: fc.constantFrom({}, {}, { missing: 'zero' }, { unknown: 'ignore' }, { check: false }),
    from: fc.constantFrom('json', 'tool'),
  })
  .chain((plan) => {
    const fields = plan.entries.map(({ type: [, ...good] }, at) =>
      fc.tuple(
        fc.oneof(
          { arbitrary: fc.constant(`p${at}`), weight: 9 },
          fc.constantFrom(`alias${at}`, 'p0', 'x'),
        ),
        fc.oneof(
          { arbitrary: fc.constantFrom(...good), weight: 6 },
          fc.constantFrom(...ODD_VALUES),
        ),
      ),
    )
    const input = fc
      .tuple(...fields)
      .chain((all) => fc.shuffledSubarray(all, { minLength: Math.max(0, all.length - 1) }))
      .map(Object.fromEntries)
    return fc.record({ plan: fc.constant(plan), inputs: fc.array(input, { minLength: 8 }) })
  })

function wrap({ entries, marker, options }) {
  const list = entries.map(({ type: [declared], options, hasAlias, hasFactory }, at) => {
    const aliases = hasAlias ? [`alias${at}`] : []
    const made = hasFactory && !declared ? { factory: () => at } : options
    return param(`p${at}`, declared, { ...made, aliases })
  })
  if (list.length > 1 && (marker === '/' || marker === '*')) list.splice(1, 0, marker)
  const wrapper = kw(echo, list, options)
  const isFixable = marker === 'partial' && entries.length && !entries[0].type[0]
  return isFixable ? wrapper.partial('fixed') : wrapper
}

/** The zero of `Date` is the time of the call, which two calls need not share. */
function outcomeOf(call) {
  const start = Date.now()
  const { left, right } = call()
  const isNow = (value) => value instanceof Date && start <= +value && +value <= Date.now()
  if (left) return { tag: 'Left', message: left.message, problems: left.problems }
  return { tag: 'Right', values: right.map((value) => (isNow(value) ? NOW : value)) }
}

function heat(wrapper, from) {
  for (let call = 0; call < WARM_UP_CALLS; call++) invoke(wrapper, 0, { from })
  return wrapper
}

describe('a hot invoke', () => {
  it('gives what a cold one gives', () => {
    const counts = { Left: 0, Right: 0 }
    const property = fc.property(scenario, ({ plan, inputs }) => {
      const { from } = plan
      const hot = heat(wrap(plan), from)
      for (const input of inputs) {
        const cold = outcomeOf(() => invoke(wrap(plan), input, { from }))
        expect(outcomeOf(() => invoke(hot, input, { from }))).to.deep.equal(cold)
        counts[cold.tag]++
      }
    })
    fc.assert(property, { seed: SEED, numRuns: 400 })
    expect(Math.min(counts.Left, counts.Right)).to.be.above(800)
  })

  it('does take the fast path, which needs no safeParse', () => {
    const digit = z.number().max(9)
    const f = heat(kw(echo, [param('n', digit)]), 'json')
    Object.defineProperty(digit, 'safeParse', { value: () => expect.fail('parsed') })
    expect(invoke(f, { n: 1 }).right).to.deep.equal([1])
  })

  it('reads only own names', () => {
    const f = heat(kw(echo, ['a', 'b?']), 'json')
    const result = withPollution({ b: 2, 1: 2 }, () => invoke(f, { a: 1 }))
    expect(result.right).to.deep.equal([1])
  })
})
