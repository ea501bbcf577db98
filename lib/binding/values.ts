import type { Parameter } from '../signature/signature.js'
import { brandOf } from '../support/tags.js'
import {
  ask,
  type Binding,
  fill,
  FILLED,
  isOmission,
  OPEN,
  REFUSED,
  refuseValue,
  report,
  SKIPPED,
} from './binding.js'

export function firstOpen({ states }: Binding, among: readonly Parameter[]): Parameter | undefined {
  for (const parameter of among) if (states[parameter.index] === OPEN) return parameter
  return undefined
}

/** The index that the next value has among the values of `parameter`, if that collects them. */
export const nextItem = ({ items }: Binding, { kind }: Parameter): number | undefined =>
  kind === 'rest' ? (items?.length ?? 0) : undefined

/**
 * Places a value on the first open parameter, or else on the only one whose type accepts it.
 * `shared` are the parameters behind a shared label, if the value is an item of its array.
 */
export function placeValue(binding: Binding, value: unknown, shared?: readonly Parameter[]): void {
  const { signature, states } = binding
  const positions = shared ?? signature.positions
  const first = firstOpen(binding, positions)
  if (first && isOmission(first, value)) {
    states[first.index] = SKIPPED
    return
  }
  const accepted = first ? ask(binding, first, value, false) : REFUSED
  if (accepted !== REFUSED) fill(binding, first!, accepted)
  else if (brandOf(value)) placeTagged(binding, value, shared ?? signature.parameters)
  else if (first) routeBare(binding, value, first, positions)
  else report(binding, 'surplus', value)
}

/** A tagged value goes to its brand. It overrides a fixed value only if it has no other place. */
function placeTagged(binding: Binding, value: unknown, among: readonly Parameter[]): void {
  const owners = among.filter(({ type }) => type?.declared === brandOf(value))
  const unfilled = owners.filter(({ index }) => binding.states[index] !== FILLED)
  const unfixed = unfilled.filter(({ isFixed }) => !isFixed)
  if (unfilled.length) placeAmong(binding, value, unfixed.length ? unfixed : unfilled)
  else if (owners.length) report(binding, 'duplicate', owners[0]!)
  else report(binding, 'unknown-brand', value)
}

/** Looks among the other open parameters for a bare value that `first` has refused. */
function routeBare(
  binding: Binding,
  value: unknown,
  first: Parameter,
  among: readonly Parameter[],
): void {
  const { signature, states } = binding
  const mayRoute = signature.options.route && value !== undefined
  const others = among.filter(
    (other) => mayRoute && other !== first && other.test && states[other.index] === OPEN,
  )
  if (placeAmong(binding, value, others)) binding.strain = Infinity
  else refuseValue(binding, first, value, nextItem(binding, first))
}

/** Fills the only candidate that accepts the value. Returns whether any does. */
function placeAmong(binding: Binding, value: unknown, candidates: readonly Parameter[]): boolean {
  const answers = candidates.map((parameter) => ask(binding, parameter, value, false))
  const takers = candidates.filter((_, at) => answers[at] !== REFUSED)
  const [taker] = takers
  if (takers.length > 1) report(binding, 'ambiguous', takers, value)
  else if (taker) fill(binding, taker, answers[candidates.indexOf(taker)])
  return !!taker
}
