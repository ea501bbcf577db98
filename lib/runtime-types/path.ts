import { isObject } from '../support/objects.js'
import type { ContextEntry } from '../static-types/types.js'
import { isCodec, isSchema, type RuntimeType } from './runtime-type.js'
import { validate } from './schema.js'

/** The keys that lead to the first part of `value` that a codec or schema refuses. */
export function pathToFault({ base }: RuntimeType, value: unknown): PropertyKey[] {
  try {
    if (isSchema(base)) {
      const path = validate(base, value).issues?.at(0)?.path ?? []
      return Array.from(path, (step) => (isObject(step) ? step.key : step) as PropertyKey)
    }
    // Each member of a union reports a fault, and the one that got furthest says the most.
    const faults = (isCodec(base) && base.decode(value).left) || []
    return faults
      .map(({ context }) => keysOf(context))
      .reduce((best, path) => (path.length > best.length ? path : best), [])
  } catch {
    // The value is refused either way, and data nested past the stack has no path to give.
    return []
  }
}

/** A step into a member of a union or an intersection stays on the same value: it is no key. */
const keysOf = (context: readonly ContextEntry[]): PropertyKey[] =>
  context.slice(1).flatMap(({ key, actual }, index) => {
    const holder = context[index]!.actual
    return !isObject(holder) || actual === holder ? [] : Array.isArray(holder) ? Number(key) : key
  })
