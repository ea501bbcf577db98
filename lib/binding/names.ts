import { namesOf, type Parameter, takesArray } from '../signature/signature.js'
import type { Dictionary } from '../support/objects.js'
import { brandOf } from '../support/tags.js'
import { type Binding, FILLED, isOmission, MAX_VALUES, offer, report, trace } from './binding.js'
import { placeValue } from './values.js'

/** Places the own enumerable string keys of a names object. */
export function placeNames(binding: Binding, names: Dictionary): void {
  const keys = Object.keys(names)
  if (keys.length > MAX_VALUES) return report(binding, 'limit')
  for (const key of keys) {
    const group = binding.signature.names.get(key)
    // A getter under a name that goes nowhere is left unread.
    const value = (group ?? binding.signature.keywords) && names[key]
    const parameter = group?.[0]
    trace(binding, parameter, value, key)
    if (!parameter) placeStranger(binding, key, value)
    else if (takesArray(group)) placeArray(binding, group, value)
    else if (isOmission(parameter, value)) continue
    else if (binding.states[parameter.index] === FILLED) report(binding, 'duplicate', parameter)
    else offer(binding, parameter, value, true)
  }
}

/** A rest parameter and a shared label take an array. */
function placeArray(binding: Binding, group: readonly Parameter[], value: unknown): void {
  const parameter = group[0]!
  const isRest = parameter.kind === 'rest'
  if (value === undefined) return
  if (isRest ? binding.items : group.every(({ index }) => binding.states[index] === FILLED)) {
    return report(binding, 'duplicate', parameter)
  }
  if (!Array.isArray(value)) {
    for (const { index } of group) binding.states[index] = FILLED
    return report(binding, 'not-array', parameter, value)
  }
  if (value.length > MAX_VALUES) return report(binding, 'limit')
  if (isRest) {
    // Named, the array replaces what `partial` fixed.
    binding.items = []
    binding.states[parameter.index] = FILLED
  }
  for (let item = 0; item < value.length; item++) {
    if (isRest) offer(binding, parameter, value[item], true, item)
    else placeValue(binding, value[item], group)
  }
}

/** Handles a name that no parameter answers to. */
function placeStranger(binding: Binding, name: string, value: unknown): void {
  const { keywords, parameters, options } = binding.signature
  if (keywords) {
    if (brandOf(value)) report(binding, 'unknown-brand', value)
    else (binding.extras ??= []).push([name, value])
    return
  }
  const hidden = parameters.find((parameter) => namesOf(parameter).includes(name))
  if (hidden) report(binding, 'positional-only', hidden)
  else if (options.unknown === 'error') report(binding, 'unknown-name', name)
  else if (options.unknown === 'warn') (binding.ignored ??= []).push(name)
}
