// The limits and the words that both binders share.
import type { Problem } from './kw-error.js'
import { printable } from './safe-text.js'

export const MAX_PROBLEMS = 20
/** The most values for a rest parameter, and the most keys in a names object. */
export const MAX_VALUES = 65_535
export const TOO_MANY_VALUES = `there are over ${MAX_VALUES} values or names. Pass them as one value.`

export const notCalled = (name: string): string => `${printable(name)}() was not called:`

export const itemise = (problems: readonly Problem[]): string =>
  problems.map(({ message }) => `\n  - ${message}`).join('')
