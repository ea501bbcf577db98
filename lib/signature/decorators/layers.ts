import { isClass } from '../../support/functions.js'
import { type AnyFunction, chainOf, isFunction, ownValue } from '../../support/objects.js'
import type { Entry, ParamParser } from '../list/parse.js'
import { readSource } from '../source/read-source.js'

// This is the one file of the folder that `kw` imports. It reaches the rest through `RECORDS`, so a
// bundle with no decorators leaves them out.

type Hints = readonly unknown[] | undefined

/** What the decorators noted about one method or constructor. It is checked at `kw()`. */
export interface Recorded {
  /** The function as written, before other decorators replaced it. */
  readonly source: AnyFunction
  /** Where the compiler put `design:paramtypes`. */
  readonly holder: object
  readonly key: string | symbol | undefined
  /** Each `@param`, by position. */
  readonly params: Map<number, ParamParser>
  /** The compiler's array of types, and a copy from before any other decorator changed it. */
  readonly reflected: readonly Hints[]
  list: unknown
  options: unknown
}

/** All that is known about a function before `kw` adds its own list. */
export interface Layers {
  /** The function whose text gives the names. */
  readonly source: AnyFunction
  readonly hints: Hints
  /** Earlier layers first. */
  readonly records: readonly Recorded[]
  /** The parameters that an override has beyond those of the record that it inherits. */
  readonly added?: readonly Entry[]
}

/** The two functions of reflect-metadata that keywise uses. */
export interface Store {
  getOwnMetadata(name: string, holder: object, key?: PropertyKey): unknown
  defineMetadata(name: string, value: unknown, holder: object, key?: PropertyKey): void
}

/** How `kw` finds what the decorators have recorded. */
export interface Records {
  ofFunction(fn: AnyFunction): Layers | undefined
  ofMethod(object: object, key: PropertyKey, list: unknown, options: unknown): Layers | undefined
}

/** Keys on `Reflect`. The first copy of the package that loads its decorators sets them for all. */
export const RECORDS: unique symbol = Symbol.for('keywise.records')
export const STORE: unique symbol = Symbol.for('keywise.store')

export const shared = Reflect as Partial<Store> & { [RECORDS]?: Records; [STORE]?: Store }

/** Compilers write these through the polyfill of the moment, which may have replaced keywise's. */
export function reflectedTypes(holder: object, key?: PropertyKey): Hints {
  const readFrom = (store: Partial<Store> | undefined): unknown =>
    store?.getOwnMetadata?.('design:paramtypes', holder, key)
  return (readFrom(shared) ?? readFrom(shared[STORE])) as Hints
}

/** sinon's spies and stubs keep the method that they stand in for. */
export function behindSpy(fn: AnyFunction): AnyFunction {
  const original = ownValue(fn, 'wrappedMethod')
  return isFunction(original) ? original : fn
}

export function layersOfFunction(fn: AnyFunction): Layers {
  const source = behindSpy(fn)
  const own = shared[RECORDS]?.ofFunction(source) ?? {
    source,
    hints: reflectedTypes(source),
    records: [],
  }
  const parent = readSource(own.source).forwardsTo
  if (!parent) return own
  const inherited = layersOfFunction(parent)
  return { ...inherited, records: [...inherited.records, ...own.records] }
}

export function layersOfMethod(
  object: object,
  key: PropertyKey,
  method: AnyFunction,
  list: unknown,
  options: unknown,
): Layers {
  const name = typeof key === 'number' ? String(key) : key
  const recorded = shared[RECORDS]?.ofMethod(object, name, list, options)
  if (recorded) return recorded
  const layers = layersOfFunction(method)
  if (layers.hints || isClass(method)) return layers
  return { ...layers, hints: nearestTypes(chainOf(object), name) }
}

export const nearestTypes = (holders: readonly object[], key: PropertyKey): Hints =>
  holders.map((holder) => reflectedTypes(holder, key)).find(Boolean)
