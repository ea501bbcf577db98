import type { Binding } from '../binding/binding.js'
import { toError } from '../binding/explain.js'
import { refuse } from '../errors/kw-error.js'
import { describeKind, printable } from '../errors/text.js'
import { formatSignature, type Signature } from '../signature/signature.js'
import { type Target, targetsOf } from './target.js'

export const requireTargets = (wrapper: unknown): readonly Target[] =>
  targetsOf(wrapper) ??
  refuse('declaration', `Expected a wrapper, got ${describeKind(wrapper)}. Wrap it with kw().`)

/** Picks the one target that binds. A lone target is returned with its problems, if it has any. */
export function choose(
  targets: readonly Target[],
  attempt: (signature: Signature) => Binding,
): [Target, Binding] {
  const attempts = targets.map((target): [Target, Binding] => [target, attempt(target.signature)])
  const bound = attempts.filter(([, binding]) => !binding.problemCount || targets.length === 1)
  if (bound.length === 1) return bound[0]!

  const start = `${printable(targets[0]!.signature.name)}() was not called:`
  const heading = ([{ signature }]: [Target, Binding]): string =>
    `\n  ${formatSignature(signature)}`
  if (bound.length) {
    refuse(
      'ambiguous',
      `${start} several overloads fit. Add a name or a brand.${bound.map(heading).join('')}`,
    )
  }
  const reasons = attempts.map(([, binding]) => toError(binding).problems)
  const details = attempts.map(
    (failed, at) =>
      heading(failed) + reasons[at]!.map(({ message }) => `\n  - ${message}`).join(''),
  )
  return refuse('no-overload', `${start} no overload fits.${details.join('')}`, { reasons })
}
