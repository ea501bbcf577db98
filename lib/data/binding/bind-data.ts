import { checkComplete } from '../../binding/bind.js'
import { FILLED, isOmission, offer, report } from '../../binding/binding.js'
import { placeNames } from '../../binding/names.js'
import { refuse } from '../../errors/kw-error.js'
import { MAX_VALUES } from '../../errors/refusals.js'
import { describeKind } from '../../errors/safe-text.js'
import type { Signature } from '../../signature/signature.js'
import { type Dictionary, isObject } from '../../support/objects.js'
import { brandOf } from '../../support/tags.js'
import { isMultiMap, namesOfQuery, parseQuery } from '../query/query-names.js'
import { type Answers, type DataBinding, startDataBinding } from './data-binding.js'
import { isBlank, mayOmit, type Origin } from './origin.js'
import { typeDefaultsOf } from './type-defaults.js'

/** Outside data: an object is all names, and an array is all positions. */
export type Input = Dictionary | readonly unknown[]

export function toInput(input: unknown, from: Origin): Input {
  if (from === 'tool' && (input === undefined || input === null)) return {}
  if (from === 'query' && isMultiMap(input)) return parseQuery(input)
  if (Array.isArray(input) || isRecord(input)) return input
  const fix = isMultiMap(input)
    ? "Read it with { from: 'query' }"
    : 'Pass an object of names or an array'
  return refuse('type', `The input is ${describeKind(input)}. ${fix}.`, { path: [] })
}

/** A `Map`, or any other collection, has no keys of its own and would pass for an empty object. */
function isRecord(input: unknown): input is Dictionary {
  if (!isObject(input) || brandOf(input)) return false
  const isOrdinary = /^\[object (Object|Module)\]/.test(Object.prototype.toString.call(input))
  return isOrdinary && (!(Symbol.iterator in input) || Object.keys(input).length > 0)
}

/** Stages one and two of the binder, for outside data. */
export function bindData(
  signature: Signature,
  input: Input,
  from: Origin,
  answers?: Answers,
): DataBinding {
  const binding = startDataBinding(signature, from, Array.isArray(input), answers)
  if (Array.isArray(input)) placePositions(binding, input)
  else if (from === 'json') placeNames(binding, input as Dictionary)
  else {
    const names = from === 'query' ? namesOfQuery(binding, input as Dictionary) : input
    placeNames(binding, withoutBlanks(binding, names as Dictionary))
  }
  fillTypeDefaults(binding)
  checkComplete(binding)
  return binding
}

function withoutBlanks({ signature, from }: DataBinding, names: Dictionary): Dictionary {
  const isOmissible = (name: string): boolean | undefined =>
    signature.names.get(name)?.every((each) => mayOmit(signature, each)) ??
    signature.siblingNames?.has(name)
  const isLeftOut = ([name, value]: [string, unknown]): boolean =>
    isBlank(from, value) && !!isOmissible(name)
  return Object.fromEntries(Object.entries(names).filter((entry) => !isLeftOut(entry)))
}

function placePositions(binding: DataBinding, values: readonly unknown[]): void {
  const { signature, from } = binding
  // A wrapper that takes only names has no position, not even for its rest parameter.
  const rest = signature.rest?.takesBare ? signature.rest : undefined
  const positions = signature.positions.filter((parameter) => parameter !== rest)
  if (values.length - positions.length > MAX_VALUES) return report(binding, 'limit')
  for (const [at, value] of values.entries()) {
    const parameter = positions.at(at) ?? rest
    if (!parameter) report(binding, 'surplus', value)
    else if (parameter === rest) offer(binding, rest, value, false, at - positions.length)
    else if (
      isBlank(from, value) ? !mayOmit(signature, parameter) : !isOmission(parameter, value)
    ) {
      offer(binding, parameter, value, false)
    }
  }
}

function fillTypeDefaults(binding: DataBinding): void {
  const { signature, states, values, problemCount } = binding
  for (const [{ index, optional }, make] of typeDefaultsOf(signature)) {
    if (states[index] === FILLED) continue
    // A call that is refused anyway makes no default, and does not lack the parameter either.
    if (!problemCount) values[index] = make()
    if (problemCount || values[index] !== undefined) states[index] = FILLED
    // An overload that does without the parameter is the plainer reading.
    if (!optional && signature.options.missing === 'error') binding.strain++
  }
}
