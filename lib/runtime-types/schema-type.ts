import { type Dictionary, isObject, isPlainObject } from '../support/objects.js'
import type { StandardSchema } from '../static-types/types.js'
import type { Checks } from './checks.js'
import { toFault } from './issues.js'
import { converts, nameOfSchema, type Part, takesAnything } from './schema-parts.js'
import { validate } from './schema.js'

export function checksOfSchema(schema: StandardSchema): Checks {
  /** The function gets the very value, so one that passes only once it is coerced does not pass. */
  const is = (value: unknown): boolean => {
    const { issues, value: output } = validate(schema, value)
    if (issues || !changesKind(value, output)) return !issues
    // A schema that refuses its own output is a transform: its input is what the function takes.
    return !takesAnything(schema as Part) || !!validate(schema, output).issues
  }
  return {
    name: nameOfSchema(schema as Part) || 'value',
    is,
    faults: (value) =>
      Array.from(validate(schema, value).issues ?? [{ expected: 'only invoke coerces' }], toFault),
    converts: () => converts(schema as Part),
  }
}

const classOf = (value: unknown): string => Object.prototype.toString.call(value)

/** Whether the schema has turned some part of `given` into another kind of value. */
function changesKind(given: unknown, made: unknown): boolean {
  if (given === made || made === undefined || made === null) return false
  if (!isObject(made)) return typeof given !== typeof made
  // An object schema copies an instance of any class into a plain object.
  if (!isObject(given) || !(isPlainObject(made) || classOf(given) === classOf(made))) return true
  // What the value leaves out, the schema may fill in.
  return Object.keys(made).some(
    (key) => (given as Dictionary)[key] !== undefined && changesKind(given[key], made[key]),
  )
}
