import { type Binding, REFUSED, startBinding } from '../../binding/binding.js'
import { MAX_PROBLEMS } from '../../errors/refusals.js'
import { isCodec } from '../../runtime-types/codec.js'
import type { Parameter, Signature } from '../../signature/signature.js'
import { toArray } from '../../support/chain.js'
import { decodeBeside } from '../decoding/codec-decoder.js'
import { decoderOf } from './parameter-decoder.js'
import type { Origin } from './origin.js'
import { type Decoder, Refusal } from '../decoding/refusal.js'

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
    if (!(answer instanceof Refusal)) return answer
    if (binding.problemCount < MAX_PROBLEMS) binding.refusals.push([parameter, value, answer])
    return REFUSED
  }
  const own = { from, isPositional, refusals: [] }
  const binding: DataBinding = Object.assign(startBinding(signature, undefined, read), own)
  return binding
}

function decoderIn({ signature, from, extras = [] }: DataBinding, parameter: Parameter): Decoder {
  const decode = decoderOf(parameter, from)
  const codec = parameter.type?.base
  if (parameter !== signature.keywords || !signature.extras || !isCodec(codec)) return decode
  const given = new Set(extras.map(([key]) => key))
  const fixed = toArray(signature.extras).filter(([key]) => !given.has(key))
  return decodeBeside(Object.fromEntries(fixed), codec, decode)
}
