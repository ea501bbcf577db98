import type { RuntimeType } from '../../runtime-types/runtime-type.js'
import type { Parameter } from '../../signature/signature.js'
import { brandOf, untag } from '../../support/tags.js'
import { readIsoDate } from '../decoding/iso-date.js'
import { type Decoder, Refusal, refusalWanting } from '../decoding/refusal.js'
import { decoderOfType } from '../decoding/type-decoder.js'
import { isDate, takesList } from '../decoding/type-traits.js'
import { decoderOfQuery } from '../query/query-decoder.js'
import type { Origin } from './origin.js'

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
  if (isDate(type)) return readingDates(decode)
  return from === 'query' ? decoderOfQuery(decode, !isItem && takesList(type)) : decode
}

const readingDates =
  (decode: Decoder): Decoder =>
  (value) => {
    const answer = decode(value)
    if (!(answer instanceof Refusal) || value instanceof Date) return answer
    const date = typeof value === 'string' && readIsoDate(value)
    return date ? decode(date) : refusalWanting('an ISO 8601 string')
  }
