import { type Binding, FILLED, OPEN } from '../binding/binding.js'
import type { Signature } from '../signature/signature.js'
import type { Target } from './target.js'

/** The targets of a generated function: one for each of its overloads. */
export const toGeneratedTargets = (
  callee: Omit<Target, 'signature'>,
  signatures: readonly Signature[],
): Target[] => signatures.map((signature) => ({ ...callee, signature, rank }))

const rank = (binding: Binding): number =>
  (skipsPosition(binding) ? 0.5 : 0) + (hasRestByName(binding) ? 0.25 : 0)

/** A direct call would mean the one that it need not pad. */
function skipsPosition({ signature: { parameters, rest }, states, items }: Binding): boolean {
  const last = parameters.findLastIndex((each) =>
    each === rest ? items?.length : states[each.index] === FILLED,
  )
  return parameters.some(
    (each) => each.index < last && each !== rest && states[each.index] === OPEN,
  )
}

/** An overload that takes that array as one argument is the plainer reading. */
const hasRestByName = ({ signature: { rest }, states }: Binding): boolean =>
  !!rest && states[rest.index] === FILLED
