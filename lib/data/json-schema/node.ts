import { isPlainObject } from '../../support/objects.js'

export type Draft = 'draft-07' | 'draft-2020-12'

/** A JSON Schema, with the keywords that keywise reads. */
export interface Node {
  readonly type?: string | readonly string[]
  readonly properties?: Readonly<Record<string, Node>>
  readonly required?: readonly string[]
  readonly additionalProperties?: Node | boolean
  readonly items?: Node | readonly Node[] | boolean
  readonly prefixItems?: readonly Node[]
  readonly anyOf?: readonly Node[]
  readonly oneOf?: readonly Node[]
  readonly allOf?: readonly Node[]
  readonly enum?: readonly unknown[]
  readonly $ref?: string
  readonly [keyword: string]: unknown
}

/** Thrown for a type that JSON Schema cannot express. The message says why, and what to do. */
export class Inexpressible extends Error {}

/** The keywords that hold a schema or a list of them, and those that hold schemas by name. */
const HOLDS_SCHEMAS =
  /^(items|prefixItems|additionalItems|contains|additionalProperties|propertyNames|unevaluated\w+|anyOf|oneOf|allOf|not|if|then|else|contentSchema)$/
const HOLDS_BY_NAME = /^(properties|patternProperties|dependentSchemas|\$defs|definitions)$/

export const mapValues = <From, To>(
  object: Readonly<Record<string, From>>,
  change: (value: From, key: string) => To,
): Record<string, To> =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]))

/** A copy of a schema with each schema right inside it changed. Data such as a `default` is not. */
export function mapInner(node: Node, change: (inner: Node) => Node): Node {
  const each = (inner: unknown): unknown =>
    Array.isArray(inner) ? inner.map(each) : isPlainObject(inner) ? change(inner) : inner
  return mapValues(node, (value, keyword) => {
    if (HOLDS_BY_NAME.test(keyword)) return mapValues(value as Node, each)
    return HOLDS_SCHEMAS.test(keyword) ? each(value) : value
  })
}

export const without = (node: Node, ...keywords: string[]): Node =>
  Object.fromEntries(Object.entries(node).filter(([keyword]) => !keywords.includes(keyword)))

export const typesOf = ({ type = [] }: Node): string[] => [type].flat()

export const DATE_TIME: Node = { type: 'string', format: 'date-time' }

/** An array whose first items have the `leading` schemas, and whose others have `rest`. */
export function tupleOf(leading: readonly Node[], draft: Draft, rest?: Node): Node {
  const [forLeading, forRest] =
    draft === 'draft-07' && leading.length ? ['items', 'additionalItems'] : ['prefixItems', 'items']
  return {
    type: 'array',
    ...(leading.length && { [forLeading]: leading }),
    ...(rest && { [forRest]: rest }),
  }
}

/** One schema for a union. Literals of one kind make an `enum`, which models follow best. */
export function unionOf(all: readonly Node[]): Node {
  const members = [...new Map(all.map((member) => [JSON.stringify(member), member])).values()]
  const [first] = members
  if (!first || members.length === 1) return first ?? { not: {} }
  const isEnum = members.every((member) => 'const' in member && member.type === first.type)
  return isEnum
    ? { type: first.type!, enum: members.map((member) => member.const) }
    : { anyOf: members }
}

/** One schema for an intersection. Objects become one object, which alone can be closed. */
export function intersect(members: readonly Node[]): Node {
  const isSimple = (member: Node): boolean =>
    member.type === 'object' &&
    !Object.keys(without(member, 'type', 'properties', 'required')).length
  if (members.length === 1) return members[0]!
  if (!members.every(isSimple)) return { allOf: members }
  const fields = new Map<string, Node[]>()
  for (const [key, field] of members.flatMap(({ properties = {} }) => Object.entries(properties))) {
    fields.set(key, [...(fields.get(key) ?? []), field])
  }
  return {
    type: 'object',
    properties: mapValues(Object.fromEntries(fields), intersect),
    required: [...new Set(members.flatMap(({ required = [] }) => required))],
  }
}

/** Whether a schema plainly allows `null`. */
export function allowsNull(node: Node): boolean {
  const members = node.anyOf ?? node.oneOf
  if (members) return members.some(allowsNull)
  if (node.$ref || node.allOf || node.not) return false
  const values = 'const' in node ? [node.const] : node.enum
  return (values?.includes(null) ?? true) && (!node.type || typesOf(node).includes('null'))
}

/** The schema that allows `null` as well. */
export function orNull(node: Node): Node {
  if (allowsNull(node)) return node
  const isPlain = node.type && !(node.anyOf ?? node.oneOf ?? node.allOf ?? node.not ?? node.$ref)
  if (!isPlain || 'const' in node) {
    const core = without(node, 'description', 'default')
    const isUnion = core.anyOf && Object.keys(core).length === 1
    const anyOf = [...(isUnion ? core.anyOf! : [core]), { type: 'null' }]
    return { anyOf, ...without(node, ...Object.keys(core)) }
  }
  return {
    ...node,
    type: [...typesOf(node), 'null'],
    ...(node.enum && { enum: [...node.enum, null] }),
  }
}
