import { isPlainObject } from '../../support/objects.js'

/** The items of `{ 0: 'a', 1: 'b', … }`, which is what qs makes of a key that is given over 20 times. */
export function itemsByIndex(value: unknown): unknown[] | undefined {
  const keys = isPlainObject(value) ? Object.keys(value) : []
  const isList = keys.length > 0 && keys.every((key, at) => key === String(at))
  return isList ? Object.values(value as object) : undefined
}
