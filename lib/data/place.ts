import { KwError, refuse } from '../errors/kw-error.js'
import { describeKind } from '../errors/text.js'
import { accepts, type Signature } from '../signature/signature.js'
import { isObject } from '../support/objects.js'
import { brandOf, untag } from '../support/tags.js'
import { isCodec, isSchema } from '../runtime-types/runtime-type.js'
import { validate } from '../runtime-types/schema.js'
import {
  type Binding,
  isOmission,
  MAX_VALUES,
  offer,
  type Reader,
  REFUSED,
  report,
  startBinding,
} from '../binding/binding.js'
import { placeNames } from '../binding/names.js'

/** Gives each value as its codec or schema decodes it. */
const decode: Reader = (parameter, value, byName) => {
  const base = parameter.type?.base
  const isExempt = brandOf(value) || (parameter.isHint && (value === null || value === undefined))
  try {
    if (!isExempt && isSchema(base)) {
      const result = validate(base, value)
      return result.issues ? REFUSED : result.value
    }
    if (!isExempt && isCodec(base)) {
      const result = base.decode(value)
      return result._tag === 'Right' ? result.right : REFUSED
    }
  } catch (error) {
    // Data can make a decoder throw, for one by nesting past the stack. That is a refusal too.
    if (error instanceof KwError) throw error
    return REFUSED
  }
  // `check: false` is for trusted callers, so a declared class is still checked here.
  return accepts(parameter, value, byName && parameter.isHint) ? untag(value) : REFUSED
}

/** Stage one of the binder for outside data: an object is all names, an array all positions. */
export function placeData(signature: Signature, input: unknown): Binding {
  const binding = startBinding(signature, undefined, decode)
  if (Array.isArray(input)) placePositions(binding, input)
  else if (isRecord(input)) placeNames(binding, input)
  else
    refuse('type', `The input is ${describeKind(input)}. Pass an object of names or an array.`, {
      path: [],
    })
  return binding
}

/** A `Map` or `URLSearchParams` has no keys of its own, and would pass for an empty object. */
const isRecord = (input: unknown): input is Record<string, unknown> =>
  isObject(input) && !brandOf(input) && /Object|Module/.test(Object.prototype.toString.call(input))

function placePositions(binding: Binding, values: readonly unknown[]): void {
  const { parameters, rest } = binding.signature
  const positions = parameters.filter((parameter) => parameter.takesBare && parameter !== rest)
  if (values.length - positions.length > MAX_VALUES) return report(binding, 'limit')
  for (const [at, value] of values.entries()) {
    const parameter = positions.at(at) ?? rest
    const item = parameter === rest ? at - positions.length : undefined
    if (!parameter) report(binding, 'surplus', value)
    else if (!isOmission(parameter, value)) offer(binding, parameter, value, false, item)
  }
}
