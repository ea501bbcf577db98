import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { type } from 'arktype'
import { expect } from 'chai'
import * as t from 'io-ts'
import { brand, kw, overload, param, signature } from 'keywise'
import { toolOf } from 'keywise/tool'
import * as v from 'valibot'
import { z } from 'zod'
import { z as z3 } from 'zod-3'
import { bundle } from '../support/bundle.js'
import { echo, expectProblems, refusal } from '../support/helpers.js'
import { DateFromText } from './codecs.js'
import { schemaOf, validate } from './tools.js'

const toolFor = (list, options) => toolOf(kw(echo, list), options)

describe('toolOf', () => {
  const list = [
    param('room', brand('Room', String), { description: 'Where' }),
    param('day', Date),
    param('seats', t.Int, { default: 2, aliases: ['chairs'] }),
    param('...guests', String),
  ]

  it('makes a schema of labels, types, brands, defaults and descriptions', () => {
    const tool = toolFor(list, { description: 'Books a room' })
    expect(tool).to.include({ name: 'echo', description: 'Books a room' })
    expect(schemaOf(tool)).to.deep.equal({
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      type: 'object',
      properties: {
        room: { type: 'string', description: 'Where' },
        day: { type: 'string', format: 'date-time' },
        seats: { type: 'integer', default: 2 },
        guests: { type: 'array', items: { type: 'string' } },
      },
      required: ['room', 'day'],
      additionalProperties: false,
    })
    expect(schemaOf(tool, 'draft-07').$schema).to.include('draft-07')
    expectProblems(() => schemaOf(tool, 'draft-04'), 'declaration')
  })

  it('makes a complete tool of a method that has only @signature', () => {
    class Shop {
      @signature
      order(item: string, count: number, gift: boolean = false) {
        return [item, count, gift]
      }
    }
    const tool = toolOf(kw(new Shop(), 'order'))
    const { properties, required } = schemaOf(tool)
    expect(Object.values(properties).map(({ type }) => type)).to.deep.equal([
      'string',
      'number',
      'boolean',
    ])
    expect([tool.name, required]).to.deep.equal(['order', ['item', 'count']])
    expect(tool.execute({ item: 'a', count: 1, gift: null })).to.deep.equal(['a', 1, false])
    expectProblems(() => tool.execute({ item: null, count: '1' }), 'type item', 'type count')
  })

  it('shows an optional parameter as just not required, and still reads null as omitted', () => {
    const tool = toolFor([
      param('mode?', z.enum(['a', 'b'])),
      param('limit', z.number().default(10)),
    ])
    expect(schemaOf(tool)).to.deep.include({
      properties: {
        mode: { type: 'string', enum: ['a', 'b'] },
        limit: { type: 'number', default: 10 },
      },
      required: [],
    })
    for (const input of [{}, { mode: null, limit: null }]) {
      expect(validate(tool, input)).to.deep.equal({ value: input })
      expect(tool.execute(input)).to.deep.equal([undefined, 10])
    }
  })

  it('has a default name that hosts allow', () => {
    const nameOf = (name) =>
      toolOf(
        kw(
          Object.defineProperty(() => {}, 'name', { value: name }),
          ['a?'],
        ),
      ).name
    const names = ['bound bound find', '$get', 'größe', '', 'x'.repeat(70)].map(nameOf)
    expect(names).to.deep.equal(['find', '_get', 'gr__e', 'anonymous', 'x'.repeat(64)])
    expect(toolFor(['a'], { name: 'orders.find' }).name).to.equal('orders.find')
  })

  it('validates without decoding, calling or running a factory', () => {
    const never = () => expect.fail('ran')
    const tool = toolOf(kw(never, [param('day', Date), param('id', { factory: never })]))
    const input = { day: '2030-03-09T00:00:00Z' }
    expect(validate(tool, input).value).to.equal(input)
    expect(input.day).to.be.a('string')
    expect(schemaOf(tool).properties.id).to.deep.equal({})
  })

  it('reports each problem as an issue with its path', () => {
    const tool = toolFor([param('user', z.object({ age: z.number() })), 'id'])
    const { issues } = validate(tool, { user: { age: 'x' }, di: 1 })
    expect(issues.map(({ path }) => path)).to.deep.equal([['user', 'age'], ['di'], ['id']])
  })

  it('gives each caller a schema of its own', () => {
    const tool = toolFor([param('a', String)])
    schemaOf(tool).properties.a.type = 'changed'
    expect(schemaOf(toolFor([param('a', String)]))).to.deep.equal(schemaOf(tool))
    expect(schemaOf(tool).properties.a.type).to.equal('string')
  })

  it('shows a default as a caller would send it, or not at all', () => {
    const { properties } = schemaOf(
      toolFor([
        param('day', Date, { default: new Date(0) }),
        param('n', z.string().transform(Number), { default: 5 }),
        param('big', { default: 1n }),
      ]),
    )
    const defaults = Object.values(properties).map((field) => field.default)
    expect(defaults).to.deep.equal(['1970-01-01T00:00:00.000Z', undefined, undefined])
  })

  it('keeps labels and descriptions as text', () => {
    const description = '"} */ ${x}\n'
    const labels = ['__proto__', 'constructor', '$ref', 'a/b~c']
    for (const strict of [false, true]) {
      const Tree = z.array(z.lazy(() => Tree))
      const tool = toolFor(
        labels.map((label) => param(label, Tree, { description })),
        { strict },
      )
      const { properties } = schemaOf(tool)
      expect(Object.keys(properties)).to.deep.equal(labels)
      for (const field of Object.values(properties)) expect(field).to.include({ description })
      const input = Object.fromEntries(labels.map((label) => [label, [[]]]))
      expect(tool.execute(input)).to.deep.equal(Object.values(input))
    }
  })

  it('loads no fp-ts', () => {
    expect(bundle("export * from 'keywise/tool'")).not.to.match(/["']Right["'],\s*right:/)
    expect(bundle("export * from 'keywise/fp'")).to.match(/["']Right["'],\s*right:/)
  })
})

describe("what a tool's caller must not set", () => {
  const expectHidden = (tool, name) => {
    expect(JSON.stringify(schemaOf(tool))).not.to.include(name)
    expect(validate(tool, { [name]: ['root'] }).issues).to.have.length(1)
    refusal(() => tool.execute({ [name]: ['root'] }))
  }

  it('is a positional-only parameter, by name or in an array', () => {
    const tool = toolFor(['user?', '/', 'text?'])
    expectHidden(tool, 'user')
    expectProblems(() => tool.execute(['root']), 'type')
  })

  it('is whatever partial has fixed', () => {
    const user = param('user', { aliases: ['login'] })
    const tools = [
      kw(echo, [user, 'text?']).partial({ user: 'guest' }),
      kw(echo, [user, '**others']).partial({ user: 'guest' }),
      kw(echo, ['**others']).partial({ user: 'guest', login: 'guest' }),
      kw(echo, [param('...user', { aliases: ['login'] })]).partial('guest'),
    ].map((wrapper) => toolOf(wrapper))
    for (const tool of tools) {
      expectHidden(tool, 'user')
      expectHidden(tool, 'login')
      expect(JSON.stringify(tool.execute())).to.include('guest')
    }
  })

  it('needs no JSON Schema', () => {
    const f = kw(echo, [param('cache', Map), 'key']).partial(new Map())
    expect(schemaOf(toolOf(f)).required).to.deep.equal(['key'])
  })
})

describe('a strict tool', () => {
  const Filter = z.object({
    text: z.string(),
    limit: z.number().default(10),
    tag: z.string().nullish(),
  })
  const tool = toolFor([param('filters', z.array(Filter)), param('mode?', z.enum(['a']))], {
    strict: true,
  })

  it('requires every property, makes optional ones nullable, and closes objects', () => {
    const { properties, required, additionalProperties } = schemaOf(tool)
    expect([required, additionalProperties]).to.deep.equal([['filters', 'mode'], false])
    expect(properties.mode).to.deep.equal({ type: ['string', 'null'], enum: ['a', null] })
    expect(properties.filters.items).to.deep.include({
      required: ['text', 'limit', 'tag'],
      additionalProperties: false,
    })
    expect(properties.filters.items.properties.limit.type).to.deep.equal(['number', 'null'])
  })

  it('reads null as omitted at any depth, unless the field itself takes null', () => {
    const input = { filters: [{ text: 'a', limit: null, tag: null }], mode: null }
    expect(tool.execute(input)).to.deep.equal([[{ text: 'a', limit: 10, tag: null }]])
    expect(validate(tool, input).value.filters[0].limit).to.equal(null)
  })

  it('refuses data nested past the stack', () => {
    const Tree = z.array(z.lazy(() => Tree))
    const a = JSON.parse('['.repeat(20_000) + ']'.repeat(20_000))
    expect(validate(toolFor([param('a', Tree)], { strict: true }), { a }).issues).to.have.length(1)
  })

  it('cannot hold an object whose keys are not listed', () => {
    for (const record of [Object, z.record(z.string(), z.number()), t.UnknownRecord]) {
      expectProblems(() => toolFor([param('a', record)], { strict: true }), 'declaration a')
    }
  })
})

describe('a declaration error at toolOf', () => {
  const types = {
    'a class': URL,
    BigInt,
    Function,
    'z.coerce.date': z.coerce.date(),
    'a zod Date inside an object': z.object({ day: z.date() }),
    'zod 3': z3.string(),
    'plain valibot': v.string(),
    'a valibot Date': toStandardJsonSchema(v.date()),
    'an arktype Date': type({ day: 'Date' }),
    'an arktype bigint': type('bigint'),
    'a custom codec': t.array(DateFromText),
  }
  for (const [name, declared] of Object.entries(types)) {
    it(`names the parameter whose type is ${name}`, () => {
      const make = () => toolFor(['a', param('when?', declared)])
      expectProblems(make, 'declaration when')
      expect(refusal(make).message).to.include('"when" has no JSON Schema')
    })
  }

  it('names the first version of a library that offers a JSON Schema', () => {
    const adviceFor = (vendor) =>
      refusal(() => toolFor([param('a', { '~standard': { version: 1, vendor, validate: echo } })]))
        .message
    expect(adviceFor('zod')).to.include('Use zod 4.2 or later')
    expect(adviceFor('arktype')).to.include('Use arktype 2.1.28 or later')
    expect(adviceFor('valibot')).to.include('@valibot/to-json-schema 1.5 or later')
  })

  it('names a required parameter that no name reaches', () => {
    expectProblems(() => toolFor(['user', '/']), 'declaration user')
    expectProblems(() => toolFor([brand('Width', Number)]), 'declaration Width')
  })

  it('covers an overload, something that is no wrapper, and a bad option', () => {
    const f = kw(echo, ['a'])
    expectProblems(() => toolOf(overload(f, f)), 'declaration')
    expectProblems(() => toolOf(echo), 'declaration')
    expectProblems(() => toolOf(f, { strcit: true }), 'declaration strcit')
  })
})
