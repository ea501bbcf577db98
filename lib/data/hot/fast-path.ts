import type { Signature } from '../../signature/signature.js'
import { type Dictionary, prototypeOf } from '../../support/objects.js'
import { TAG } from '../../support/shared.js'
import type { Target } from '../../targets/target.js'
import { bindCall, type DataBinder } from '../binding/call.js'
import type { Origin } from '../binding/origin.js'
import { typeDefaultsOf } from '../binding/type-defaults.js'
import { decodeAll, isPrimitive, toSlot } from './slots.js'

/** The `in` test tells V8 the object's shape, which makes the prototype test free. */
const isOrdinary = (input: unknown): input is Dictionary =>
  typeof input === 'object' && !!input && !(TAG in input) && prototypeOf(input) === Object.prototype

/**
 * Repeats the binder, with closures, for a plain object that has each required name and no strange
 * one. Any other input goes to `cold` before anything is decoded.
 */
export function createFastPath(target: Target, from: Origin, cold: DataBinder): DataBinder {
  const { signature } = target
  const slots = signature.parameters.map((parameter) => toSlot(parameter, from))
  const required = slots.filter(({ optional }) => !optional).length
  const skipsNull = from === 'tool'
  const complete = createCompleter(signature)
  const blank: unknown[] = slots.map(() => undefined)
  // A sender gives its keys in the same order each time, so each position remembers its last.
  const lastKeys = slots.map((): string | undefined => undefined)
  const lastSlots = [...slots]

  function remember(key: string, position: number): boolean {
    const [parameter] = signature.names.get(key) ?? []
    if (!parameter || position >= slots.length) return false
    lastKeys[position] = key
    lastSlots[position] = slots[parameter.index]!
    return true
  }

  return (input) => {
    if (!isOrdinary(input)) return cold(input)
    // A literal is several times cheaper than a copy.
    const values: unknown[] =
      slots.length > 4 ? blank.slice() : [undefined, undefined, undefined, undefined]
    let lacking = required
    let position = 0
    let needsDecoding = false
    for (const key in input) {
      // V8 makes this free inside `for…in`, but only when it is spelt out.
      if (!Object.prototype.hasOwnProperty.call(input, key)) continue
      if (lastKeys[position] !== key && !remember(key, position)) return cold(input)
      const { index, optional, primitive } = lastSlots[position++]!
      const value = input[key]
      const isOmitted = value === undefined || (value === null && skipsNull)
      if (values[index] !== undefined || (isOmitted && !optional)) return cold(input)
      if (isOmitted) continue
      if (!optional) lacking--
      needsDecoding ||= !isPrimitive(value, primitive)
      values[index] = value
    }
    if (lacking) return cold(input)
    const answers = needsDecoding && decodeAll(slots, values)
    return answers ? bindCall([target], input, from, answers) : { target, values: complete(values) }
  }
}

/** Gives omitted parameters their defaults, and drops from the end those that have none. */
function createCompleter(signature: Signature): (values: unknown[]) => unknown[] {
  const declared = signature.parameters.filter(({ fallback }) => fallback)
  const defaults = [
    ...typeDefaultsOf(signature).map(([{ index }, make]) => ({ index, make })),
    ...declared.map(({ index, fallback }) => ({ index, make: fallback! })),
  ]
  const least = (declared.at(-1)?.index ?? -1) + 1
  return (values) => {
    for (let at = 0; at < defaults.length; at++) {
      const { index, make } = defaults[at]!
      if (values[index] === undefined) values[index] = make()
    }
    while (values.length > least && values[values.length - 1] === undefined) values.pop()
    return values
  }
}
