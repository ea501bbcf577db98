import { isObject, prototypeOf } from './objects.js'
import { TAG } from './shared.js'

/** The brand that tagged a value, or `undefined` for a bare value. */
export const brandOf = (value: unknown): unknown =>
  isObject(value) ? prototypeOf(value)?.[TAG] : undefined

export const untag = (value: unknown): unknown =>
  brandOf(value) ? (value as { value: unknown }).value : value
