import { isSchema } from '../../runtime-types/schema.js'
import { collects, type Parameter, type Signature } from '../../signature/signature.js'
import { Refusal } from '../decoding/refusal.js'
import { decoderOfType } from '../decoding/type-decoder.js'
import { declaresDefault } from '../decoding/type-traits.js'

/** A parameter whose type supplies its value when the data leaves it out. */
export type TypeDefault = readonly [Parameter, make: () => unknown]

const known = new WeakMap<Signature, readonly TypeDefault[]>()

/** Each `make` returns `undefined` where the type turns out to have no default. */
export function typeDefaultsOf(signature: Signature): readonly TypeDefault[] {
  let defaults = known.get(signature)
  if (!defaults) {
    defaults = signature.parameters.flatMap((parameter) => defaultOf(signature, parameter))
    known.set(signature, defaults)
  }
  return defaults
}

function defaultOf({ options }: Signature, parameter: Parameter): TypeDefault[] {
  const { type, optional, fallback } = parameter
  if (!type || fallback || collects(parameter)) return []
  // The zero of a schema that converts is its input, and the function expects its output.
  const isZeroed = !optional && options.missing === 'zero' && type.converts?.()
  // A codec shows no default, only what it makes of nothing, so there the entry must be optional.
  const mayDefault = optional || (options.missing === 'error' && isSchema(type.base))
  if (!isZeroed && !(mayDefault && declaresDefault(type))) return []
  const decode = decoderOfType(type)
  const make = (): unknown => {
    const answer = decode(isZeroed ? type.zero() : undefined)
    return answer instanceof Refusal || Number.isNaN(answer) ? undefined : answer
  }
  return [[parameter, make]]
}
