import { printable } from '../../errors/safe-text.js'
import { type CodecParts, isCodec } from '../../runtime-types/codec.js'
import type { GeneratedCodec } from '../../runtime-types/generated/marks.js'
import { shapeOf } from '../../runtime-types/generated/shape.js'
import { isSchema } from '../../runtime-types/schema.js'
import type { Parameter } from '../../signature/signature.js'
import { nameOf } from '../../support/functions.js'
import { decoderOf } from '../binding/parameter-decoder.js'
import { Refusal } from '../decoding/refusal.js'
import { isCarried } from './carried.js'
import type { Definitions } from './definitions.js'
import { convertCodec } from './from-codec.js'
import { convertShape } from './from-shape.js'
import { convertSchema } from './from-standard-schema.js'
import { DATE_TIME, Inexpressible, type Node } from './node.js'

const ARRAY: Node = { type: 'array', items: {} }

const CLASSES = new Map<unknown, Node>([
  [String, { type: 'string' }],
  [Number, { type: 'number' }],
  [Boolean, { type: 'boolean' }],
  [Date, DATE_TIME],
  [Array, ARRAY],
  [Object, { anyOf: [{ type: 'object' }, ARRAY] }],
])

/** Its type is a generated one, of which JSON can carry no value, such as a callback. */
export const isBeyondJson = ({ type }: Parameter): boolean =>
  !!type?.isGenerated && !isCarried(shapeOf(type.base as GeneratedCodec))

/** The JSON Schema of one value of a parameter. */
export function schemaOfValue(parameter: Parameter, definitions: Definitions): Node {
  const { type, label = '' } = parameter
  const base = type?.base
  if (base === undefined) return {}
  if (isBeyondJson(parameter)) {
    throw new Inexpressible(
      `JSON cannot hold a ${printable(type!.name)}. Make the parameter optional, or leave this function out.`,
    )
  }
  if (type!.isGenerated) return convertShape(shapeOf(base as GeneratedCodec), definitions)
  if (isSchema(base)) return definitions.embed(convertSchema(base, definitions.draft), label)
  if (isCodec(base)) return convertCodec(base, definitions)
  const node = CLASSES.get(base)
  if (node) return node
  throw new Inexpressible(
    `JSON cannot hold a ${printable(nameOf(base))}. Declare what the JSON holds with a schema, or fix the parameter with partial().`,
  )
}

/** The description and the default that `param` has declared. */
export function annotationsOf(parameter: Parameter): Node {
  const { description, fallback, hasFactory } = parameter
  // A factory is not run: it may count, or tell the time.
  const value = fallback && !hasFactory ? toWire(parameter, fallback()) : undefined
  return {
    ...(description !== undefined && { description }),
    ...(value !== undefined && { default: value }),
  }
}

/** The JSON that a caller would send for `value`, if there is any. */
function toWire(parameter: Parameter, value: unknown): unknown {
  const base = parameter.type?.base
  try {
    const encoded =
      isCodec(base) && !parameter.type!.isGenerated ? (base as CodecParts).encode!(value) : value
    const wire: unknown = JSON.parse(JSON.stringify(encoded))
    const isLost = wire === null && encoded !== null
    return isLost || decoderOf(parameter, 'tool')(wire) instanceof Refusal ? undefined : wire
  } catch {
    return undefined
  }
}
