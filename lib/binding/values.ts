import type { Parameter } from '../signature/signature.js'
import { brandOf } from '../support/tags.js'
import {
  type Binding,
  fill,
  FILLED,
  isOmission,
  OPEN,
  REFUSED,
  refuseValue,
  report,
  SKIPPED,
  trace,
} from './binding.js'

/**
 * Places a value on the first open parameter, or else on the only one whose type accepts it.
 * `among` is the whole signature, or the parameters behind a shared label.
 */
export function placeValue(binding: Binding, value: unknown, among: readonly Parameter[]): void {
  const { states, read } = binding
  const isShared = among !== binding.signature.parameters
  const isOpen = (parameter: Parameter): boolean =>
    states[parameter.index] === OPEN && (isShared || parameter.takesBare)
  const brand = brandOf(value)

  const first = among.find(isOpen)
  if (first) {
    if (isOmission(first, value)) {
      trace(binding, first, value)
      states[first.index] = SKIPPED
      return
    }
    const accepted = read(first, value, false)
    if (accepted !== REFUSED) {
      trace(binding, first, value)
      return fill(binding, first, accepted)
    }
  }

  const owners = among.filter(({ type }) => brand && type?.declared === brand)
  const unfilled = owners.filter(({ index }) => states[index] !== FILLED)
  const unfixed = unfilled.filter(({ isFixed }) => !isFixed)
  const typed = among.filter((other) => other !== first && other.type && isOpen(other))
  const asked = brand ? (unfixed.length ? unfixed : unfilled) : value === undefined ? [] : typed
  const answers = asked.map((parameter) => read(parameter, value, false))
  const takers = asked.filter((_, at) => answers[at] !== REFUSED)

  if (takers.length === 1) {
    const parameter = takers[0]!
    const refusedBy = brand ? [] : [first!, ...asked.filter((other) => other !== parameter)]
    trace(binding, parameter, value, undefined, refusedBy)
    fill(binding, parameter, answers[asked.indexOf(parameter)])
  } else if (takers.length) report(binding, 'ambiguous', takers, value)
  else if (owners.length) report(binding, 'duplicate', owners[0]!)
  else if (brand) report(binding, 'unknown-brand', value)
  else if (first)
    refuseValue(
      binding,
      first,
      value,
      first.kind === 'rest' ? (binding.items?.length ?? 0) : undefined,
    )
  else report(binding, 'surplus', value)
}
