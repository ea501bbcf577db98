/** A module with one function for each kind of type. Each returns what it gets. */
export const SHOP = String.raw`
import type { Mailer } from './mailer.js'

export type Status = 'open' | 'paid'
export enum Size { Small = 1, Large }
export enum Access { None = 0, Read = 1 << 0, Write = 1 << 1, Run = 4 }
export const enum Speed { Slow = 'slow', Fast = 'fast' }
enum Bits { One = 'a'.length }

export interface Line {
  /** The article's number */
  sku: string
  qty: number
  /** When it ships */
  ships?: Date
}
export interface Order { lines: readonly Line[]; status?: Status; note: string | undefined }
export interface Tree { name: string; kids: Tree[] }
export interface Team { lead: Person | null }
export interface Person { name: string; team?: Team }
export type Json = string | number | boolean | null | Json[] | { [key: string]: Json }
export type Shape = { kind: 'disc'; radius: number } | { kind: 'box'; side: number }
export type Chain = { next?: Chain; a?: 1; end: 1 } | { next?: Chain; b?: 1; end: 1 }
interface Nest<T> { value: T; deeper?: Nest<T[]> }
interface Page<T> { items: T[] }
interface Rows extends Array<Line> {}
interface Stack extends Array<number> { peek(): number; absent(): void }
type Id = string & { readonly __brand: 'Id' }

export class Point { constructor(public x: number, public y: number) {} }
export class Entity { id!: number }
export class Money {
  #cents = 0
  format() { return String(this.#cents) }
}
export class Token { private secret = 1; static read = (token: Token) => token.secret }
class Hidden { protected secret = 1 }
export const hidden = () => new Hidden()

export const primitives = (a?: string, b?: number, c?: boolean, d?: bigint, e?: symbol, f?: null) => [a, b, c, d, e, f]
export const status = (value: Status) => value
export const literals = (value: -1 | true | 5n | 'a') => value
export const size = (value: Size) => value
export const access = (value?: Access) => value
export const speed = (value: Speed) => value
export const bits = (value: Bits) => value
export const id = (value: Id) => value
export const paid = (value: Line & { __paid: true }) => value
export const template = (value: ${'`a.${string}-${number}px`'}) => value
export const shout = (value: Uppercase<string>) => value
export const order = (value: Order) => value
export const tree = (value: Tree) => value
export const team = (value: Team) => value
export const json = (value: Json) => value
export const shape = (value: Shape) => value
export const chain = (value: Chain) => value
export const wider = (value: { a: { x: 1 } } | { a: { y: 1 }; b: Date }) => value
export const both = (value: Line & { gift: { to: string } }) => value
export const overlap = (value: { a: { x: 1 } } & { a: { y: Date } }) => value
export const pair = (value: readonly [string, Date]) => value
export const tuple = (value: [string, number?, ...boolean[]]) => value
export const ending = (value: [...number[], string]) => value
export const long = (value: [1, 2, 3, 4, 5, 6]) => value
export const record = (value: Record<string, Line>) => value
export const indexed = (value: { size: number; [at: number]: string }) => value
export const keyed = (value: Record<Status, number>) => value
export const mapped = (value: Partial<Pick<Line, 'qty'>>) => value
export const page = (value: Page<Date>) => value
export const nest = (value: Nest<number>) => value
export const empty = (value: {}) => value
export const object = (value: object) => value
export const anyRecord = (value: Record<string, any>) => value
export const sized = (value: { length: number }) => value
export const iterable = (value: Iterable<number>) => value
export const arrayLike = (value: ArrayLike<number>) => value
export const odd = (value: { constructor?: string; __proto__?: number; 'a b': 1 }) => value
export const date = (value: Date) => value
export const frozen = (value: Readonly<Date>) => value
export const stack = (value: Stack) => value
export const textOrDate = (value: string | Date) => value
export const point = (value: Point) => value
export const entity = (value: Entity) => value
export const money = (value: Money) => value
export const token = (value: Token) => value
export const secret = (value: Hidden) => value
export const mailer = (value: Mailer) => value
export const map = (value: Map<string, number>) => value
export const set = (value: ReadonlySet<string>) => value
export const bytes = (value: Uint8Array) => value
export const promise = (value: PromiseLike<number>) => value
export const error = (value: Error) => value
export const callback = (value: (n: number) => void) => value
export const bounded = <T extends { id: number }>(value: T) => value
export const key = <T>(value: keyof T) => value
export const generic = <T>(value: T) => value
export const conditional = <T>(value: T extends string ? number : boolean) => value
export const picked = <K extends keyof Line>(value: Pick<Line, K>) => value
export const partly = <T>(value: { id: number; patch: Partial<T> }) => value
export const derived = <F extends (...args: never) => void>(value: Parameters<F>[0]) => value
export const rows = (value: Rows) => value
export const trees = (value: Tree[], order?: 'paid' | 'due' | 'open') => order ?? value
export const untyped = (value: any) => value
export const sum = (...values: number[]) => values

export function find(by: string): unknown[]
export function find(by: { id: number }): unknown[]
export function find(by: { id: number; since: Date }, limit?: number): unknown[]
export function find(by: string, done: () => void): unknown[]
export function find(...args: unknown[]) { return args }

interface Saves {
  /**
   * Saves one
   * @param id - The id of a {@link Line line}
   */
  save(id: string): void
}

export class Orders implements Saves {
  save(id: string) { return id }
  /** @param options.dry Only pretend */
  clear({ dry }: { dry?: boolean } = {}) { return dry }
  /**
   * Places an order, as {@link Order} says.
   *
   * It's "safe" \ ${'`${x}`'} *\/ $Line
   * @param order - What is bought
   * @param to Where it goes,
   *   on two lines
   * @returns Not in the description
   */
  place(order: Order, to: string | URL2 | (() => string), done?: () => void, count = 1) {
    return [order, to, done, count]
  }
  defaults(a = 'x', b = -1.5, c = false, d: string | null = null, e = Size.Large, f: string[] = [], g = { n: 1 }, h = Date.now()) {
    return [a, b, c, d, e, f, g, h]
  }
  /** Counts them */
  count() { return this.total() }
  private total() { return 3 }
  protected audit(_who: string) {}
}
class URL2 { open() {} }
`

export const MAILER = 'export class Mailer { private sent = 0; send(_to: string) { this.sent++ } }'
