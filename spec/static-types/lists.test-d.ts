import { readFile, readFileSync } from 'node:fs'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { type } from 'arktype'
import { expectTypeOf } from 'expect-type'
import * as t from 'io-ts'
import { brand, kw, type List, param, signature, type Type } from 'keywise'
import * as v from 'valibot'
import { z } from 'zod'

declare function rect(width: number, height: number, fill?: string): string

// A list must agree with its function
kw(rect, ['width', 'height'])
// @ts-expect-error The list is too long: the function has no parameter for 'extra'
kw(rect, ['width', 'height', 'fill?', 'extra?'])
// @ts-expect-error ListOmitsRequiredParameter<[height: number
kw(rect, ['width'])
// @ts-expect-error 'fill' is optional in the function: mark it
kw(rect, ['width', 'height', 'fill'])
// @ts-expect-error Size is optional in the function: mark it
kw((size = 1) => size, [brand('Size', Number)])
// @ts-expect-error 'height' is required in the function
kw(rect, ['width', 'height?'])
// @ts-expect-error The type of 'height' does not fit
kw(rect, ['width', param('height', t.string)])
// @ts-expect-error The type of Name does not fit
kw(rect, ['width', brand('Name', String)])
// @ts-expect-error The default of 'height' does not fit
kw(rect, ['width', param('height', { default: '1' })])
// @ts-expect-error 'width' is repeated
kw(rect, ['width', 'width'])
// @ts-expect-error 'width' is repeated
kw(rect, ['width', param('height', { aliases: ['width'] })])
// @ts-expect-error 'size' is repeated
kw(rect, [param('width', { aliases: ['size'] }), param('height', { aliases: ['size'] })])
// @ts-expect-error The default of 'height' does not fit
kw(rect, ['width', param('height', { factory: () => '1' })])
// @ts-expect-error 'height' is required in the function
kw(rect, ['width', param('height', { optional: true })])
// @ts-expect-error needs a label or a brand
kw(rect, ['width', '*', Number])
// @ts-expect-error '*' has no parameter after it
kw(rect, ['width', 'height', '*'])
// @ts-expect-error '/' is misplaced
kw(rect, ['*', 'width', '/', 'height'])
// @ts-expect-error 'fill' is a rest entry
kw(rect, ['width', 'height', '...fill'])
// @ts-expect-error 'optinal'
param('a', { optinal: true })
// @ts-expect-error Did you mean to write 'unknown'?
kw(rect, ['width', 'height'], { unknwon: 'ignore' })

const shared = ['width', 'height', 'fill?'] as const satisfies List
// @ts-expect-error Property 'height' is missing
kw(rect, shared)({ width: 1 })
declare const opaque: string[]
expectTypeOf(kw(rect, opaque)(1)).toEqualTypeOf<string>()

// A function written in place has no type on the compiler's first pass
expectTypeOf(kw((a: string, b = 1) => b, ['a', 'b?'])({ a: 'x' })).toEqualTypeOf<number>()
// @ts-expect-error 'b' is optional in the function
kw((a: string, b = 1) => b, ['a', 'b'], {})
expectTypeOf(kw({ run(a = 1) { return a } }, 'run', ['a?'])({ a: 2 })).toEqualTypeOf<number>()
expectTypeOf(kw.methods({ run(a = 1) { return a } }, { run: ['a?'] }).run()).toEqualTypeOf<number>()
// @ts-expect-error 'unknwon' does not exist
kw((a = 1) => a, { unknwon: 'ignore' })

// Classes and methods
class Point {
  constructor(
    readonly x: number,
    readonly y = 0,
  ) {}

  moved(dx: number, dy?: number): Point {
    return new Point(this.x + dx, dy)
  }

