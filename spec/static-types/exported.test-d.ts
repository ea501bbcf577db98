// Compiled with `declaration: true`, so every type here must be one that a user's module can name.
import * as t from 'io-ts'
import { brand, define, kw, overload, param, signature, signatureOf } from 'keywise'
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
export const decorator = signature(['a'])
export const { partial, curry } = area
