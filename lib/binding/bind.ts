import { collects, type Parameter, type Signature } from '../signature/signature.js'
import { type Dictionary, isPlainObject } from '../support/objects.js'
import { zeroOf } from '../runtime-types/zero.js'
import {
  type Binding,
  FILLED,
  MAX_VALUES,
  OPEN,
  REFUSED,
  refuseValue,
  report,
  startBinding,
  type Step,
} from './binding.js'
import { toError } from './explain.js'
import { placeNames } from './names.js'
import { placeValue } from './values.js'
import { warnOnce } from './warn.js'

// The binder works in three stages, so that `partial` can stop after the first and `overload` can
// try the first two without running a factory.

export const endsInNames = (signature: Signature, args: readonly unknown[]): boolean =>
  args.length > signature.namesFrom && isPlainObject(args[args.length - 1])

/** Stage one: finds the parameter of each argument. */
export function placeArguments(
  signature: Signature,
  args: readonly unknown[],
  route?: Step[],
): Binding {
  const binding = startBinding(signature, route)
  const hasNames = endsInNames(signature, args)
  const count = args.length - Number(hasNames)
  if (count > MAX_VALUES + signature.parameters.length) {
    report(binding, 'limit')
    return binding
  }
  for (let at = 0; at < count; at++) placeValue(binding, args[at], signature.parameters)
  if (hasNames) {
    const open = signature.parameters.filter(
      ({ index, takesBare }) => takesBare && binding.states[index] === OPEN,
    )
    binding.readAsNames = [args[count], open]
    placeNames(binding, args[count] as Dictionary)
  }
  return binding
}

/** Stage two: checks the call as a whole. */
export function checkComplete(binding: Binding): Binding {
  const { signature, states, values } = binding
  const { rest, keywords, options } = signature
  if (rest && restValues(binding).length > MAX_VALUES) report(binding, 'limit')
  // The arguments were not read, so nothing can be said of what they lack.
  if (binding.findings?.some(([kind]) => kind === 'limit')) return binding

  const extras = keywords && collectedNames(binding)
  if (extras && (extras.length || !keywords.optional)) {
    const object = Object.fromEntries(extras)
    values[keywords.index] = binding.read(keywords, object, true)
    states[keywords.index] = FILLED
    if (values[keywords.index] === REFUSED) refuseValue(binding, keywords, object)
  }
  for (const parameter of signature.parameters) {
    if (!isLacking(binding, parameter) || options.missing === 'undefined') continue
    const zero = options.missing === 'zero' ? zeroOf(parameter.type?.base) : undefined
    if (zero === undefined) report(binding, 'missing', parameter)
    values[parameter.index] = zero
    states[parameter.index] = FILLED
  }
  return binding
}

/** Stage three: throws for the problems, or applies defaults and returns the positional list. */
export function toArguments(binding: Binding): unknown[] {
  throwProblems(binding)
  const { signature, states, values } = binding
  let length = 0
  for (const { index, fallback, kind } of signature.parameters) {
    if (kind === 'rest') {
      const items = restValues(binding)
      if (items.length) return values.slice(0, index).concat(items)
    } else if (states[index] === FILLED || fallback) {
      if (states[index] !== FILLED) values[index] = fallback!()
      length = index + 1
    }
  }
  return values.slice(0, length)
}

export const bind = (signature: Signature, args: readonly unknown[], route?: Step[]): unknown[] =>
  toArguments(checkComplete(placeArguments(signature, args, route)))

export function throwProblems(binding: Binding): void {
  if (binding.problemCount) throw toError(binding)
  binding.ignored?.forEach((name) => warnOnce(binding.signature, name))
}

export const isLacking = ({ states }: Binding, parameter: Parameter): boolean =>
  !parameter.optional && states[parameter.index] !== FILLED && !collects(parameter)

export const restValues = ({ signature, states, items = [] }: Binding): readonly unknown[] =>
  signature.rest && states[signature.rest.index] === FILLED ? items : signature.items.concat(items)

export const collectedNames = ({ signature, extras = [] }: Binding): Signature['extras'] =>
  signature.extras.concat(extras)
