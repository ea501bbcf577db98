// A module with each kind of declaration, and code that uses its generated file.

export const LIBRARY = `import { kw, param, signature } from 'keywise'
import { Secret, type Boxed } from './hidden.js'

export const VERSION = 3
export enum Unit { Metre, Foot }
export type Pair<T> = [T, T]
export const now = () => 0
export default function greet(name: string, mark = '!') { return name + mark }

interface Layout { gap?: number; next?: Layout }
export const grid = (columns: number, layout?: Layout) => ({ columns, layout })
export const first = <T, const K extends keyof T>(items: T[], key: K) => items[0]![key]
export const fold = <T, R>(items: T[], step: (sum: R, item: T) => R, start: R) => items.reduce(step, start)
export const keep = (key: string, value?: unknown) => [key, value]
export const tuple = <A extends unknown[]>(...values: A) => values
export const join = (glue: string, ...parts: string[]) => parts.join(glue)
export const move = (...args: [x: number, y?: number]) => args
export const plot = ({ x }: { x: number }, scale: number) => x * scale
export const pad = (fill = ' ', text: string) => fill + text
export const alike = (a: string | number, b: typeof a) => a === b
export const count = (a?: number, b?: number, ...more: unknown[]) => [a, b, ...more]
export const reveal = (secret: Secret, times: number) => secret.text.repeat(times)
export class Link<T> { declare value: T; declare link: Link<string>; cut() {} }
export const valueOf = <T>(link: Link<T>) => link.value
export const makeSecret = (text: string) => new Secret(text)
export const box = <T>(value: T, depth: number): Boxed<T> => ({ value, depth })
export function scaled(this: { factor: number }, by: number) { return this.factor * by }
export function isText(value: unknown, strict?: boolean): value is string { return typeof value === 'string' && !strict }
export function ensure(value: unknown, message: string): asserts value { if (!value) throw new Error(message) }

export function range(max: number): number[]
export function range(min: number, max: number): string
export function range(...args: number[]): unknown { return args }

export function read(path: string, done: (size: number) => void): unknown[]
export function read(path: string, options: { text: true } | undefined, done: (text: string) => void): unknown[]
export function read(...args: unknown[]) { return args }

export function spawn(command: string, options?: { cwd?: string }): unknown[]
export function spawn(command: string, args?: string[], options?: { cwd?: string }): unknown[]
export function spawn(...args: unknown[]) { return args }

export function turn(left: 'L', right: 'R'): unknown[]
export function turn(right: 'R', left: 'L'): unknown[]
export function turn(...args: unknown[]) { return args }

export function assoc<T>(key: string, value: T): 'curried'
export function assoc<T, U>(key: string, value: T, object: U): [T, U]
export function assoc(...args: unknown[]): unknown { return args }
export function notice(kind: 'value', value: unknown): unknown[]
export function notice(kind: 'error', value: undefined, error: any): unknown[]
export function notice(...args: unknown[]) { return args }
export const lookUp = (key: unknown, fallback?: unknown) => [key, fallback]
export const maths = { half: (value: number) => value / 2 }

export class Point<T = number> {
  static origin = 'O'
  static #made = 0
  static made() { return this.#made }
  constructor(readonly x: T, readonly y: T) {}
  shift(dx: number, dy = 0): this { void [dx, dy]; return this }
  map<U>(step: (value: T) => U, label?: string) { return [step(this.x), label] as const }
  clear() { return this.x }
  private hide(a: number) { return a }
  get later() { return (a: number) => this.hide(a) }
}
export namespace Point { export interface Like { x: number } }
export class Points<U> extends Point<U[]> {}

export abstract class Shape { constructor(readonly sides: number) {} }
export class Single { private constructor(readonly id: number) {} }
export let handler = (event: string) => event
export const listed = kw(Math.pow, ['base', 'exponent'])
export const lone = ({ x }: { x: number }) => x
export class Account {
  @signature([param('sum')]) pay(amount: number) { return amount }
  close(reason: string) { return reason }
}`

export const HIDDEN = `export class Secret { #brand = 0; constructor(readonly text: string) { void this.#brand } }
export interface Boxed<T> { value: T; depth: number }`

