import { isObject, prototypeOf } from './objects.js'

/**
 * A tagged value's prototype holds its brand under this key. Data cannot set a prototype's symbol,
 * and the global registry lets two copies of the package read each other's tags.
 */
export const TAG: unique symbol = Symbol.for('keywise.tag')

/** The brand that tagged a value, or `undefined` for a bare value. */
export const brandOf = (value: unknown): unknown =>
  isObject(value) ? prototypeOf(value)?.[TAG] : undefined

export const untag = (value: unknown): unknown =>
  brandOf(value) ? (value as { value: unknown }).value : value
