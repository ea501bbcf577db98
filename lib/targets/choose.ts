import { checkComplete, layOut, placeArguments, restValues } from '../binding/bind.js'
import { type Binding, FILLED, OPEN } from '../binding/binding.js'
import { toError } from '../binding/explain.js'
import { type Problem, refuse } from '../errors/kw-error.js'
import { refuseAll, refuseSeveral } from '../errors/refusals.js'
import { describeKind } from '../errors/safe-text.js'
import { isBrand } from '../runtime-types/runtime-type.js'
import { formatSignature } from '../signature/signature.js'
import { toArray } from '../support/chain.js'
import { areSame } from '../support/objects.js'
import { targetsOf } from './named-source.js'
import type { Attempt, Target } from './target.js'

export const requireTargets = (wrapper: unknown): readonly Target[] =>
  targetsOf(wrapper) ??
  refuse('declaration', `Expected a wrapper, got ${describeKind(wrapper)}. Wrap it with kw().`)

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

  const { name } = attempts[0]![0].signature
  if (first) refuseSeveral(name, best.map(headingOf), advice ?? adviseOn(best))
  const reasons = attempts.map(([, binding]) => problemsOf(binding))
  return refuseAll(name, attempts.map(headingOf), reasons)
}

const headingOf = ([{ signature }]: Attempt): string => formatSignature(signature)

function adviseOn(attempts: readonly Attempt[]): string {
  const signatures = attempts.map(([{ signature }]) => signature)
  if (signatures.some(({ parameters }) => parameters.some(({ type }) => isBrand(type?.declared)))) {
    return 'Add a name or a brand'
  }
  const isGenerated = signatures.every(({ siblingNames }) => siblingNames)
  return `Add a name that only one takes, or call ${isGenerated ? 'the original' : 'that one itself'}`
}

/** The attempts that bind with the least strain: with no routing, if any does. */
function bestOf(attempts: readonly Attempt[]): Attempt[] {
  const bound = attempts.filter(([, { problemCount }]) => !problemCount)
  const best = leastBy(bound, ({ strain }) => strain)
  const isOneFunction = best.every(
    ([{ signature, fn }]) => signature.siblingNames && fn === best[0]![0].fn,
  )
  return isOneFunction ? leastBy(leastBy(best, skipsPosition), hasRestByName) : best
}

function leastBy(attempts: readonly Attempt[], measure: (binding: Binding) => unknown): Attempt[] {
  const sizes = attempts.map(([, binding]) => Number(measure(binding)))
  const least = Math.min(...sizes)
  return attempts.filter((_, at) => sizes[at] === least)
}

/** Of a generated function's overloads, a direct call would mean the one that it need not pad. */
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
