import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { type } from 'arktype'
import { expect } from 'chai'
import * as t from 'io-ts'
import { kw, param } from 'keywise'
import { toolOf } from 'keywise/tool'
import * as v from 'valibot'
import { z } from 'zod'
import { echo } from '../support/helpers.js'
import { expectOpenAiToTake, schemaOf, validate } from './tools.js'

const strictTool = (...list) => toolOf(kw(echo, list), { strict: true })

const Tree = z.object({
  get kids() {
    return z.array(Tree).describe('Below')
  },
  get twin() {
    return Tree.optional()
  },
})

/** Each type, with a value that it takes and, where a keyword has to go, one that only that refuses. */
const TYPES = {
  'a tuple': [z.tuple([z.string(), z.number()]), ['a', 1], [1, 'a']],
  'a tuple with a rest': [z.tuple([z.string()], z.number()), ['a', 1, 2], [1]],
  'an empty tuple': [z.tuple([]), []],
  'a tuple of io-ts': [t.tuple([t.string, t.number]), ['a', 1], [1, 'a']],
  'a tuple of arktype': [type(['string', 'number']), ['a', 1], [1, 'a']],
  'no type': [undefined, [1, 'a']],
  Array: [Array, [1, 'a']],
  'an array of anything': [type('unknown[]'), [1]],
  'a field of any value': [z.object({ a: z.any(), b: z.never().optional() }), { a: 1, b: null }],
  'two patterns': [z.string().regex(/a/).regex(/b/), 'ab', 'a'],
  'a URL': [z.url(), 'https://example.com', 'none'],
  base64: [z.base64(), 'YQ=='],
  'an intersection of scalars': [z.number().min(1).and(z.number().max(2)), 1, 3],
  'literals of two kinds': [z.literal(['a', 1]), 1],
  'a picklist': [toStandardJsonSchema(v.picklist(['a', 'b'])), 'a'],
  'an excluded value': [toStandardJsonSchema(v.pipe(v.number(), v.notValue(1))), 2, 1],
  'a default of null': [z.string().nullable().default(null), 'a'],
  'a recursive object': [Tree, { kids: [], twin: null }],
}

const expectTyped = (node) => {
  expect(node).to.have.any.keys('type', 'anyOf', '$ref')
  if (node.$ref) expect(node).to.have.all.keys('$ref')
  expect(node.format).not.to.be.oneOf(['uri', 'base64'])
  const inner = [
    node.anyOf,
    node.items,
    ...[node.properties, node.$defs].map((each) => Object.values(each ?? {})),
  ]
  inner.flat().filter(Boolean).forEach(expectTyped)
}

describe("a strict schema stays inside OpenAI's subset", () => {
  for (const [name, [declared, good, bad]] of Object.entries(TYPES)) {
    it(`for ${name}`, () => {
      for (const label of ['a', 'a?']) {
        const tool = strictTool(param(label, declared, { description: 'Text' }))
        expectOpenAiToTake(tool)
        expectTyped(schemaOf(tool))
        expect(schemaOf(tool).properties.a.description).to.equal('Text')
        expect(validate(tool, { a: good }).issues).to.equal(undefined)
        if (bad) expect(validate(tool, { a: bad }).issues).to.have.length(1)
      }
    })
  }

  it('for a shared label, which becomes an array of its length', () => {
    const tool = strictTool(param('at', String), param('at', Number))
    expectOpenAiToTake(tool)
    expect(schemaOf(tool).properties.at).to.deep.equal({
      type: 'array',
      items: { anyOf: [{ type: 'string' }, { type: 'number' }] },
      minItems: 2,
      maxItems: 2,
    })
    expect(tool.execute({ at: ['a', 1] })).to.deep.equal(['a', 1])
  })
})
