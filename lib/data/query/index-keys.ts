import { isPlainObject } from '../../support/objects.js'

/** By default, qs makes an object of a key that is given this often. A shorter one may be a record. */
export const LONG_LIST = 21

/** The items of `{ 0: 'a', 1: 'b', … }`, if it has at least so many. */
export function itemsByIndex(value: unknown, least = 1): unknown[] | undefined {
  const keys = isPlainObject(value) ? Object.keys(value) : []
  const isList = keys.length >= least && keys.every((key, at) => key === String(at))
  return isList ? Object.values(value as object) : undefined
}