export const USE = `import * as direct from './library.js'
import greet, * as named from './named.js'
import { Point, type Pair, Unit } from './named.js'
import { is, same } from './same.js'

export function check(value: string | number, list: number[]) {
  same(greet({ name: 'a' }))('' as string)
  same(named.first({ items: [{ a: 1 }], key: 'a' }))(direct.first([{ a: 1 }], 'a'))
  same(named.fold({ items: list, step: (sum, item) => sum + item, start: 0 }))(0 as number)
  same(named.fold(list, (sum, item) => sum + item, 0))(0 as number)
  same(named.fold(list, (sum) => sum, { a: 1 }, {}))({ a: 1 })
  same(named.tuple({ values: [1, 'a'] }))(direct.tuple(1, 'a'))
  same(named.tuple(1, 'a'))(direct.tuple(1, 'a'))
  same(named.tuple({ a: 1 }, 2))(direct.tuple({ a: 1 }, 2))
  same(named.box({ value: 'a', depth: 1 }))(direct.box('a', 1))
  same(named.makeSecret({ text: 'a' }))(direct.makeSecret('a'))
  is<number>()(named.valueOf(new direct.Link<number>()))
  same(named.range({ max: 1 }))(direct.range(1))
  same(named.range(1, { max: 2 }))(direct.range(1, 2))
  named.read({ path: 'a', done: (size) => is<number>()(size) })
  named.read('a', { options: { text: true }, done: (text) => is<string>()(text) })
  named.grid(1, { gap: 1, next: { gap: 2 } })
  named.grid({ columns: 1, layout: undefined })
  named.join({ glue: '', parts: ['a'] as const })
  named.move({ x: 1 })
  named.plot({ x: 1 }, { scale: 2 })
  named.pad({ text: 'a' })
  named.alike({ a: 1, b: 'b' })
  named.scaled.call({ factor: 2 }, { by: 3 })
  if (named.isText(value)) is<string>()(value)
  else is<number>()(value)
  const maybe = list[0] ? 'a' : undefined
  named.ensure(maybe, { message: 'none' })
  is<string>()(maybe)

  const point: Point<string> = Point({ x: 'a', y: 'b' })
  const like: Point.Like = new Point(1, { y: 2 })
  const pair: Pair<Unit> = [Unit.Foot, Unit.Metre]
  same(Point.origin)(direct.Point.origin)
  same(named.kwPoint(point).shift({ dx: 1 }))(point.shift(1))
  same(named.kwPoint(point).map({ step: (text) => text.length }))(point.map((text) => text.length))
  const points = new named.Points({ x: ['a'], y: [] })
  same(named.kwPoints(points).map({ step: (texts) => texts.length }))(points.map((texts) => texts.length))

  is<[number, {}]>()(named.assoc('a', 1 as number, {}))
  is<[{ b: number }, {}]>()(named.assoc('a', { b: 1 }, {}))
  named.spawn({ command: 'ls', options: {} })
  named.notice('value', { b: 1 }, {})
  named.turn('R', { left: 'L' })
  // @ts-expect-error two overloads place these names differently
  named.turn({ left: 'L', right: 'R' })
  // @ts-expect-error a name is missing
  named.first({ items: [{ a: 1 }] })
  // @ts-expect-error the key is not one of the item's
  named.first({ items: [{ a: 1 }], key: 'b' })
  // @ts-expect-error it is given twice
  named.grid(1, { columns: 1 })
  // @ts-expect-error the options have no such key
  named.grid(1, { gp: 1 })
  // @ts-expect-error data in last place would be read as the names
  named.keep('a', { b: 1 })
  // @ts-expect-error it would be read as no names, and dropped
  named.keep('a', {})
  // @ts-expect-error so would this start
  named.fold(list, (sum) => sum, {})
  // @ts-expect-error and this value
  named.tuple({})
  // @ts-expect-error and this one is no names object
  named.tuple(1, { a: 1 })
  // @ts-expect-error a look-alike is no Secret
  named.reveal({ secret: { text: 'a' }, times: 1 })
  // @ts-expect-error it needs its this
  named.scaled({ by: 3 })
  // @ts-expect-error it is private
  named.kwPoint(point).hide
  return [like, pair]
}

export class Corner extends Point { constructor() { super({ y: 2, x: 1 }) } }`
