import { quote } from '../../errors/safe-text.js'
import type { Reject } from '../../signature/list/settings.js'
import { identify, mention } from '../../signature/parameter.js'
import { namesOf, type Parameter, type Signature } from '../../signature/signature.js'
import { toArray } from '../../support/chain.js'
import { mayOmit } from '../binding/origin.js'
import { Definitions, resolve } from './definitions.js'
import {
  type Draft,
  Inexpressible,
  mapValues,
  type Node,
  orNull,
  tupleOf,
  without,
} from './node.js'
import { annotationsOf, schemaOfValue } from './from-parameter.js'
import { toStrict } from './strict.js'

const DIALECTS: Readonly<Record<Draft, string>> = {
  'draft-07': 'http://json-schema.org/draft-07/schema#',
  'draft-2020-12': 'https://json-schema.org/draft/2020-12/schema',
}

/** The JSON Schema of a tool's input, before `null` is allowed for what may be omitted. */
export function schemaOfInput(
  signature: Signature,
  draft: Draft,
  strict: boolean,
  reject: Reject,
): Node {
  const definitions = new Definitions(draft)

  /** Converts here and now, since a host that meets the fault later loses its whole list of tools. */
  function convert(parameter: Parameter): Node {
    try {
      const node = schemaOfValue(parameter, definitions)
      const isObjectOfNames = parameter === signature.keywords
      if (strict)
        toStrict({
          ...(isObjectOfNames ? { properties: node.properties ?? {} } : node),
          ...definitions.toKeyword(),
        })
      return node
    } catch (error) {
      if (!(error instanceof Inexpressible)) throw error
      const message = `${mention(parameter)} has no JSON Schema: ${error.message}`
      return reject(message, identify(parameter).parameter)
    }
  }

  const groups = [...signature.names].filter(([name, [first]]) => namesOf(first!)[0] === name)
  const fields = groups.map(([name, group]) => [name, schemaOfName(group, convert, draft)])
  const required = groups.filter(([, group]) => group.some((each) => !mayOmit(signature, each)))

  const { keywords, options } = signature
  const collected = keywords && convert(keywords)
  const extras = collected
    ? schemaOfExtras(signature, resolve(definitions.toKeyword(), collected), reject)
    : { additionalProperties: options.unknown !== 'error' }
  return {
    type: 'object',
    ...extras,
    properties: { ...Object.fromEntries(fields), ...extras.properties },
    required: [...required.map(([name]) => name), ...(extras.required ?? [])],
    ...definitions.toKeyword(),
  }
}

/** A rest parameter and a shared label take an array. */
function schemaOfName(
  group: readonly Parameter[],
  convert: (parameter: Parameter) => Node,
  draft: Draft,
): Node {
  const first = group[0]!
  if (first.kind === 'rest')
    return { type: 'array', items: convert(first), ...annotationsOf(first) }
  const items = group.map((parameter) => ({ ...convert(parameter), ...annotationsOf(parameter) }))
  if (group.length === 1) return items[0]!
  const minItems = group.findLastIndex(({ optional }) => !optional) + 1
  return { ...tupleOf(items, draft), minItems, maxItems: group.length }
}

/** What the type of `**` says of the names beside the labels. */
function schemaOfExtras({ keywords, names, extras }: Signature, node: Node, reject: Reject): Node {
  const { properties = {}, required = [], additionalProperties = true, patternProperties } = node
  const isAnyObject = !keywords!.type?.base || keywords!.type.base === Object
  if (node.type !== 'object' && !isAnyObject && Object.keys(node).length) {
    const { label = '' } = keywords!
    reject(`the type of ${quote(`**${label}`)} is no single object. Give it one.`, label)
  }
  const fixed = new Set(toArray(extras).map(([name]) => name))
  const isFree = (name: string): boolean => !names.has(name) && !fixed.has(name)
  const keys = without((node.propertyNames ?? {}) as Node, 'type')
  const labels = [...names.keys()].map((name) => ({ const: name }))
  return {
    properties: Object.fromEntries(Object.entries(properties).filter(([name]) => isFree(name))),
    // `'**options?'` is left out when no name is given, whatever its type requires.
    required: keywords!.optional && !fixed.size ? [] : required.filter(isFree),
    additionalProperties,
    ...(patternProperties !== undefined && { patternProperties }),
    ...(Object.keys(keys).length && { propertyNames: { anyOf: [...labels, node.propertyNames] } }),
  }
}

/** The schema as a host gets it. */
export function publish(schema: Node, { names }: Signature, draft: Draft, strict: boolean): Node {
  const { properties = {}, required = [] } = schema
  const takesNull = (name: string): boolean => names.has(name) && !required.includes(name)
  const loose = mapValues(properties, (field, name) =>
    takesNull(name) ? orNull(field, 'nullable') : field,
  )
  return {
    $schema: DIALECTS[draft],
    ...(strict ? toStrict(schema) : { ...schema, properties: loose }),
  }
}
