import type { Binding } from '../../binding/binding.js'
import { chooseAmong } from '../../targets/choose.js'
import type { Attempt } from '../../targets/target.js'
import { merge } from '../decoding/merge.js'
import { refusingDepth } from '../decoding/refusal.js'
import type { DataBinding } from './data-binding.js'
import { problemsOfData } from './explain.js'

const chooseForSender = (attempts: readonly Attempt[]): readonly Attempt[] =>
  chooseAmong(
    attempts,
    (binding) => problemsOfData(binding as DataBinding),
    'Add a name that only one takes',
  )

const isChecked = ([{ signature }]: Attempt): boolean =>
  !!signature.siblingNames && signature.parameters.some(({ type }) => type?.isGenerated)

/** The binding with each label in the place of its value. */
const withLabels = (binding: Binding): Binding => ({
  ...binding,
  values: binding.signature.parameters.map(({ label, index }) =>
    binding.values[index] === undefined ? undefined : label,
  ),
  items: binding.items?.map(() => binding.signature.rest!.label),
})

/** The attempt that is to be called. A lone one is returned with its problems, if any. */
export function chooseForData(attempts: readonly Attempt[]): Attempt {
  if (attempts.length === 1 || !attempts.some(isChecked)) return chooseForSender(attempts)[0]!

  // Each overload strips its own copy of an object, so the labels show which make the same call.
  // Those count as the members of a union: a field stays if any of them declares it.
  const best = chooseForSender(attempts.map(([target, binding]) => [target, withLabels(binding)]))
  const [chosen, ...others] = attempts.filter(([target]) => best.some(([one]) => one === target))
  const [target, binding] = chosen!
  refusingDepth(() => {
    for (const [, { values, items }] of others) {
      Object.assign(binding.values, merge(binding.values, values))
      binding.items = merge(binding.items, items) as Binding['items']
    }
  })
  return [target, binding]
}
