import { describeKind } from '../errors/text.js'
import { isObject, isPlainObject } from '../support/objects.js'
import type { StandardSchema } from '../static-types/types.js'
import type { Checks } from './checks.js'
import type { Fault } from './fault.js'
import { toFault } from './issues.js'
import { converts, nameOfSchema, type Part, takesAnything } from './schema-parts.js'
import { validate, type Verdict } from './schema.js'

export function checksOfSchema(schema: StandardSchema): Checks {
  let isOpen: boolean | undefined
  let isConverter: boolean | undefined
  /** The function gets the very value, so one that passes only once it is coerced does not pass. */
  const is = (value: unknown): boolean => {
    const { success, data } = validate(schema, value)
    if (!success || data === value || !(isOpen ??= takesAnything(schema as Part))) return success
    // A schema that refuses its own output is a transform: its input is what the function takes.
    return !findChange(value, data) || !validate(schema, data).success
  }
  return {
    name: nameOfSchema(schema as Part) || 'value',
    is,
    faults: (value) => {
      const verdict = validate(schema, value)
      return verdict.success ? [findChange(value, verdict.data) ?? []].flat() : faultsOf(verdict)
    },
    converts: () => (isConverter ??= converts(schema as Part)),
  }
}

export function faultsOf(verdict: Verdict): Fault[] {
  try {
    return Array.from(verdict.error!.issues, toFault)
  } catch {
    // The value is refused either way, and issues nested past the stack have nothing to tell.
    return []
  }
}

const classOf = (value: unknown): string => Object.prototype.toString.call(value)

/** Finds a part of `given` that the schema has turned into another kind of value. */
function findChange(given: unknown, made: unknown): Fault | undefined {
  if (given === made || made === undefined || made === null) return undefined
  // An object schema copies an instance of any class into a plain object.
  const isSameKind = isObject(made)
    ? isObject(given) && (isPlainObject(made) || classOf(given) === classOf(made))
    : typeof given === typeof made
  if (!isSameKind) return { path: [], wanted: `${describeKind(made)}, as only invoke coerces` }
  if (!isObject(made) || !isObject(given)) return undefined
  for (const key of Object.keys(made)) {
    // What the value leaves out, the schema may fill in.
    const change = given[key] !== undefined && findChange(given[key], made[key])
    if (change) return { ...change, path: [Array.isArray(made) ? +key : key, ...change.path] }
  }
  return undefined
}
