import { isCodec } from '../runtime-types/codec.js'
import type { RuntimeType } from '../runtime-types/runtime-type.js'
import { faultsOf } from '../runtime-types/schema-type.js'
import { isSchema, validate } from '../runtime-types/schema.js'
import type { Parameter } from '../signature/signature.js'
import type { StandardSchema } from '../static-types/types.js'
import { brandOf, untag } from '../support/tags.js'
import { decoderOfCodec } from './codec.js'
import { readIsoDate } from './iso-date.js'
import type { Origin } from './origin.js'
import { type Decoder, Refusal, refusalWanting } from './refusal.js'
import { isDate, takesList } from './shape.js'
import { readingText } from './text.js'

const known: Record<Origin, WeakMap<Parameter, Decoder>> = {
  json: new WeakMap(),
  tool: new WeakMap(),
  query: new WeakMap(),
}

/** How a parameter reads a value from outside. `check: false` is for trusted callers, not these. */
export function decoderOf(parameter: Parameter, from: Origin): Decoder {
  let decoder = known[from].get(parameter)
  if (!decoder) known[from].set(parameter, (decoder = createDecoder(parameter, from)))
  return decoder
}

function createDecoder({ type, isHint, kind }: Parameter, from: Origin): Decoder {
  const decodeBare: Decoder = type ? decoderFrom(from, type, kind === 'rest') : (value) => value
  // Compilers record no difference between `T` and `T | null`, but a tool's schema says `T`.
  const takesNull = isHint && from !== 'tool'
  return (value) => {
    const brand = brandOf(value)
    if (brand) return brand === type?.declared ? untag(value) : new Refusal(() => [])
    if (value === undefined ? isHint : value === null && takesNull) return value
    return decodeBare(value)
  }
}

function decoderFrom(from: Origin, type: RuntimeType, isItem: boolean): Decoder {
  const decode = decoderOfType(type)
  if (from === 'json') return decode
  if (isDate(type)) return readingDates(decode)
  if (from === 'tool') return decode
  return !isItem && takesList(type) ? fillingList(readingText(decode)) : readingText(decode)
}

export function decoderOfType({ base, is, faults }: RuntimeType): Decoder {
  if (isSchema(base)) return decoderOfSchema(base)
  if (isCodec(base)) return decoderOfCodec(base)
  return (value) => (is(value) ? value : new Refusal(() => faults(value)))
}

const decoderOfSchema =
  (schema: StandardSchema): Decoder =>
  (value) => {
    const verdict = validate(schema, value)
    return verdict.success ? verdict.data : new Refusal(() => faultsOf(verdict))
  }

const readingDates =
  (decode: Decoder): Decoder =>
  (value) => {
    const answer = decode(value)
    if (!(answer instanceof Refusal) || value instanceof Date) return answer
    const date = typeof value === 'string' && readIsoDate(value)
    return date ? decode(date) : refusalWanting('an ISO 8601 string')
  }

/** A query gives a key once for an array of one. */
const fillingList =
  (decode: Decoder): Decoder =>
  (value) => {
    const answer = decode(value)
    return answer instanceof Refusal && !Array.isArray(value) ? decode([value]) : answer
  }
