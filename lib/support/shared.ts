import { ownValue } from './objects.js'

// Two copies of keywise in one process, such as the one that a dependency pins, find each other's work
// under these keys. What they hold is an interface between releases: docs/development.md states it.

/** The version of that interface. This copy makes and reads no other. */
export const SHARED_VERSION = 1

/** On a wrapper: its `Choice`. */
export const CHOICE: unique symbol = Symbol.for('keywise.targets')
/** On a wrapper that takes only names: its `NamedSource`. */
export const NAMED: unique symbol = Symbol.for('keywise.named')
/** On what `param()` returns: its `ParamParser`. */
export const PARAM: unique symbol = Symbol.for('keywise.param')
/** On a brand: its `RuntimeType`. */
export const BRAND: unique symbol = Symbol.for('keywise.brand')
/** On the prototype of a tagged value, where no data can put a symbol: its brand. */
export const TAG: unique symbol = Symbol.for('keywise.tag')
/** On `KwError.prototype`: `true`. */
export const ERROR: unique symbol = Symbol.for('keywise.error')
/** On `Reflect`: the `Records` that look up what decorators have noted. */
export const RECORDS: unique symbol = Symbol.for('keywise.records')
/** On `Reflect`: the `Store` that holds the metadata below. */
export const STORE: unique symbol = Symbol.for('keywise.store')

/** Metadata of a class or a method: its `Recorded`. */
export const RECORD = 'keywise:record'
/** The same for a static method, since standard decorators have one holder for both sides of a class. */
export const STATIC_RECORD = 'keywise:static-record'
/** Metadata of a class's prototype: the `Recorded` of the class. */
export const CLASS_RECORD = 'keywise:class-record'
/** Metadata of `Reflect`: a function that links the latest records to their methods. */
export const SETTLE = 'keywise:settle'

/** What is held under a key. Version 1 needs no number, and every later one must write its own. */
export interface Versioned {
  readonly version?: number
}

/** Before version 1, a wrapper and a `param()` entry each held a bare array. */
export const versionOf = (held: object): number =>
  (ownValue(held, 'version') as number | undefined) ?? (Array.isArray(held) ? 0 : 1)
