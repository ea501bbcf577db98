import type { AnyFunction } from '../../support/objects.js'

/** What the decorators noted about one method or constructor. It is checked at `kw()`. */
export interface Recorded {
  /** The function as written, before other decorators replaced it. */
  readonly source: AnyFunction
  /** Where the compiler put `design:paramtypes`. */
  readonly holder: object
  readonly key: string | symbol | undefined
  /** The arguments of each `@param`, by position. */
  readonly params: Map<number, readonly unknown[]>
  /** The compiler's array of types, and a copy from before any other decorator changed it. */
  readonly reflected: readonly (readonly unknown[] | undefined)[]
  list: unknown
  options: unknown
}

export const PARAM_TYPES = 'design:paramtypes'
export const RECORD = 'keywise:record'
/** Standard decorators share one metadata object between the two sides of a class. */
export const STATIC_RECORD = 'keywise:static-record'
/** On `Reflect`: a function that links the latest records to their methods. */
export const SETTLE = 'keywise:settle'

interface MetadataApi {
  getOwnMetadata(name: string, holder: object, key?: PropertyKey): unknown
  defineMetadata(name: string, value: unknown, holder: object, key?: PropertyKey): void
}

/** reflect-metadata's functions. Only the decorators load it, so a bundle without them skips it. */
export const metadata = Reflect as Partial<MetadataApi>

export const readMetadata = <T>(name: string, holder: object, key?: PropertyKey): T | undefined =>
  metadata.getOwnMetadata?.(name, holder, typeof key === 'number' ? String(key) : key) as T
