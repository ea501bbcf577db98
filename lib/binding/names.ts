import { MAX_VALUES } from '../errors/refusals.js'
import { namesOf, type Parameter, takesArray } from '../signature/signature.js'
import type { Dictionary } from '../support/objects.js'
import { brandOf } from '../support/tags.js'
import { type Binding, FILLED, isGiven, isOmission, offer, report } from './binding.js'
import { currentStep, traceValue } from './trace.js'
import { placeValue } from './values.js'

/** Places the own enumerable string keys of a names object. */
export function placeNames(binding: Binding, names: Dictionary): void {
  const keys = Object.keys(names)
  if (keys.length > MAX_VALUES) return report(binding, 'limit')
  // Among a generated function's overloads, `{}` is rather an options object than no names.
  if (!keys.length && binding.signature.siblingNames) binding.strain++
  for (const key of keys) {
    const group = binding.signature.names.get(key)
    if (group) placeNamed(binding, group, key, readName(binding, names, key))
    else placeStranger(binding, names, key)
  }
}

/** Whether this name would reach a parameter that the call has yet to give. */
function isOpenName(binding: Binding, name: string): boolean {
  const { names, siblingNames } = binding.signature
  const group = names.get(name)
  return group ? group.some((parameter) => !isGiven(binding, parameter)) : !!siblingNames?.has(name)
}

/** Whether a last object is the value of a parameter that takes one, and not the names. */
export function isValueFor(binding: Binding, parameter: Parameter, object: Dictionary): boolean {
  const keys = Object.keys(object)
  return keys.length ? !keys.some((key) => isOpenName(binding, key)) : !parameter.leavesEmptyObject
}

export function openNames(binding: Binding): string[] {
  const { names, siblingNames = [] } = binding.signature
  return [...names.keys(), ...siblingNames].filter((name) => isOpenName(binding, name))
}

function readName(binding: Binding, names: Dictionary, key: string): unknown {
  const value = names[key]
  traceValue(binding, value, key)
  return value
}

function placeNamed(
  binding: Binding,
  group: readonly Parameter[],
  name: string,
  value: unknown,
): void {
  const parameter = group[0]!
  if (takesArray(group)) return placeArray(binding, group, name, value)
  if (isOmission(parameter, value)) return
  if (isGiven(binding, parameter)) report(binding, 'duplicate', parameter)
  else offer(binding, parameter, value, true)
}

/** A rest parameter and a shared label take an array. */
function placeArray(
  binding: Binding,
  group: readonly Parameter[],
  name: string,
  value: unknown,
): void {
  const parameter = group[0]!
  const isRest = parameter.kind === 'rest'
  if (value === undefined) return
  if (!isOpenName(binding, name)) return report(binding, 'duplicate', parameter)

  const step = currentStep(binding)
  step?.answers.push([Array.isArray, Array.isArray(value)])
  if (!Array.isArray(value)) {
    for (const { index } of group) binding.states[index] = FILLED
    return report(binding, 'not-array', parameter, value)
  }
  if (step) step.isUnpacked = true
  if (value.length > MAX_VALUES) return report(binding, 'limit')
  if (isRest) {
    // Named, the array replaces what `partial` fixed.
    binding.items = []
    binding.states[parameter.index] = FILLED
  }
  for (let item = 0; item < value.length; item++) {
    const each: unknown = value[item]
    traceValue(binding, each, name, item)
    if (isRest) offer(binding, parameter, each, true, item)
    else placeValue(binding, each, group)
  }
}

/** Handles a name that no parameter answers to. A getter under one that goes nowhere is not read. */
function placeStranger(binding: Binding, names: Dictionary, name: string): void {
  const { keywords, parameters, options, siblingNames } = binding.signature
  if (keywords) return collectName(binding, name, readName(binding, names, name))
  if (siblingNames?.has(name) && readName(binding, names, name) === undefined) {
    binding.strain++
    return
  }
  const hidden = parameters.find((parameter) => namesOf(parameter).includes(name))
  if (hidden) report(binding, 'positional-only', hidden)
  else if (options.unknown === 'error') report(binding, 'unknown-name', name)
  else if (options.unknown === 'warn') (binding.ignored ??= []).push(name)
}

function collectName(binding: Binding, name: string, value: unknown): void {
  if (brandOf(value)) report(binding, 'unknown-brand', value)
  else (binding.extras ??= []).push([name, value])
}
