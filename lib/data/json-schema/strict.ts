// Strict tool calling has no optional property and no open object: `null` stands for "omitted". It
// also knows only some keywords. The others are left out, since `validate` still checks them.
import { isPlainObject } from '../../support/objects.js'
import {
  Inexpressible,
  intersect,
  mapInner,
  mapValues,
  type Node,
  orNull,
  typesOf,
  unionOf,
  without,
} from './node.js'

const ANNOTATIONS = ['title', 'description', 'default']

/** The keywords and the formats that OpenAI documents. */
const KEYWORDS = new Set([
  ...ANNOTATIONS,
  ...['type', 'enum', 'const', 'anyOf', '$ref', '$defs', 'definitions'],
  ...['properties', 'required', 'items', 'minItems', 'maxItems'],
  ...['pattern', 'format', 'minLength', 'maxLength'],
  ...['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
])
const FORMATS = /^(date-time|time|date|duration|email|hostname|ipv4|ipv6|uuid)$/

const SCALARS: Node[] = ['string', 'number', 'boolean', 'null'].map((type) => ({ type }))

/** The nearest to "any value": an object would have to list its keys. */
const ANY_VALUE: Node = { anyOf: [...SCALARS, { type: 'array', items: { anyOf: SCALARS } }] }

/** Merges the objects of `allOf`, since they could not each be closed. */
export function flatten(node: Node): Node {
  if (!node.allOf) return node
  const merged = intersect(node.allOf.map(flatten))
  return merged.allOf ? node : { ...merged, ...without(node, 'allOf') }
}

/** The strict form of a schema. */
export function toStrict(loose: Node): Node {
  const node = mapInner(inSubset(withoutTuple(withoutAllOf(flatten(loose)))), toStrict)
  const { properties, required = [], $ref } = node
  if ($ref) {
    // Nothing may stand beside a `$ref`.
    const others = without(node, '$ref')
    return Object.keys(others).length ? { anyOf: [{ $ref }], ...annotationsIn(others) } : node
  }
  if (!properties)
    return typesOf(node).includes('object') && !node.anyOf ? rejectOpenObject() : withType(node)
  return {
    ...node,
    properties: mapValues(properties, (field, key) =>
      required.includes(key) ? field : orNull(field),
    ),
    required: Object.keys(properties),
    additionalProperties: false,
  }
}

function rejectOpenObject(): never {
  throw new Inexpressible(
    'a strict schema must list the keys of each object. List them, or drop strict.',
  )
}

const annotationsIn = (node: Node): Node =>
  Object.fromEntries(Object.entries(node).filter(([keyword]) => ANNOTATIONS.includes(keyword)))

/** Of two members that have one keyword, such as two patterns, the first is shown. */
function withoutAllOf({ allOf = [], ...node }: Node): Node {
  const members = allOf.map((member) => withoutAllOf(flatten(member)))
  const objects = members.filter((member) => member.$ref ?? typesOf(member).includes('object'))
  if (objects.length > 1) rejectOpenObject()
  return Object.assign({}, ...members.reverse(), node)
}

/** A tuple becomes an array of its length, in which each item may be of any of its types. */
function withoutTuple(node: Node): Node {
  if (!typesOf(node).includes('array')) return node
  const isOldTuple = Array.isArray(node.items)
  const leading = (isOldTuple ? node.items : node.prefixItems) as Node[] | undefined
  const rest = isOldTuple ? node.additionalItems : node.items
  if (!leading) return isPlainObject(rest) ? node : { ...node, items: {} }
  if (isPlainObject(rest)) return { ...node, items: unionOf([...leading, rest]) }
  return { maxItems: leading.length, ...node, items: unionOf(leading) }
}

function inSubset({ oneOf, ...node }: Node): Node {
  const isKnown = ([keyword, value]: [string, unknown]): boolean =>
    keyword === 'format'
      ? FORMATS.test(String(value))
      : KEYWORDS.has(keyword) && !(keyword === 'default' && value === null)
  return Object.fromEntries(
    Object.entries({ ...node, ...(oneOf && { anyOf: oneOf }) }).filter(isKnown),
  )
}

/** Every schema must say what kind of value it takes. */
function withType(node: Node): Node {
  if (node.type ?? node.anyOf) return node
  const values = 'const' in node ? [node.const] : node.enum
  if (!values) return { ...ANY_VALUE, ...annotationsIn(node) }
  const types = [...new Set(values.map((value) => (value === null ? 'null' : typeof value)))]
  return { type: types.length > 1 ? types : types[0]!, ...node }
}
