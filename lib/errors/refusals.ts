// The frames of a refused call's message, which both binders fill.
import { KwError, type Problem, refuse } from './kw-error.js'
import { printable } from './safe-text.js'
import { ownError } from './stack.js'

export const MAX_PROBLEMS = 20
/** The most values for a rest parameter, and the most keys in a names object. */
export const MAX_VALUES = 65_535

export const tooManyValues = (): Problem => ({
  code: 'limit',
  message: `there are over ${MAX_VALUES} values or names. Pass them as one value.`,
})

export const notCalled = (name: string): string => `${printable(name)}() was not called:`

const itemise = (problems: readonly Problem[]): string =>
  problems.map(({ message }) => `\n  - ${message}`).join('')

/** The error that lists a call's first problems, of `count` in all, and then its signature. */
export function listProblems(
  name: string,
  problems: readonly Problem[],
  count: number,
  signature: string,
): KwError {
  const omitted = count - problems.length
  const more = omitted ? `\n  - and ${omitted} more problems.` : ''
  const message = `${notCalled(name)}${itemise(problems)}${more}\n  Signature: ${signature}`
  return ownError(new KwError(message, problems, omitted))
}

export const refuseSeveral = (name: string, signatures: readonly string[], advice: string): never =>
  refuse(
    'ambiguous',
    [`${notCalled(name)} several overloads fit. ${advice}.`, ...signatures].join('\n  '),
  )

/** `reasons` has the problems of each signature. */
export function refuseAll(
  name: string,
  signatures: readonly string[],
  reasons: readonly (readonly Problem[])[],
): never {
  const details = signatures.map((signature, at) => signature + itemise(reasons[at]!))
  return refuse('no-overload', [`${notCalled(name)} no overload fits.`, ...details].join('\n  '), {
    reasons,
  })
}
