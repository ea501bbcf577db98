import { printable } from '../../errors/safe-text.js'
import { type CodecParts, isCodec } from '../../runtime-types/codec.js'
import { nameOf } from '../../support/functions.js'
import { isSchema } from '../../runtime-types/schema.js'
import type { Parameter } from '../../signature/signature.js'
import { decoderOf } from '../binding/parameter-decoder.js'
import { Refusal } from '../decoding/refusal.js'
import { convertCodec } from './from-codec.js'
import { convertSchema } from './from-standard-schema.js'
import type { Definitions } from './definitions.js'
import { Inexpressible, type Node } from './node.js'

const ARRAY: Node = { type: 'array', items: {} }

const CLASSES = new Map<unknown, Node>([
  [String, { type: 'string' }],
  [Number, { type: 'number' }],
  [Boolean, { type: 'boolean' }],
  [Date, { type: 'string', format: 'date-time' }],
  [Array, ARRAY],
  [Object, { anyOf: [{ type: 'object' }, ARRAY] }],
])

/** The JSON Schema of one value of a parameter. */
export function schemaOfValue({ type, label = '' }: Parameter, definitions: Definitions): Node {
  const base = type?.base
  if (base === undefined) return {}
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
    const encoded = isCodec(base) ? (base as CodecParts).encode!(value) : value
    const wire: unknown = JSON.parse(JSON.stringify(encoded))
    const isLost = wire === null && encoded !== null
    return isLost || decoderOf(parameter, 'tool')(wire) instanceof Refusal ? undefined : wire
  } catch {
    return undefined
  }
}
