// A fast path for an object of names, made of closures. It repeats the binder where each name is a
// plain parameter's own, and leaves every other input, and every refusal, to the binder.
import { collects, type Parameter, type Signature } from '../signature/signature.js'
import { type Dictionary, prototypeOf } from '../support/objects.js'
import type { Target } from '../wrappers/target.js'
import { bindCall, type Bound } from './call.js'
import { decoderOf } from './decode.js'
import { typeDefaultsOf } from './defaults.js'
import { isBlank, type Origin } from './origin.js'
import { Refusal } from './refusal.js'

/** Binds outside data to a wrapper's targets, or throws the `KwError`. */
export type DataBinder = (input: unknown) => Bound

/** Calls before a fast path is built: about as many as it takes to repay the building. */
const WARM_UP_CALLS = 20

export function createDataBinder(targets: readonly Target[], from: Origin): DataBinder {
  const cold: DataBinder = (input) => bindCall(targets, input, from)
  const target = targets[0]!
  if (targets.length > 1 || from === 'query' || !isSimple(target.signature)) return cold
  let hot: DataBinder | undefined
  let calls = 0
  return (input) => {
    if (hot) return hot(input)
    if (++calls === WARM_UP_CALLS) hot = createFastPath(target, from, cold)
    return cold(input)
  }
}

/** No parameter gathers values or shares a label, and the order of names does not matter. */
const isSimple = ({ parameters, names, options }: Signature): boolean =>
  !options.ordered &&
  !parameters.some(collects) &&
  [...names.values()].every(({ length }) => length === 1)

/** Marks a parameter that the input leaves out. `undefined` may be what a decoder gives. */
const OMITTED = Symbol()

function createFastPath(target: Target, from: Origin, cold: DataBinder): DataBinder {
  const { signature } = target
  const { parameters } = signature
  const gather = createGatherer(signature, from)
  const complete = createCompleter(signature)
  const decoders = parameters.map((parameter) => decoderOf(parameter, from))

  return (input) => {
    const values = gather(input)
    if (!values) return cold(input)
    let isRefused = false
    for (let index = 0; index < values.length; index++) {
      if (values[index] === OMITTED) continue
      const answer = (values[index] = decoders[index]!(values[index]))
      if (answer instanceof Refusal) isRefused = true
    }
    if (!isRefused) return { target, values: complete(values) }
    // The binder words the refusal, from what the decoders have said already.
    const answered = parameters.filter(({ index }) => values[index] !== OMITTED)
    return bindCall(
      [target],
      input,
      from,
      new Map(answered.map((each) => [each, values[each.index]])),
    )
  }
}

/** Lays out a plain object's values by position, if it has each required name and no strange one. */
function createGatherer(
  { parameters, names }: Signature,
  from: Origin,
): (input: unknown) => unknown[] | undefined {
  const blank: unknown[] = parameters.map(() => OMITTED)
  const required = parameters.filter(({ optional }) => !optional).length
  // A sender gives its keys in the same order each time, so each position remembers its last.
  const lastKeys: (string | undefined)[] = parameters.map(() => undefined)
  const lastParameters: (Parameter | undefined)[] = parameters.map(() => undefined)

  return (input) => {
    if (typeof input !== 'object' || !input || prototypeOf(input) !== Object.prototype)
      return undefined
    const values = blank.slice()
    let lacking = required
    let position = 0
    for (const key in input) {
      // V8 makes this free inside `for…in`, but only when it is spelt out.
      if (!Object.prototype.hasOwnProperty.call(input, key)) continue
      if (lastKeys[position] !== key) {
        if (position >= parameters.length || !names.has(key)) return undefined
        lastKeys[position] = key
        lastParameters[position] = names.get(key)![0]
      }
      const { index, optional } = lastParameters[position++]!
      const value = (input as Dictionary)[key]
      if (values[index] !== OMITTED) return undefined
      if (value === undefined || isBlank(from, value)) {
        if (optional) continue
        return undefined
      }
      if (!optional) lacking--
      values[index] = value
    }
    return lacking ? undefined : values
  }
}

/** Gives the omitted parameters their defaults, and drops those that have none from the end. */
function createCompleter(signature: Signature): (values: unknown[]) => unknown[] {
  const optionals = signature.parameters.filter(({ optional }) => optional)
  const typeDefaults = typeDefaultsOf(signature)
  const fallbacks = optionals.filter(({ fallback }) => fallback)

  return (values) => {
    for (const [{ index }, make] of typeDefaults) {
      if (values[index] !== OMITTED) continue
      const made = make()
      if (made !== undefined) values[index] = made
    }
    for (const { index, fallback } of fallbacks) {
      if (values[index] === OMITTED) values[index] = fallback!()
    }
    while (values[values.length - 1] === OMITTED) values.pop()
    for (const { index } of optionals) if (values[index] === OMITTED) values[index] = undefined
    return values
  }
}
