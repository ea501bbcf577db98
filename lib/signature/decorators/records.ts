import type { AnyFunction } from '../../support/objects.js'
import { RECORDS, STORE, type Versioned } from '../../support/shared.js'
import type { Entry } from '../list/entry.js'
import type { ParamParser } from '../list/parse.js'

export type Hints = readonly unknown[] | undefined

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
export interface Records extends Versioned {
  ofFunction(fn: AnyFunction, list?: unknown, options?: unknown): Layers | undefined
  ofMethod(object: object, key: PropertyKey, list: unknown, options: unknown): Layers | undefined
}

export const shared = Reflect as Partial<Store> & { [RECORDS]?: Records; [STORE]?: Store }
