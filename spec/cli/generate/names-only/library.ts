// A module with each kind of function and member, and code that uses its file under --names-only.

export const FILES = {
  'text.ts': `export interface Style { loud: boolean }
export const BLANK = ''
/** Cuts a text short. */
export const cut = (text: string, length = 2) => text.slice(0, length)`,

  'typed.d.ts': `/**
 * Greets somebody.
 * @param {string} [who="you"] - Who is greeted.
 */
export declare const hello: (who?: string) => string`,
  'typed.js': 'export const hello = (who = "you") => who',

  'library.ts': `import { param, signature } from 'keywise'
export * as text from './text.js'
export { hello } from './typed.js'

export const VERSION = 3
export const SETTINGS = { depth: 1, pattern: /a/, started: new Date(0), sizes: new Map<string, number>() }
export enum Unit { Metre, Foot }
export const now = () => 0
export let handler = (event: string) => event
export const swapHandler = () => void (handler = (event) => 'new ' + event)
export let hooks = { run: (task: string) => task }
export const resetHooks = () => void (hooks = { run: () => '' })

/**
 * Saves data in a file. It replaces what was there.
 *
 * The folder must exist.
 * @param file - The path of the file.
 * @param data - What to save,
 * as JSON.
 * @returns Its arguments.
 */
export const save = (file: string, data: unknown, spaces?: number) => [file, data, spaces]
/** @deprecated Use save. */
export const store = (file: string) => file
export const first = <T, const K extends keyof T>(items: T[], key: K) => items[0]![key]
export const fold = <T, R>(items: T[], step: (sum: R, item: T) => R, start: R) => items.reduce(step, start)
export const tuple = <A extends unknown[]>(...values: A) => values
export const join = (glue: string, ...parts: string[]) => parts.join(glue)
export const pad = (text?: string, length?: number) => [text, length]
export const move = (...args: [x: number, y?: number]) => args
export const pair = (...items: [string, number]) => items
export const wait = (...args: [queue: string, ...keys: string[], timeout: number]) => args
export const twice = (...args: [...[side: string], ...[side: string]]) => args
export const lone = ({ x }: { x: number }) => x
export const both = ({ x }: { x: number }, [y]: [number], options = 0) => [x, y, options]
/**
 * @param point - Where to plot.
 * @param point.x - Its distance.
 * @param scale - By how much.
 */
export const plot = ({ x }: { x: number }, scale: number) => x * scale
/** @param x - A field, and no parameter. */
export const field = ({ x }: { x: number }) => x
export const odd = (__proto__: number, constructor?: number, toString?: string) => [__proto__, constructor, toString]
export function scaled(this: { factor: number }, by: number) { return this.factor * by }
export function isText(value: unknown): value is string { return typeof value === 'string' }

/** Counts up to a number. */
export function range(max: number): number[]
export function range(min: number, max: number): string
export function range(): null
export function range(...args: number[]): unknown { return args }

export function open(options?: { deep?: boolean }): 'blank'
export function open(input?: string, options?: { deep?: boolean }): 'input'
export function open(...args: unknown[]): unknown { return args }

export function all(...sources: number[]): 'rest'
export function all(sources: number[]): 'array'
export function all(...args: unknown[]): unknown { return args }

export function some(item: string): 'one'
export function some(...item: string[]): 'rest'
export function some(...args: unknown[]): unknown { return args }

export function turn(left: 'L', right: 'R'): unknown[]
export function turn(right: 'R', left: 'L'): unknown[]
export function turn(...args: unknown[]) { return args }

/** A place on a plane. */
export class Point<T = number> {
  static readonly ORIGIN = new Point(0, 0)
  static #made = 0
  static made() { return this.#made }
  /** Makes a point on the diagonal. */
  static diagonal(size: number, mirrored = false) { return new this(size, mirrored ? -size : size) }
  static blank<P>(this: new (x: number, y: number) => P, size: number) { return new this(size, size) }
  protected static hidden(a: number) { return a }
  constructor(readonly x: T, readonly y: T) {}
  shift(dx: number, dy = 0) { return [dx, dy] }
  equals(other: Point<T>) { return other.x === this.x }
  clear() { return this.x }
  private hide(a: number) { return a }
  protected guard(a: number) { return this.hide(a) }
}
export namespace Point { export interface Like { x: number } }
export class Pixel extends Point { colour = 'red' }

export class Time {
  private constructor(readonly hour: number) {}
  static at(hour: number, offset = 0) { return new Time(hour + offset) }
}
export abstract class Shape<T> {
  constructor(readonly sides: T) {}
  abstract area(): number
  static sum(a: number, b: number) { return a + b }
}
export interface Key { sign(text: string): string }
export const Key = class { sign(text: string) { return text } } as { new (bits: number): Key; readonly prototype: Key }
export class Failure extends Error { constructor(readonly code: number) { super() } }

export namespace geometry {
  export type Size = number
  export const PI = 3
  export namespace solid {
    export class Cube { constructor(readonly side: Size) {} }
    export function volume(width: Size, height: Size) { return width * height }
  }
}

export const counter = {
  total: 0,
  onChange: undefined as ((total: number) => void) | undefined,
  add(amount: number, times = 1) { return (this.total += amount * times) },
  reset() { this.total = 0 },
  'odd-key': { deep: { minus: (a: number, b: number) => a - b } },
}

const { freeze } = Object
export const frozen = freeze({ a: freeze({ b: freeze({ c: freeze({ d: freeze({ minus: (a: number, b: number) => a - b }) }) }) }) })

export function app() { return 'app' }
app.route = (path: string, verb = 'GET') => verb + path

interface Tree { name: string; parent: Tree; child?(name: string): string; path(glue: string): string }
const root: Tree = { name: 'root', get parent() { return root }, path(glue) { return this.name + glue } }
export const leaf: Tree = { name: 'leaf', parent: root, path: root.path }
interface Nest<T> { get(fallback: T): T; nested: Nest<T[]> }
export const nest: Nest<number> = { get: (fallback) => fallback, get nested() { return this as never } }

type Order = { compare(a: number, b: number): number }
export const ASCENDING: Order = { compare: (a, b) => a - b }
export const sort = (items: number[], order: Order) => items.sort(order.compare)

class Client { #sent = 0; send(to: string, body = '') { return [to, body, ++this.#sent] } }
export const client = new Client()

@signature([param('shopName')])
export class Orders {
  constructor(readonly shop: string) {}
  @signature(['id', 'why?']) cancel(orderId: string, reason: string | undefined) { return [orderId, reason] }
  refund(@param('sum') amount: number, note?: string) { return [amount, note] }
  @signature(['city']) static near(place: string) { return place }
}

export default Object.assign((name: string) => name, { save, loud: (name: string) => name + '!' })`,
}

