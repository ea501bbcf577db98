import { isPlainObject } from '../../support/objects.js'

/** Joins two readings of one value. Where they differ in more than their fields, the first wins. */
export function merge(one: unknown, other: unknown): unknown {
  if (one === other) return one
  if (Array.isArray(one) && Array.isArray(other)) {
    return one.map((item, at) => merge(item, other[at]))
  }
  if (!isPlainObject(one) || !isPlainObject(other)) return one
  const fields = new Map(Object.entries(one))
  for (const [key, field] of Object.entries(other)) {
    fields.set(key, fields.has(key) ? merge(fields.get(key), field) : field)
  }
  return Object.fromEntries(fields)
}