  static at(x: number): Point {
    return new Point(x)
  }
}
const point = kw(Point, ['x', 'y?'])
expectTypeOf(point({ x: 1 })).toEqualTypeOf<Point>()
expectTypeOf(new point(1, { y: 2 })).toEqualTypeOf<Point>()
// @ts-expect-error Property 'x' is missing
new point({ y: 2 })
// @ts-expect-error Missing argument: 'x'
new point()
expectTypeOf(kw(Point)(1)).toEqualTypeOf<Point>()
expectTypeOf(kw(new Point(0), 'moved', ['dx', 'dy?'])({ dx: 1 })).toEqualTypeOf<Point>()
expectTypeOf(kw(Point, 'at', ['x'])({ x: 1 })).toEqualTypeOf<Point>()
expectTypeOf(kw(new Point(0), 'moved')({ dx: 1 })).toEqualTypeOf<Point>()
// @ts-expect-error "moved"
kw(new Point(0), 'x', [])
// @ts-expect-error 'dy' is optional in the function
kw(new Point(0), 'moved', ['dx', 'dy'], {})
expectTypeOf(kw(Number, ['value?'])('1')).toEqualTypeOf<number>()
expectTypeOf(kw(URL, ['url', 'base?'])('/a', { base: 'https://example.org' })).toEqualTypeOf<URL>()

export class Service {
  run(task: string): number {
    kw.methods(this, { run: ['task'] }).run({ task })
    // @ts-expect-error Property 'task' is missing
    return kw(this, 'run', ['task'])({})
  }
}

// `this` passes through
const sized = kw(function (this: { size: number }, by: number) { return this.size * by }, ['by'])
const box = { size: 1, sized }
box.sized({ by: 2 })
// @ts-expect-error 'this' context
sized({ by: 2 })

// The list picks the overload
declare function pick(text: string): string
declare function pick(from: number, to: number): number
expectTypeOf(kw(pick, ['text'])({ text: 'a' })).toEqualTypeOf<string>()
expectTypeOf(kw(pick, ['from', 'to'])({ from: 1, to: 2 })).toEqualTypeOf<number>()
const date = kw(Date, ['year', 'month', 'day?', 'hours?', 'minutes?', 'seconds?', 'ms?'])
expectTypeOf(date({ year: 2026, month: 0, hours: 9 })).toEqualTypeOf<Date>()
const read = kw(readFileSync, ['path', '**options'])
expectTypeOf(read({ path: 'p', encoding: 'utf8' })).toEqualTypeOf<string>()
kw(readFile, ['path', '**options', 'callback'])('p', (_error, data) => data.length, { flag: 'r' })

// Standard Schemas
expectTypeOf<StandardSchemaV1>().toExtend<Type>()
const schemas = kw((a: string, b: number, c: boolean) => a, [z.string(), v.number(), param('c', type('boolean'))])
schemas(true, 1, 'a')
// @ts-expect-error Missing argument: 'c'
schemas(1, 'a')
// @ts-expect-error The type of 'a' does not fit
kw((a: string) => a, [param('a', z.number())])
expectTypeOf(brand('Email', z.email())('a@example.org').value).toEqualTypeOf<string>()

// Decorators
@signature(['host', 'port?'])
export class Mailer {
  constructor(@param({ aliases: ['server'] }) host: string, port?: number) {}

  @signature
  bare(to: string) {}

  @signature({ unknown: 'warn' })
  static lenient(to: string) {}

  // @ts-expect-error The list is too long
  @signature(['to', 'extra'])
  listed(to: string) {}
}

// Twenty parameters
type N = number
// prettier-ignore
declare function wide(a: N, b: N, c: N, d: N, e: N, f: N, g: N, h: N, i: N, j: N, k: N, l: N, m: N, n: N, o: N, p: N, q: N, r: N, s: N, u?: N): N
// prettier-ignore
const twenty = kw(wide, ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm', 'n', 'o', 'p', 'q', 'r', 's', 'u?'])
twenty(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20)
twenty(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, { s: 19, r: 18 })
// @ts-expect-error Missing argument: 's'
twenty(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18)
