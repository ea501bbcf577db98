// Compiled with `declaration: true`, so every type here must be one that a user's module can name.
import * as t from 'io-ts'
import { brand, define, kw, type KwError, overload, param, signature, signatureOf } from 'keywise'
import { invoke, match } from 'keywise/fp'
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

// From here on, the declarations may name a file of keywise's typings.
export const unusual = { kw, methods: kw.methods, define, param, brand, signature, overload, invoke }
export const decorator = signature(['a'])
export const detached = area.partial
export const wrapAny = <F extends (...args: never) => unknown>(fn: F) => kw(fn, { unknown: 'warn' })
