import { MAX_VALUES } from '../errors/refusals.js'
import { collects, type Parameter, type Signature } from '../signature/signature.js'
import { append, type Chain, toArray } from '../support/chain.js'
import { type Dictionary, isPlainObject } from '../support/objects.js'
import {
  type Binding,
  FILLED,
  offer,
  OPEN,
  REFUSED,
  refuseValue,
  report,
  startBinding,
} from './binding.js'
import { toError } from './explain.js'
import { isValueFor, openNames, placeNames } from './names.js'
import { type Step, traceValue } from './trace.js'
import { firstOpen, nextItem, placeValue } from './values.js'
import { warnOnce } from './warn.js'

// The binder works in three stages, so that `partial` can stop after the first and `overload` can
// try the first two without running a factory.

/** Stage one: finds the parameter of each argument. */
export function placeArguments(
  signature: Signature,
  args: readonly unknown[],
  steps?: Step[],
): Binding {
  const last = args.length - 1
  const mayEndInNames = last >= signature.namesFrom && isPlainObject(args[last])
  const binding = startBinding(signature, steps)
  const count = mayEndInNames ? last : args.length
  if (placeValues(binding, args, count) && mayEndInNames) {
    placeLastObject(binding, args[last] as Dictionary, last)
  }
  return binding
}

/** Places the first `count` arguments as values. Returns `false` if there are too many to try. */
export function placeValues(binding: Binding, args: readonly unknown[], count: number): boolean {
  if (count > MAX_VALUES + binding.signature.parameters.length) {
    report(binding, 'limit')
    return false
  }
  for (let position = 0; position < count; position++) {
    traceValue(binding, args[position], position)
    placeValue(binding, args[position])
  }
  return true
}

/** A last plain object holds the names, unless it is the options object that its position takes. */
function placeLastObject(binding: Binding, object: Dictionary, position: number): void {
  const { signature, states } = binding
  const next = firstOpen(binding, signature.positions)
  if (next?.takesObject && isValueFor(binding, next, object)) {
    if (binding.steps) binding.namesIfGiven = openNames(binding)
    traceValue(binding, object, position)
    return offer(binding, next, object, false, nextItem(binding, next))
  }
  const before = position ? states.slice() : undefined
  binding.names = object
  placeNames(binding, object)
  if (binding.problemCount) binding.openForNames = openAmong(signature.positions, before)
}

const openAmong = (
  positions: readonly Parameter[],
  states: Binding['states'] | undefined,
): Parameter[] => positions.filter(({ index }) => !states || states[index] === OPEN)

/** Stage two: checks the call as a whole. */
export function checkComplete(binding: Binding): Binding {
  const { rest, keywords, parameters } = binding.signature
  if (rest && (restValues(binding)?.length ?? 0) > MAX_VALUES) report(binding, 'limit')
  // The arguments were not read, so nothing can be said of what they lack.
  if (binding.findings?.some(([kind]) => kind === 'limit')) return binding

  if (keywords) fillKeywords(binding, keywords)
  for (const parameter of parameters) {
    if (isLacking(binding, parameter)) fillLacking(binding, parameter)
  }
  return binding
}

function fillKeywords(binding: Binding, keywords: Parameter): void {
  const names = collectedNames(binding)
  if (!names && keywords.optional) return
  const object = Object.fromEntries(toArray(names))
  const accepted = binding.read(keywords, object, true)
  binding.values[keywords.index] = accepted
  binding.states[keywords.index] = FILLED
  if (accepted === REFUSED) refuseValue(binding, keywords, object)
}

export const zeroFor = ({ type }: Parameter): unknown => type?.zero()

/** Applies the option `missing`. */
function fillLacking(binding: Binding, parameter: Parameter): void {
  const { missing } = binding.signature.options
  if (missing === 'undefined') return
  const zero = missing === 'zero' ? zeroFor(parameter) : undefined
  if (zero === undefined) report(binding, 'missing', parameter)
  binding.values[parameter.index] = zero
  binding.states[parameter.index] = FILLED
}

/** Stage three: throws for the problems, or applies defaults and returns the positional list. */
export function toArguments(binding: Binding): unknown[] {
  throwProblems(binding)
  return layOut(binding, binding.values, toArray(restValues(binding)), runFallback)
}

const runFallback = ({ fallback }: Parameter): unknown => fallback!()

/**
 * Completes `values`, which has an item for each parameter, as the function's argument list: it
 * fills in the defaults, spreads the rest `items`, and drops what is omitted at the end.
 */
export function layOut<T>(
  { signature, states }: Binding,
  values: T[],
  items: readonly T[],
  defaultOf: (parameter: Parameter) => T,
): T[] {
  const { parameters, rest } = signature
  let length = 0
  for (const parameter of parameters) {
    const { index } = parameter
    const isDefaulted = parameter.fallback && states[index] !== FILLED
    if (isDefaulted) values[index] = defaultOf(parameter)
    if (parameter === rest ? items.length : isDefaulted || states[index] === FILLED)
      length = index + 1
  }
  if (!rest || rest.index >= length)
    return length === values.length ? values : values.slice(0, length)
  // A generated list may have parameters after the rest, as in `['...keys', 'callback']`.
  return values.slice(0, rest.index).concat(items, values.slice(rest.index + 1, length))
}

export function throwProblems(binding: Binding): void {
  if (binding.problemCount) throw toError(binding)
  binding.ignored?.forEach((name) => warnOnce(binding.signature, name))
}

export const isLacking = ({ states }: Binding, parameter: Parameter): boolean =>
  !parameter.optional && states[parameter.index] !== FILLED && !collects(parameter)

/** The rest values that `partial` fixed, unless this call has replaced them by name. */
export const fixedItems = ({ signature, states }: Binding): Signature['items'] =>
  signature.rest && states[signature.rest.index] !== FILLED ? signature.items : undefined

export const restValues = (binding: Binding): Chain<unknown> | undefined =>
  append(fixedItems(binding), binding.items)

export const collectedNames = ({ signature, extras }: Binding): Signature['extras'] =>
  append(signature.extras, extras)
