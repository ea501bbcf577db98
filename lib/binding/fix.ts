import { collects, type Parameter, type Signature, withParameters } from '../signature/signature.js'
import { copyWith } from '../support/objects.js'
import { collectedNames, restValues, throwProblems } from './bind.js'
import { type Binding, FILLED, OPEN } from './binding.js'

/** A parameter that bare values skip, and that has its default unless a call overrides it. */
export const asFixed = (parameter: Parameter): Parameter =>
  copyWith(parameter, { optional: true, takesBare: false, isFixed: true })

/**
 * The signature that remains once a binding's arguments are fixed. Each becomes the default of a
 * parameter that bare values skip, so the binder needs no rules of its own for partial calls.
 */
export function fixArguments(binding: Binding): Signature {
  throwProblems(binding)
  const { signature, states, values } = binding
  const parameters = signature.parameters.map((parameter): Parameter => {
    const state = states[parameter.index]
    if (state === OPEN || collects(parameter)) return parameter
    if (state !== FILLED) return asFixed(parameter)
    const value = values[parameter.index]
    return asFixed({ ...parameter, fallback: () => value, hasFactory: false })
  })
  const gathered = { items: restValues(binding), extras: collectedNames(binding) }
  return withParameters({ ...signature, ...gathered }, parameters)
}
