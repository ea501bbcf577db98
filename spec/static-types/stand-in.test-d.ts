import { exists, readFile } from 'node:fs'
import { promisify } from 'node:util'
import { expectTypeOf } from 'expect-type'
import { brand, type ClassWrapper, define, kw, overload, param, type UnlistedWrapper, type Wrapper } from 'keywise'

// The original's members show through
class Point {
  static readonly origin = new Point(0, 0)
  static partial = 'hidden'
  static of<T>(item: T): T[] {
    return [item]
  }

  constructor(
    readonly x: number,
    readonly y: number,
  ) {}
}
const point = kw(Point, ['x', 'y'])
expectTypeOf(point.origin).toEqualTypeOf<Point>()
expectTypeOf(point.of('a')).toEqualTypeOf<string[]>()
expectTypeOf(kw(Point).origin).toEqualTypeOf<Point>()
expectTypeOf(point.partial({ y: 1 }).origin).toEqualTypeOf<Point>()
expectTypeOf(new (point.partial({ y: 1 }))(2)).toEqualTypeOf<Point>()
// @ts-expect-error read-only
point.origin = new Point(1, 1)
// @ts-expect-error does not exist
void point.absent
const counted = Object.assign((step: number) => step, { count: 0 })
expectTypeOf(kw({ counted }, 'counted', ['step']).count).toEqualTypeOf<number>()
expectTypeOf(kw.methods({ counted }).counted.count).toEqualTypeOf<number>()

export const annotated: [
  ClassWrapper<(x: number, y: number) => Point, readonly ['x', 'y']>,
  Wrapper<(step: number) => number, readonly ['step']>,
  UnlistedWrapper<number>,
  UnlistedWrapper<unknown>,
] = [kw(Point, ['x', 'y']), kw(counted, ['step']), kw(counted), kw(Point)]

// promisify
expectTypeOf(promisify(kw(readFile, ['path', 'callback']))).toEqualTypeOf(promisify(readFile))
expectTypeOf(promisify(kw(exists))).toEqualTypeOf(promisify(exists))
declare function load(id: number, done: (error: Error | null, text: string) => void): void
expectTypeOf(promisify(kw(load, ['id', 'done']))).toEqualTypeOf(promisify(load))
expectTypeOf(promisify(kw(load))).toEqualTypeOf(promisify(load))
declare function save(id: number, done: (error?: Error) => void): void
expectTypeOf(promisify(kw(save, ['id', 'done']))(1)).toEqualTypeOf<Promise<void>>()
declare const custom: typeof load & { [promisify.custom]: (id: number) => Promise<boolean> }
expectTypeOf(promisify(kw(custom, ['id', 'done']))(1)).toEqualTypeOf<Promise<boolean>>()

// Wrapping a wrapper
declare function link(scheme: string, host: string, port: number): string
const plain = kw(link, ['scheme', 'host', param('port', { default: 80 })])
const secure = plain.partial('https')
expectTypeOf(kw(secure)).toEqualTypeOf(secure)
kw(secure, { unknown: 'ignore' })({ host: 'a', other: 1 })
kw(kw(secure, { unknown: 'ignore' }), { ordered: true })({ host: 'a', other: 1 })
kw.methods({ secure }, { unknown: 'ignore' }).secure({ host: 'a', other: 1 })
// @ts-expect-error Missing argument: 'host'
kw(secure, { unknown: 'ignore' })()
// @ts-expect-error Missing argument: 'host'
kw.methods({ secure }, { secure: undefined }).secure()
expectTypeOf(kw(secure, ['server', 'at?'])({ server: 'a', at: 1 })).toEqualTypeOf<string>()
kw.methods({ secure }, { secure: ['server'] }).secure({ server: 'a' })
kw(kw(secure, { unknown: 'ignore' }), ['server'])({ server: 'a', other: 1 })
// @ts-expect-error Type 'string' is not assignable to type 'number'
kw(secure, ['server', 'at?'])({ server: 'a', at: '1' })
// @ts-expect-error The list is too long
kw(secure, ['scheme', 'host?', 'port?'])
expectTypeOf(kw(kw(link), ['a', 'b', 'c'])({ a: 1, b: 2, c: 3 })).toEqualTypeOf<string>()
expectTypeOf(new (kw(point.partial(1), ['height']))({ height: 2 })).toEqualTypeOf<Point>()
expectTypeOf(kw(point, ['left', 'top']).origin).toEqualTypeOf<Point>()
const Width = brand('Width', Number)
kw(define([Width], (_, of) => of(Width)), ['width'])({ width: Width(1) })
expectTypeOf(kw(overload(plain, point))({ x: 1, y: 2 })).toEqualTypeOf<Point>()

// kw.methods keeps a member with no list
declare const api: { link: typeof link; read: typeof readFile; later?(id: number): boolean; legacy: Function } // eslint-disable-line @typescript-eslint/no-unsafe-function-type
const some = kw.methods(api, { link: ['scheme', 'host', 'port'], read: undefined, later: undefined, legacy: undefined })
expectTypeOf(some.later).toEqualTypeOf<UnlistedWrapper<boolean>>()
expectTypeOf(some.legacy({ any: 1 })).toEqualTypeOf<unknown>()
some.read({ any: 1 })
// @ts-expect-error Missing argument: 'port'
some.link('a', 'b')

// A mock's `calls` have the type of the wrapper's parameters.
export const mailed = kw((to: string, retries?: number) => to.length + (retries ?? 0), ['to', 'retries?'])
declare const firstArgument: Parameters<typeof mailed>[0]
expectTypeOf(typeof firstArgument === 'object' ? firstArgument.to : firstArgument).toEqualTypeOf<string | undefined>()
export const namesOnly = kw((to: string) => to, ['*', 'to'])
expectTypeOf<Parameters<typeof namesOnly>[0]>().toEqualTypeOf<{ to: string } | undefined>()
