import { checkComplete, layOut, placeArguments, restValues } from '../binding/bind.js'
import type { Binding } from '../binding/binding.js'
import { toError } from '../binding/explain.js'
import { type Problem, refuse } from '../errors/kw-error.js'
import { itemise, notCalled } from '../errors/refusals.js'
import { describeKind } from '../errors/safe-text.js'
import { formatSignature } from '../signature/signature.js'
import { toArray } from '../support/chain.js'
import { areSame } from '../support/objects.js'
import { targetsOf } from './named-source.js'
import type { Attempt, Target } from './target.js'

export const refuseNonWrapper = (value: unknown): never =>
  refuse('declaration', `Expected a wrapper, got ${describeKind(value)}. Wrap it with kw().`)

export const requireTargets = (wrapper: unknown): readonly Target[] =>
  targetsOf(wrapper) ?? refuseNonWrapper(wrapper)

/** Binds a call to the one target that takes it. A lone one is returned with its problems, if any. */
export const choose = (targets: readonly Target[], args: readonly unknown[]): Attempt =>
  chooseAmong(
    targets.map((target) => [target, checkComplete(placeArguments(target.signature, args))]),
  )[0]!

/** The `Chooser` of every overload. `problemsOf` and `advice` put a refusal into words. */
export function chooseAmong(
  attempts: readonly Attempt[],
  problemsOf = (binding: Binding): readonly Problem[] => toError(binding).problems,
  advice?: string,
): readonly Attempt[] {
  if (attempts.length === 1) return attempts
  const best = bestOf(attempts)
  const [first] = best
  if (first && best.every((other) => other === first || isSameCall(other, first))) return best

  const start = notCalled(attempts[0]![0].signature.name)
  const heading = ([{ signature }]: Attempt): string => `\n  ${formatSignature(signature)}`
  if (first) {
    const ofGenerated = first[0].rank && 'Add a name that only one takes, or call the original'
    const fix = advice ?? ofGenerated ?? 'Add a name or a brand'
    refuse('ambiguous', `${start} several overloads fit. ${fix}.${best.map(heading).join('')}`)
  }
  const reasons = attempts.map(([, binding]) => problemsOf(binding))
  const details = attempts.map((failed, at) => heading(failed) + itemise(reasons[at]!))
  return refuse('no-overload', `${start} no overload fits.${details.join('')}`, { reasons })
}

/** The attempts that bind with the least strain: with no routing, if any does. */
function bestOf(attempts: readonly Attempt[]): Attempt[] {
  const bound = attempts.filter(([, { problemCount }]) => !problemCount)
  const isOneFunction = bound.every(([{ fn }]) => fn === bound[0]![0].fn)
  const costs = bound.map(
    ([{ rank }, binding]) => binding.strain + ((isOneFunction && rank?.(binding)) || 0),
  )
  return bound.filter((_, at) => costs[at] === Math.min(...costs))
}

const isSameCall = (one: Attempt, other: Attempt): boolean =>
  areSame(describeCall(one), describeCall(other))

/** All that makes up a call, in one flat list. A factory stands for its value, and is not run. */
function describeCall([{ fn, owner, key }, binding]: Attempt): unknown[] {
  const { keywords } = binding.signature
  const values = layOut(binding, [...binding.values], toArray(restValues(binding)), (parameter) =>
    parameter.hasFactory ? parameter.fallback : parameter.fallback!(),
  )
  // Each binding makes its own object for `**`, so it is the contents that count.
  const spelt = values.flatMap((value, at) =>
    at === keywords?.index ? ['**', ...Object.entries(Object(value)).flat()] : [value],
  )
  return [fn, owner, key, ...spelt]
}
