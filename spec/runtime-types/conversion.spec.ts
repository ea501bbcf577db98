import { type } from 'arktype'
import { expect } from 'chai'
import { brand, define, kw, param } from 'keywise'
import { invoke } from 'keywise/fp'
import * as v from 'valibot'
import { z } from 'zod'
import { z as z3 } from 'zod-3'
import { echo, expectProblems, refusal } from '../support/helpers.js'

const call = (declared, value) => kw(echo, [param('p', declared)])({ p: value })[0]

describe('a schema that coerces', () => {
  const validate = (value) => ({ value: Number(value) })
  const numbers = {
    'z.coerce': z.coerce.number(),
    'z.coerce of zod 3': z3.coerce.number().optional(),
    'z.preprocess': z.preprocess(Number, z.number()),
    'z.preprocess of zod 3': z3.preprocess(Number, z3.number()),
    'z.unknown': z.unknown().transform(Number),
    lazy: z.lazy(() => z.coerce.number()),
    catch: z.number().catch(2),
    'v.unknown': v.pipe(v.unknown(), v.transform(Number)),
    'v.fallback': v.fallback(v.number(), 2),
    arktype: type('unknown').pipe(Number),
    'another library': { '~standard': { version: 1, vendor: 'test', validate } },
  }
  for (const [name, schema] of Object.entries(numbers)) {
    it(`gives the function only its own kind: ${name}`, () => {
      const f = kw(echo, [param('page', schema)])
      expect(f(2)).to.deep.equal([2])
      expectProblems(() => f('2'), 'type page')
      expectProblems(() => f(null), 'type page')
      expectProblems(() => brand('Page', schema)('2'), 'type Page')
      expectProblems(() => define([param('page', schema)], echo)('2'), 'type page')
      expect(invoke(f, ['2']).right).to.deep.equal([2])
    })
  }

  it('routes by that kind', () => {
    const f = kw(echo, [z.coerce.boolean(), z.coerce.string()])
    expect(f('bob', true)).to.deep.equal([true, 'bob'])
  })

  it('refuses what would become a date, or the text "undefined"', () => {
    const date = new Date()
    expect(call(z.coerce.date(), date)).to.equal(date)
    for (const value of ['2030-01-02', 5, [2030]]) {
      expectProblems(() => call(z.coerce.date(), value), 'type p')
    }
    expectProblems(() => call(z.coerce.string(), undefined), 'type p')
  })

  it('is found inside an object', () => {
    for (const zod of [z, z3]) {
      const schema = zod.object({
        pages: zod.array(zod.coerce.number()),
        size: zod.number().default(1),
      })
      expect(call(schema, { pages: [1], extra: 1 })).to.deep.equal({ pages: [1], extra: 1 })
      const [{ path, message }] = refusal(() => call(schema, { pages: [1, '2'] })).problems
      expect(path).to.deep.equal(['pages', 1])
      expect(message).to.include('a number')
    }
  })

  it('is found in a part that earlier calls have not reached', () => {
    const query = z3.object({ at: z3.object({ page: z3.coerce.number() }).optional() })
    const f = kw(echo, [param('p', query)])
    f({ p: {} })
    expectProblems(() => f({ p: { at: { page: '2' } } }), 'type p')
  })

  it('is told from a transform beside it', () => {
    const schema = z.object({ id: z.string().transform(Number), page: z.coerce.number() })
    expect(call(schema, { id: '1', page: 2 })).to.deep.equal({ id: '1', page: 2 })
    expect(refusal(() => call(schema, { id: '1', page: '2' })).problems[0].path).to.deep.equal([
      'page',
    ])
  })

  it('has the zero of that kind', () => {
    const f = kw(echo, [z.coerce.number(), z.coerce.string()], { missing: 'zero' })
    expect(f()).to.deep.equal([0, ''])
  })
})

