import { quote } from '../../errors/safe-text.js'
import type { Reject } from '../../signature/list/settings.js'
import { identify, mention } from '../../signature/parameter.js'
import { namesOf, type Parameter, type Signature } from '../../signature/signature.js'
import { toArray } from '../../support/chain.js'
import { mayOmit } from '../binding/origin.js'
import { Definitions, resolve } from './definitions.js'
import { annotationsOf, isBeyondJson, schemaOfValue } from './from-parameter.js'
import { type Draft, Inexpressible, type Node, unionOf, tupleOf, without } from './node.js'
import { toStrict } from './strict.js'

const DIALECTS: Readonly<Record<Draft, string>> = {
  'draft-07': 'http://json-schema.org/draft-07/schema#',
  'draft-2020-12': 'https://json-schema.org/draft/2020-12/schema',
}

/**
 * The JSON Schema of a tool's input, before it is made strict. Hosts take only one object, so the
 * overloads of a function share one, which has the names of all.
 */
export function schemaOfInput(
  signatures: readonly Signature[],
  draft: Draft,
  strict: boolean,
  reject: Reject,
): Node {
  const definitions = new Definitions(draft)
  const objects = signatures.map((each) => schemaOfSignature(each, definitions, strict, reject))
  const names = new Set(objects.flatMap(({ properties }) => Object.keys(properties!)))
  const schemaOfAll = (name: string): Node =>
    unionOf(
      objects.flatMap(({ properties }) =>
        Object.hasOwn(properties!, name) ? [properties![name]!] : [],
      ),
    )
  return {
    ...objects[0],
    properties: Object.fromEntries([...names].map((name) => [name, schemaOfAll(name)])),
    required: objects[0]!.required!.filter((name) =>
      objects.every(({ required }) => required!.includes(name)),
    ),
    ...definitions.toKeyword(),
  }
}

function schemaOfSignature(
  signature: Signature,
  definitions: Definitions,
  strict: boolean,
  reject: Reject,
): Node {
  /** Converts here and now, since a host that meets the fault later loses its whole list of tools. */
  function convert(parameter: Parameter): Node {
    try {
      const node = schemaOfValue(parameter, definitions)
      // A strict schema has the listed fields of `**`, and no others.
      const shown = parameter === signature.keywords ? { properties: node.properties ?? {} } : node
      if (strict) toStrict({ ...shown, ...definitions.toKeyword() })
      return node
    } catch (error) {
      if (!(error instanceof Inexpressible)) throw error
      const message = `${mention(parameter)} has no JSON Schema: ${error.message}`
      return reject(message, identify(parameter).parameter)
    }
  }

  const isShown = (name: string, first: Parameter): boolean =>
    namesOf(first)[0] === name && !(first.optional && isBeyondJson(first))
  const groups = [...signature.names].filter(([name, [first]]) => isShown(name, first!))
  const fields = groups.map(([name, group]) => [
    name,
    schemaOfName(group, convert, definitions.draft),
  ])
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
export const publish = (schema: Node, draft: Draft, strict: boolean): Node => ({
  $schema: DIALECTS[draft],
  ...(strict ? toStrict(schema) : schema),
})
