export type AnyFunction = (...args: unknown[]) => unknown
export type AnyConstructor = new (...args: unknown[]) => unknown
export type Dictionary = Record<PropertyKey, unknown>

export const isFunction = (value: unknown): value is AnyFunction => typeof value === 'function'

export const isObject = (value: unknown): value is Dictionary =>
  typeof value === 'object' && value !== null

export const prototypeOf: (value: object) => Dictionary | null = Object.getPrototypeOf

export const isKey = (value: unknown): value is PropertyKey =>
  ['string', 'symbol', 'number'].includes(typeof value)

/** The object and its prototypes. */
export const chainOf = (object: object | null): Dictionary[] =>
  object ? [object as Dictionary, ...chainOf(prototypeOf(object))] : []

/** Recognises `Object.prototype` of any realm. */
export const isObjectPrototype = (value: object): boolean =>
  value === Object.prototype || (!prototypeOf(value) && Object.hasOwn(value, 'isPrototypeOf'))

export function isPlainObject(value: unknown): value is Dictionary {
  if (!isObject(value)) return false
  const prototype = prototypeOf(value)
  return !prototype || isObjectPrototype(prototype)
}

/** Reads an own data property, so that neither a getter nor a polluted prototype has a say. */
export function ownValue(holder: object, key: PropertyKey): unknown {
  const descriptor = Object.getOwnPropertyDescriptor(holder, key)
  return descriptor && Object.hasOwn(descriptor, 'value') ? descriptor.value : undefined
}

/** V8 keeps an object with no prototype as a hash table, but not one that inherits from such an object. */
const NOTHING: object = /* @__PURE__ */ Object.create(null)

/** A merged copy in which an absent key reads as `undefined`, whatever was polluted. */
export const inheritNothing = <T extends object>(...sources: (T | undefined)[]): T =>
  Object.assign(Object.create(NOTHING), ...sources)

export const defineHidden = (holder: object, key: PropertyKey, value: unknown): object =>
  Object.defineProperty(holder, key, {
    __proto__: null,
    value,
    configurable: true,
    writable: true,
  } as PropertyDescriptor)

/**
 * A changed copy. Unlike a spread, this gives all objects with the same keys one hidden class, which
 * keeps the code that reads them quick.
 */
export const copyWith = <T extends object>(original: T, changes: Partial<T>): T =>
  Object.assign({}, original, changes)

export const areSame = (some: readonly unknown[], others: readonly unknown[]): boolean =>
  some.length === others.length && some.every((each, at) => Object.is(each, others[at]))
