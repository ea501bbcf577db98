import type { CodecParts } from '../../runtime-types/codec.js'
import type { Parameter } from '../../signature/signature.js'
import { brandOf } from '../../support/tags.js'
import type { Answers } from '../binding/data-binding.js'
import type { Origin } from '../binding/origin.js'
import { decoderOf } from '../binding/parameter-decoder.js'
import { type Decoder, Refusal } from '../decoding/refusal.js'
import { primitiveOfZod, shortcutOfZod } from './zod.js'

/** What the fast path knows of one parameter. */
export interface Slot {
  readonly parameter: Parameter
  readonly index: number
  readonly optional: boolean
  /** A value of this `typeof` needs no decoding. */
  readonly primitive: string | undefined
  /** A quicker way to the decoder's answer, which may give up with `undefined`. */
  readonly shortcut: Decoder | undefined
  readonly decode: Decoder
}

/** By class, and by the tag of a generated codec. */
const PRIMITIVES = new Map<unknown, string>([
  [String, 'string'],
  [Number, 'number'],
  [Boolean, 'boolean'],
  ['StringType', 'string'],
  ['NumberType', 'number'],
  ['BooleanType', 'boolean'],
])

export function toSlot(parameter: Parameter, from: Origin): Slot {
  const { index, optional, type } = parameter
  return {
    parameter,
    index,
    optional,
    primitive:
      PRIMITIVES.get(type?.isGenerated ? (type.base as CodecParts)._tag : type?.base) ??
      primitiveOfZod(type?.base),
    shortcut: shortcutOfZod(type?.base),
    decode: decoderOf(parameter, from),
  }
}

/** Spelt out, since V8 tests a `typeof` quickly only against a literal. */
export function isPrimitive(value: unknown, primitive: string | undefined): boolean {
  if (typeof value === 'string') return primitive === 'string'
  if (typeof value === 'number') return primitive === 'number' && Number.isFinite(value)
  return typeof value === 'boolean' && primitive === 'boolean'
}

/**
 * Decodes the given values in place. If one is refused, or becomes `undefined` and so would look
 * omitted, it returns all the answers for the binder to go on with.
 */
export function decodeAll(slots: readonly Slot[], values: unknown[]): Answers | undefined {
  let answers: Map<Parameter, unknown> | undefined
  for (let index = 0; index < slots.length; index++) {
    const { parameter, primitive, shortcut, decode } = slots[index]!
    const value = values[index]
    if (value === undefined || isPrimitive(value, primitive)) continue
    const quick = brandOf(value) ? undefined : shortcut?.(value)
    const answer = (values[index] = quick === undefined ? decode(value) : quick)
    if (quick === undefined && (answer === undefined || answer instanceof Refusal)) {
      ;(answers ??= new Map()).set(parameter, answer)
    }
  }
  if (!answers) return undefined
  for (const { parameter, index } of slots) {
    if (values[index] !== undefined) answers.set(parameter, values[index])
  }
  return answers
}
