import { type Fault, MAX_FAULTS } from '../../runtime-types/fault.js'
import { type Dictionary, isPlainObject } from '../../support/objects.js'
import { resolve } from '../json-schema/definitions.js'
import { allowsNull, type Node, typesOf } from '../json-schema/node.js'
import { flatten } from '../json-schema/strict.js'

export const UNKNOWN_KEY = 'is not in the schema. Remove it.'
const MISSING_KEY = 'is missing. Add it, as null if it has no value.'

/**
 * Reads data that follows the strict form of `root` as data for `root` itself: it drops each `null`
 * that stands for an omitted field. `faults` gets the keys that the strict form would not accept.
 */
export function fromStrict(root: Node, data: unknown, faults: Fault[] = []): unknown {
  const path: PropertyKey[] = []

  function readAt(key: PropertyKey, schema: unknown, value: unknown): unknown {
    if (!isPlainObject(schema)) return value
    path.push(key)
    const read = readValue(schema, value)
    path.pop()
    return read
  }

  function readValue(schema: Node, value: unknown): unknown {
    if (!Array.isArray(value) && !isPlainObject(value)) return value
    const node = memberFor(root, schema, value)
    if (!Array.isArray(value)) return node.properties ? readObject(node, value) : value
    const { items, prefixItems = Array.isArray(items) ? (items as Node[]) : [] } = node
    return value.map((item, at) =>
      readAt(at, prefixItems[at] ?? node.additionalItems ?? items, item),
    )
  }

  function readObject({ properties = {}, required = [] }: Node, object: Dictionary): Dictionary {
    const note = (key: string, wanted: string): unknown =>
      faults.length < MAX_FAULTS && faults.push({ path: [...path, key], wanted })
    for (const key of Object.keys(properties)) {
      if (!Object.hasOwn(object, key)) note(key, MISSING_KEY)
    }
    const fields = Object.entries(object).flatMap(([key, value]): [string, unknown][] => {
      const field = Object.hasOwn(properties, key) ? properties[key] : undefined
      if (!field) note(key, UNKNOWN_KEY)
      const isOmitted =
        value === null && field && !required.includes(key) && !allowsNull(resolve(root, field))
      return isOmitted ? [] : [[key, readAt(key, field, value)]]
    })
    return Object.fromEntries(fields)
  }

  return readValue(root, data)
}

/** The member of a union that an array or an object was written for: the one that it differs least from. */
function memberFor(root: Node, schema: Node, value: Dictionary | unknown[]): Node {
  const kind = Array.isArray(value) ? 'array' : 'object'
  const fitting = membersOf(root, schema).filter((member) => typesOf(member).includes(kind))
  return fitting.sort((one, other) => misfit(one, value) - misfit(other, value))[0] ?? {}
}

function membersOf(root: Node, schema: Node): Node[] {
  const node = flatten(resolve(root, schema))
  return (node.anyOf ?? node.oneOf)?.flatMap((member) => membersOf(root, member)) ?? [node]
}

function misfit({ properties = {} }: Node, value: object): number {
  const strangers = Object.keys(value).filter((key) => !Object.hasOwn(properties, key))
  const unmet = Object.entries(properties).filter(([key, field]) => {
    const given = (value as Dictionary)[key]
    const allowed = 'const' in field ? [field.const] : field.enum
    return !Object.hasOwn(value, key) || (given !== null && allowed?.includes(given) === false)
  })
  return strangers.length + unmet.length
}
