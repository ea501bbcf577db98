import { expectTypeOf } from 'expect-type'
import { brand, define, kw, param } from 'keywise'
import * as v from 'valibot'
import { z } from 'zod'

// A schema that coerces takes only what it gives
declare function turn(page: number): number
const paged = kw(turn, [param('page', z.coerce.number())])
paged(2)
// @ts-expect-error "page"
paged('2')
// @ts-expect-error Type 'string' is not assignable to type 'number'
paged({ page: '2' })
kw((on: boolean, name: string) => name, [z.coerce.boolean(), z.coerce.string()])('bob', true)
// @ts-expect-error not assignable to parameter of type 'number'
brand('Page', z.coerce.number())('2')
// @ts-expect-error not assignable to parameter of type 'number'
brand('Page', v.pipe(v.unknown(), v.transform(Number)))('2')
const Query = z.object({ page: z.coerce.number(), tags: z.array(z.coerce.string()) })
const search = define([param('query', Query)], ({ query }) => expectTypeOf(query).toEqualTypeOf<{ page: number; tags: string[] }>())
search({ query: { page: 2, tags: ['a'] } })
// @ts-expect-error Type 'string' is not assignable to type 'number'
search({ query: { page: '2', tags: [] } })
// @ts-expect-error Type 'number' is not assignable to type 'string'
search({ query: { page: 2, tags: [1] } })

// A body gets the input from a direct call, and the output from invoke
const Parsed = z.string().transform(Number)
const Either = z.union([z.string(), z.number()]).transform(Number)
define([param('a', Parsed), param('b', Either), param('c', brand('C', Parsed))], (named, of) => {
  expectTypeOf(named).toEqualTypeOf<{ a: string | number; b: string | number; c: string | number }>()
  expectTypeOf(of(Parsed)).toEqualTypeOf<string | number>()
})
define([param('at', z.object({ x: z.number().default(1) }))], ({ at }) => expectTypeOf(at.x).toEqualTypeOf<number | undefined>())
expectTypeOf(brand('Either', Either)('2').value).toEqualTypeOf<string | number>()

// A schema that only refines keeps its output type
const Id = z.string().brand('Id')
const User = z.object({ id: Id }).brand('User')
define([param('id', Id), param('user', User), param('json', z.json())], ({ id, user, json }) => {
  expectTypeOf(id).toEqualTypeOf<z.output<typeof Id>>()
  expectTypeOf(user).toEqualTypeOf<z.output<typeof User>>()
  expectTypeOf(json).toExtend<z.output<z.ZodJSONSchema>>()
})({ id: 'a', user: { id: 'b' }, json: [1] })

// Defaults
kw(turn, [param('n', Parsed, { default: 5 })])()
define([param('n', Parsed, { default: 5 })], ({ n }) => n)()
// @ts-expect-error The default of 'n' does not fit
kw(turn, [param('n', Parsed, { default: true })])

// A type that an import cycle may have lost
// @ts-expect-error 'undefined' is not assignable
param('box', undefined)
param('box', undefined, { optional: true })
