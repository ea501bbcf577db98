import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { Ajv } from 'ajv'
import addFormats from 'ajv-formats'
import { Ajv2020 } from 'ajv/dist/2020.js'
import { scope, type } from 'arktype'
import { expect } from 'chai'
import fc from 'fast-check'
import * as t from 'io-ts'
import { brand, kw, param } from 'keywise'
import { toolOf } from 'keywise/tool'
import * as v from 'valibot'
import { z } from 'zod'
import { canGenerateCode, echo, SEED } from '../support/helpers.js'

const ZodTree = z.object({
  a: z.number(),
  get b() {
    return z.array(ZodTree).optional()
  },
})
const Tree = t.recursion('Tree', () =>
  t.intersection([t.type({ a: t.number }), t.partial({ b: t.array(Tree) })]),
)
const ArkTree = scope({ tree: { a: 'number', 'b?': 'tree[]' } }).export().tree
const trees = [
  { a: 1 },
  { a: 1, b: null },
  { a: 1, b: [{ a: 2 }] },
  { a: 1, b: [{ a: 2, b: null }] },
]
const shapes = [{ kind: 'x', a: 1 }, { kind: 'y', a: null }, { kind: 'y', a: 'x' }, { kind: 'y' }]

/** Each type, with JSON that it or its strict form takes. */
const CLOSABLE = [
  [String, 'x'],
  [brand('Size', Number), 1.5],
  [Boolean, true],
  [Date, '2030-03-09T12:00:00Z', '2030-03-09T12:00:00.5+01:00'],
  [t.Int, 1],
  [t.keyof({ x: null, y: null }), 'x'],
  [t.union([t.literal(1), t.literal(2), t.undefined]), 2],
  [t.union([t.null, t.readonlyArray(t.string)]), null, ['x']],
  [t.strict({ a: t.union([t.number, t.undefined]) }), {}, { a: 1 }, { a: null }],
  [t.record(t.keyof({ a: null }), t.string), { a: 'x' }],
  [Tree, ...trees],
  [z.number().int().min(0).max(9), 9],
  [z.string().min(1).transform(Number), 'x'],
  [z.literal('x'), 'x'],
  [z.enum(['x', 'y']).nullable(), 'y', null],
  [z.tuple([z.strictObject({ a: z.number().optional() })]), [{}], [{ a: null }]],
  [z.object({ a: z.number() }).meta({ id: 'Tree' }), { a: 1 }],
  [
    z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('x'), a: z.number() }),
      z.object({ kind: z.literal('y'), a: z.string().optional() }),
    ]),
    ...shapes,
  ],
  [ZodTree, ...trees],
  [toStandardJsonSchema(v.array(v.pipe(v.number(), v.maxValue(1)))), [1]],
  [type('string <= 1 | boolean'), 'x', false],
  [ArkTree, ...trees],
]
/** These have no strict form, or one that only comes near. */
const OPEN = [
  [undefined, 1, null],
  [Array, [1]],
  [t.tuple([t.string, t.number]), ['x', 1]],
  [Object, {}, []],
  [t.record(t.string, t.number), { a: 1 }],
  [z.json(), { a: [null] }],
]
const COLLECTED = [
  [undefined],
  [z.strictObject({ extra: z.number().optional() })],
  [t.record(t.string, t.number)],
]

const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(null, 0, 1, 1.5, 10, '', 'x', 'xy', true),
    fc.array(tie('json'), { maxLength: 2 }),
    fc.dictionary(fc.constantFrom('a', 'b', 'kind'), tie('json'), { noNullPrototype: true }),
  ),
}))

const scenarios = (strict) =>
  fc
    .record({
      entries: fc.array(
        fc.tuple(fc.constantFrom(...CLOSABLE, ...(strict ? [] : OPEN)), fc.constantFrom('', '?')),
        { minLength: 1, maxLength: 3 },
      ),
      hasRest: fc.boolean(),
      collected: fc.option(fc.constantFrom(...COLLECTED), { freq: 2 }),
      options: fc.constantFrom(
        {},
        {},
        { unknown: 'ignore' },
        { missing: 'undefined' },
        { ordered: true },
      ),
    })
    .chain((plan) => {
      const mostly = (arbitrary, other) => fc.oneof({ arbitrary, weight: 5 }, other)
      const fields = plan.entries.map(([[, ...good]], at) => {
        const value = mostly(fc.constantFrom(...good), json)
        const isRest = plan.hasRest && at === plan.entries.length - 1
        const given = isRest ? mostly(fc.array(value, { maxLength: 2 }), json) : value
        return mostly(
          fc.tuple(fc.constant(`p${at}`), given),
          fc.tuple(fc.constantFrom('extra', 'zz'), json),
        )
      })
      const input = fc.tuple(...fields).map((entries) => Object.fromEntries(entries.reverse()))
      return fc.tuple(
        fc.constant(plan),
        fc.array(mostly(input, json), { minLength: 25, maxLength: 25 }),
      )
    })

function wrap({ entries, hasRest, collected, options }) {
  const list = entries.map(([[declared], mark], at) =>
    param(hasRest && at === entries.length - 1 ? `...p${at}` : `p${at}${mark}`, declared, {}),
  )
  if (collected) list.unshift(param('**others', collected[0], {}))
  return kw(echo, list, options)
}

/** `null` for a parameter that is not required means omitted, though the schema does not say so. */
function withoutOmitted(input, { properties, required }) {
  if (!input || typeof input !== 'object' || Array.isArray(input)) return input
  const isOmitted = ([name, value]) =>
    value === null && /^p\d/.test(name) && name in properties && !required.includes(name)
  return Object.fromEntries(Object.entries(input).filter((entry) => !isOmitted(entry)))
}

// Ajv compiles each schema to code.
;(canGenerateCode ? describe : describe.skip)("a tool's JSON Schema", () => {
  const validators = { 'draft-07': Ajv, 'draft-2020-12': Ajv2020 }
  for (const [target, Validator] of Object.entries(validators)) {
    for (const strict of [false, true]) {
      it(`accepts in Ajv what validate accepts: ${target}${strict ? ', strict' : ''}`, () => {
        const ajv = addFormats(new Validator({ strictTuples: false, allowUnionTypes: true }))
        const counts = { true: 0, false: 0 }
        const property = fc.property(scenarios(strict), ([plan, inputs]) => {
          const { inputSchema, execute } = toolOf(wrap(plan), { strict })
          const { jsonSchema, validate } = inputSchema['~standard']
          const schema = jsonSchema.input({ target })
          const accepts = ajv.compile(schema)
          for (const input of inputs) {
            const { issues } = validate(input)
            const meant = strict ? input : withoutOmitted(input, schema)
            expect(!issues, JSON.stringify({ input, issues, schema })).to.equal(accepts(meant))
            if (!issues) expect(execute(input)).to.be.an('array')
            counts[!issues]++
          }
        })
        fc.assert(property, { seed: SEED, numRuns: 150, endOnFailure: true })
        expect(Math.min(counts.true, counts.false)).to.be.above(500)
      })
    }
  }
})
