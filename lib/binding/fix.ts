import { collects, type Parameter, type Signature, withParameters } from '../signature/signature.js'
import { collectedNames, restValues, throwProblems } from './bind.js'
import { type Binding, FILLED, OPEN } from './binding.js'

/**
 * The signature that remains once a binding's arguments are fixed. Each becomes the default of a
 * parameter that bare values skip, so the binder needs no rules of its own for partial calls.
 */
export function fixArguments(binding: Binding): Signature {
  throwProblems(binding)
  const { signature, states, values } = binding
  const parameters = signature.parameters.map((parameter): Parameter => {
    const { index, fallback } = parameter
    if (states[index] === OPEN || collects(parameter)) return parameter
    const value = values[index]
    const fixed = states[index] === FILLED ? (): unknown => value : fallback
    return { ...parameter, optional: true, takesBare: false, isFixed: true, fallback: fixed }
  })
  const gathered = { items: restValues(binding), extras: collectedNames(binding) }
  return withParameters({ ...signature, ...gathered }, parameters)
}