describe('a schema that declares its input', () => {
  it('passes that input on, whatever it would become', () => {
    const cases = [
      [z.union([z.string(), z.number()]).transform(Number), '2'],
      [
        z
          .string()
          .nullable()
          .transform((text) => text ?? ''),
        null,
      ],
      [z.number().default(1), undefined],
      [z.stringbool(), 'true'],
      [z.object({ href: z.string(), any: z.unknown().optional() }), new URL('http://localhost')],
      [v.pipe(v.union([v.string(), v.number()]), v.transform(Number)), '2'],
      [type('string | number').pipe(Number), '2'],
    ]
    for (const [schema, value] of cases) expect(call(schema, value)).to.equal(value)
  })

  const converting = [
    [z.string().transform(Number), 5],
    [z3.string().transform(Number).optional(), 5],
    [z.stringbool(), true],
    [z.object({ n: z.string().transform(Number) }), { n: 5 }],
    [z3.object({ n: z3.string().transform(Number) }), { n: 5 }],
    [v.pipe(v.string(), v.toNumber()), 5],
    [type('string.numeric.parse'), 5],
  ]

  it('takes its output as a default, or from a factory', () => {
    for (const [schema, value] of converting) {
      for (const options of [{ default: value }, { factory: () => value }]) {
        const f = kw(echo, [param('n', schema, options)])
        expect([f(), invoke(f, {}).right]).to.deep.equal([[value], [value]])
      }
    }
  })

  it('still refuses a wrong default if it converts nothing', () => {
    const schemas = [z.number().max(3), z3.string().refine(Boolean), v.pipe(v.string(), v.trim())]
    for (const schema of [...schemas, z.coerce.string(), type('string')]) {
      expectProblems(() => kw(echo, [param('n', schema, { default: 5 })]), 'declaration n')
    }
  })
})

describe('a reflected schema', () => {
  /** What swc records for a type that shares its name with a constant. */
  function reflecting(...types) {
    class Store {
      find(name, id) {
        return [name, id]
      }
    }
    Reflect.defineMetadata('design:paramtypes', types, Store.prototype, 'find')
    return kw(new Store(), 'find')
  }

  it('takes its output in a direct call, and still decodes outside data', () => {
    const find = reflecting(String, z.string().transform(Number))
    expect(find('a', 5)).to.deep.equal(['a', 5])
    expect(invoke(find, ['a', '5']).right).to.deep.equal(['a', 5])
    expectProblems(() => find(true, { id: 5 }), 'type name')
  })

  it('checks as ever if it converts nothing', () => {
    expectProblems(() => reflecting(String, z.uuid())('a', 5), 'type id')
  })
})

describe('a lazy schema', () => {
  const unions = {
    'zod 4': z.lazy(() => z.union([z.number(), z.string().transform(Number)])),
    'zod 3': z3.lazy(() => z3.union([z3.number(), z3.string().transform(Number)])),
    valibot: v.lazy(() => v.union([v.number(), v.pipe(v.string(), v.transform(Number))])),
  }
  for (const [name, schema] of Object.entries(unions)) {
    it(`acts as it would with no lazy: ${name}`, () => {
      expect(call(schema, '3')).to.equal('3')
      expect(invoke(kw(echo, [param('p', schema)]), { p: '3' }).right).to.deep.equal([3])
      expect(refusal(() => call(schema, true)).message).not.to.include('lazy')
    })
  }

  it('may hold itself, use a later constant, or make new parts without end', () => {
    const Count = z.union([z.number(), z.string().transform(Number)])
    const early = kw(echo, [
      param(
        'p',
        z.lazy(() => Tree),
      ),
    ])
    const Tree = z.lazy(() => z.object({ n: Count, kids: z.array(Tree) }))
    const endless = () => z.lazy(() => z.object({ n: z.number(), kids: z.array(endless()) }))
    const tree = { n: '1', kids: [{ n: 2, kids: [] }] }
    expect(early({ p: tree })[0]).to.equal(tree)
    expect(call(endless(), tree.kids[0])).to.equal(tree.kids[0])
  })
})