export const USE = `import { invoke, match } from 'keywise/fp'
import { toolOf } from 'keywise/tool'
import { signatureOf } from 'keywise'
import * as direct from './library.js'
import greet, * as named from './named.js'
import { geometry, Point, Shape, text, Time } from './named.js'
import { is, same } from './same.js'

export function check(list: number[], value: unknown) {
  same(named.first({ items: [{ a: 1 }], key: 'a' }))(direct.first([{ a: 1 }], 'a'))
  is<number>()(named.fold({ items: list, step: (sum, item) => sum + item, start: 0 }))
  same(named.tuple({ values: [1, 'a'] }))(direct.tuple(1, 'a'))
  named.join({ glue: '', parts: ['a'] as const })
  named.sort({ items: list, order: named.ASCENDING })
  named.pad()
  named.pad({ length: undefined })
  named.wait({ queue: 'q', timeout: 1 })
  named.pair({ items: ['a', 1] })
  named.odd({ ['__proto__']: 1 })
  named.odd({ ['__proto__']: 1, constructor: 2, toString: 'a' })
  named.scaled.call({ factor: 2 }, { by: 3 })
  is<boolean>()(named.isText({ value }))
  is<number[]>()(named.range({ max: 1 }))
  is<string>()(named.range({ min: 0, max: 1 }))
  is<null>()(named.range())
  is<'blank'>()(named.open({ options: {} }))
  is<'input'>()(named.open({ input: 'a', options: {} }))
  is<'array'>()(named.all({ sources: [1] }))
  is<'one'>()(named.some({ item: 'a' }))
  is<'rest'>()(named.some({ item: ['a'] }))
  is<string>()(greet({ name: greet.loud({ name: 'a' }) }))
  is<string>()(named.app() + named.app.route({ path: '/' }))
  is<string>()(named.leaf.parent.parent.path({ glue: '/' }))
  is<string | undefined>()(named.leaf.child?.({ name: 'a' }))
  is<number[]>()(named.nest.nested.get({ fallback: [1] }))
  named.counter.onChange = (total) => void total
  named.kwOrders(new named.Orders({ shopName: 'a' })).cancel({ id: 'a' })

  const point: Point<string> = Point({ x: 'a', y: 'b' })
  const like: Point.Like = new Point({ x: 1, y: 2 })
  const cube: geometry.solid.Cube = new geometry.solid.Cube({ side: geometry.PI satisfies geometry.Size })
  const style: text.Style = { loud: !text.cut({ text: text.BLANK }) }
  const time: Time = Time.at({ hour: Point.made() })
  Point.diagonal({ size: 1 }).equals(Point.ORIGIN)
  is<direct.Pixel>()(named.Pixel.blank({ size: 1 }))
  is<number>()(named.frozen.a.b.c.d.minus({ a: 1, b: 2 }))
  if (value instanceof Time) is<direct.Time>()(value)
  if (value instanceof named.Pixel) is<direct.Pixel>()(value)

  const outcome = invoke(named.range, {})
  if (outcome._tag === 'Right') is<number[] | string | null>()(outcome.right)
  is<string>()(toolOf(text.cut).execute({}))
  is<number>()(toolOf(geometry.solid.volume).execute({}))
  void [match(named.save, {}), match(Point, {}), signatureOf(named.save), signatureOf(Point)]

  // @ts-expect-error it takes no positions
  named.save('a', {})
  // @ts-expect-error not even before the names
  named.save('a', { data: 1 })
  // @ts-expect-error a string has a length, and is no names object
  named.pad('a')
  // @ts-expect-error a name is required
  named.save()
  // @ts-expect-error nothing follows the names
  named.range({ max: 1 }, 2)
  // @ts-expect-error a member takes no positions
  Point.diagonal(1)
  // @ts-expect-error nor does one of a class that stays as it is
  Time.at(1)
  // @ts-expect-error nor one of a function with no parameters
  named.app.route('/')
  // @ts-expect-error its constructor is private
  new Time(1)
  // @ts-expect-error it is abstract
  new Shape(1)
  // @ts-expect-error two overloads place these names differently
  named.turn({ left: 'L', right: 'R' })
  // @ts-expect-error it is protected
  Point.hidden
  // @ts-expect-error so is this
  named.kwPoint(point).guard
  // @ts-expect-error the decorator calls it otherwise
  named.Orders.near({ place: 'a' })
  return [like, cube, style, time]
}

export class Corner extends Point { constructor() { super({ y: 2, x: 1 }) } }
export class Square extends Shape<number> { constructor() { super(4) } area() { return this.sides } }
// @ts-expect-error it lacks the abstract method
export class Blob extends Shape<number> {}`

export const METHODS = ['--methods', 'Point,Orders']

export const OPTIONS = {
  experimentalDecorators: true,
  skipLibCheck: true,
  noUnusedParameters: true,
}
