import { type Binding, REFUSED, startBinding } from '../../binding/binding.js'
import { MAX_PROBLEMS } from '../../errors/refusals.js'
import { isCodec } from '../../runtime-types/codec.js'
import type { Parameter, Signature } from '../../signature/signature.js'
import { toArray } from '../../support/chain.js'
import { decodeBeside } from '../decoding/codec-decoder.js'
import { type Decoder, Refusal } from '../decoding/refusal.js'
import { isDate } from '../decoding/type-traits.js'
import { CHECKBOX } from '../query/text-readings.js'
import type { Origin } from './origin.js'
import { decoderOf } from './parameter-decoder.js'

/** What some parameters' decoders have said already. */
export type Answers = ReadonlyMap<Parameter, unknown>

/** A call with outside data on its way to the function. */
export interface DataBinding extends Binding {
  readonly from: Origin
  /** The input is an array of positions, and not an object of names. */
  readonly isPositional: boolean
  readonly refusals: [Parameter, value: unknown, Refusal][]
}

export function startDataBinding(
  signature: Signature,
  from: Origin,
  isPositional: boolean,
  answers?: Answers,
): DataBinding {
  const read = (parameter: Parameter, value: unknown): unknown => {
    const answer = answers?.has(parameter)
      ? answers.get(parameter)
      : decoderIn(binding, parameter)(value)
    if (isLastResort(parameter, value, answer, from)) binding.strain++
    if (!(answer instanceof Refusal)) return answer
    if (binding.problemCount < MAX_PROBLEMS) binding.refusals.push([parameter, value, answer])
    return REFUSED
  }
  const own = { from, isPositional, refusals: [] }
  const binding: DataBinding = Object.assign(startBinding(signature, undefined, read), own)
  return binding
}

/** An overload that takes the text `1` or a date's text more plainly is the one that is meant. */
function isLastResort({ type }: Parameter, value: unknown, answer: unknown, from: Origin): boolean {
  if (typeof value !== 'string' || !type) return false
  if (answer instanceof Date) return !!type.isGenerated || (from === 'json' && isDate(type))
  return from === 'query' && typeof answer === 'boolean' && CHECKBOX.has(value)
}

function decoderIn({ signature, from, extras = [] }: DataBinding, parameter: Parameter): Decoder {
  const decode = decoderOf(parameter, from)
  const codec = parameter.type?.base
  if (parameter !== signature.keywords || !signature.extras || !isCodec(codec)) return decode
  const given = new Set(extras.map(([key]) => key))
  const fixed = toArray(signature.extras).filter(([key]) => !given.has(key))
  return decodeBeside(Object.fromEntries(fixed), codec, decode)
}
