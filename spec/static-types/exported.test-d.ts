// Compiled with `declaration: true`, so every type here must be one that a user's module can name.
import * as t from 'io-ts'
import { brand, define, kw, type KwError, overload, param, signature, signatureOf } from 'keywise'
import { invoke, match } from 'keywise/fp'
import { toolOf } from 'keywise/tool'
export * as chai from 'keywise/chai'
export * as fp from 'keywise/fp'
export * as jitless from 'keywise/jitless'

export const Width = brand('Width', t.number)
export const tagged = Width(1)
export const entry = param('width', Width, { aliases: ['w'] })
export const area = kw((width: number, height: number) => width * height, [entry, 'height'])
export const unlisted = kw((text: string) => text)
export const date = kw(Date, ['year', 'month'], { ordered: true })
export const method = kw(Math, 'pow', ['base', 'exponent'])
export const api = kw.methods(Math, { pow: ['base', 'exponent'] })
export const wholeApi = kw.methods({ area: (width: number) => width })
export const fixed = area.partial({ height: 2 })
export const step = area.curry(1)
export const unlistedStep = unlisted.curry()
export const defined = define([Width], (_, of) => of(Width))
export const either = overload(area, defined, unlisted)
export const info = signatureOf(area)
export const invoked = invoke(area, {})
export const matched = match(area)
export const bare = [param(), param('a'), param(Number), brand('Any'), brand(t.Int)] as const
export const problems = (error: KwError) => error.problems
export const { partial, curry } = area
export const decorator = signature(['a'])
export const detached = { partial: area.partial, curry: area.curry, unlisted: unlisted.partial }
export const tools = { kw, methods: kw.methods, generic: kw.generic, define, param, brand, signature, overload, signatureOf, invoke, match, toolOf }
export const tool = toolOf(area)
export const { inputSchema } = tool
export const schemas = { standard: tool.inputSchema['~standard'], json: inputSchema['~standard'].jsonSchema.input({ target: 'draft-07' }) }
export const wrapAny = <F extends (...args: never) => unknown>(fn: F) => kw(fn)
export const wrapWith = <T,>(item: T) => kw((other: T, count: number) => [item, other, count], ['other', 'count'])

export const twice = area.partial({ height: 2 }).partial(1)
export const secondStep = kw((a: 1, b: 2, c: 3) => a + b + c, ['a', 'b', 'c']).curry(1)(2)
export const echoed = define([param('a', Number), param('b?', String)], (named) => named)
export const again = kw(fixed, { unknown: 'warn' })
export const relisted = kw(fixed, ['side'])
export const withStatics = kw(Date, ['value']).partial(0)
export const errorFirst = kw((path: string, done: (error: Error | null) => void) => done(null), ['path', 'done'])
export const generic = kw.generic(<T,>(item: T, options?: { copies?: number }) => [item], ['item', param('options?', { takesObject: true })])
export const genericRest = kw.generic(<T,>(first: T[], ...more: T[]) => first, ['first', '...more'])
export const overloadedApi = kw.methods(['a'], { splice: ['start', 'count?'], reduce: undefined })
