// What the readers of outside data have to know about a type, beyond what it accepts.
import { type CodecParts, isCodec } from '../../runtime-types/codec.js'
import { type RuntimeType, toRuntimeType } from '../../runtime-types/runtime-type.js'
import {
  definitionOf,
  innerOf,
  nameOfSchema,
  type Part,
  tagOf,
} from '../../runtime-types/schema-parts.js'
import { isSchema } from '../../runtime-types/schema.js'
import { convertSchema } from '../json-schema/from-standard-schema.js'
import type { Node } from '../json-schema/node.js'

/** The root of a schema's own JSON Schema, for one that shows no parts. */
function jsonRootOf(schema: unknown): Node {
  try {
    return convertSchema(schema, 'draft-2020-12')
  } catch {
    return {}
  }
}

/** The type is `Date`, or a library's schema for one. A generated type reads its dates itself. */
export const isDate = ({ base }: RuntimeType): boolean =>
  base === Date || (isSchema(base) && /^date\b/i.test(toRuntimeType(base)!.name))

/** The type is an array or a tuple, or a union with one. */
export const takesList = ({ base }: RuntimeType): boolean =>
  isSchema(base) ? isListSchema(base as Part) : isCodec(base) ? isListCodec(base) : base === Array

function isListCodec({ _tag, name, type, types = type ? [type] : [] }: CodecParts): boolean {
  return /Array|Tuple/.test(_tag ?? name.split('<')[0]!) || types.some(isListCodec)
}

function isListSchema(schema: Part): boolean {
  // In arktype's notation, what is left once objects, patterns and outputs are taken out.
  const outline = schema.expression?.replace(/\{.*\}|\/.*\/|=>.*/g, '')
  if (outline !== undefined) return /\[|Array/.test(outline)
  if (!nameOfSchema(schema)) return jsonRootOf(schema).type === 'array'
  const definition: Part & { options?: unknown } = definitionOf(schema)
  const tag = tagOf(definition)
  const inner =
    tag === 'union' ? (definition.options as Part[]) : [innerOf(definition) ?? []].flat()
  return /array|tuple/.test(tag) || inner.some(isListSchema)
}

/**
 * The type says what an omitted value stands for. That it takes `undefined` does not tell: a schema
 * that coerces makes the text "undefined" of it, and a transform may make `NaN`.
 */
export function declaresDefault({ base, is, isGenerated }: RuntimeType): boolean {
  if (isSchema(base)) return hasDefault(base as Part)
  return isCodec(base) && !isGenerated && !is(undefined) && refusesStranger(base)
}

function hasDefault(schema: Part): boolean {
  if (schema.expression) return false
  if (!nameOfSchema(schema)) return 'default' in jsonRootOf(schema)
  const definition = definitionOf(schema)
  if (/fault/.test(tagOf(definition)) || definition.default !== undefined) return true
  return [innerOf(definition), definition.out].some((part) => part && hasDefault(part))
}

function refusesStranger(codec: CodecParts): boolean {
  try {
    return codec.decode({})._tag === 'Left'
  } catch {
    return true
  }
}
