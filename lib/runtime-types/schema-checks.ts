import { describeKind } from '../errors/safe-text.js'
import { isObject, isPlainObject } from '../support/objects.js'
import type { StandardSchema } from '../static-types/type-kinds.js'
import type { Checks } from './checks.js'
import { type Fault, placeOf } from './fault.js'
import { toFault } from './schema-issues.js'
import { converts, nameOfSchema, type Part, takesAnything } from './schema-parts.js'
import { validate, type Verdict } from './schema.js'

export function checksOfSchema(schema: StandardSchema): Checks {
  let isOpen: boolean | undefined
  let isConverter: boolean | undefined
  /** The function gets the very value, so one that passes only once it is coerced does not pass. */
  function findCoercion(value: unknown, output: unknown): Fault | undefined {
    if (output === value || !(isOpen ??= takesAnything(schema as Part))) return undefined
    if (!findChange(value, output, [])) return undefined
    // A part that refuses its own output is a transform: its input is what the function takes.
    const transformed = faultsOf(validate(schema, output)).map(({ path }) => placeOf(path))
    return findChange(value, output, [], new Set(transformed))
  }
  return {
    name: nameOfSchema(schema as Part) || 'value',
    is: (value) => {
      const { success, data } = validate(schema, value)
      return success && !findCoercion(value, data)
    },
    faults: (value) => {
      const verdict = validate(schema, value)
      return verdict.success ? [findCoercion(value, verdict.data) ?? []].flat() : faultsOf(verdict)
    },
    converts: () => (isConverter ??= converts(schema as Part)),
  }
}

export function faultsOf(verdict: Verdict): Fault[] {
  try {
    return Array.from(verdict.error?.issues ?? [], toFault)
  } catch {
    // The value is refused either way, and issues nested past the stack have nothing to tell.
    return []
  }
}

const classOf = (value: unknown): string => Object.prototype.toString.call(value)

/** Finds a part of `given` that the schema has turned into another kind of value. */
function findChange(
  given: unknown,
  made: unknown,
  path: readonly PropertyKey[],
  skipped?: ReadonlySet<string>,
): Fault | undefined {
  if (given === made || made === undefined || made === null || skipped?.has(placeOf(path)))
    return undefined
  // An object schema copies an instance of any class into a plain object.
  const isSameKind = isObject(made)
    ? isObject(given) && (isPlainObject(made) || classOf(given) === classOf(made))
    : typeof given === typeof made
  if (!isSameKind) return { path, wanted: `${describeKind(made)}, as only invoke coerces` }
  if (!isObject(made) || !isObject(given)) return undefined
  for (const key of Object.keys(made)) {
    const inner = [...path, Array.isArray(made) ? +key : key]
    // What the value leaves out, the schema may fill in.
    const change = given[key] !== undefined && findChange(given[key], made[key], inner, skipped)
    if (change) return change
  }
  return undefined
}
