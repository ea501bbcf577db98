import { rejectFor } from '../signature/assemble.js'
import type { StoredLists } from '../signature/stored-entry.js'
import { toNamedSignatures } from '../signature/stored.js'
import { nameOf } from '../support/functions.js'
import type { AnyFunction } from '../support/objects.js'
import { NAMED, type Versioned } from '../support/shared.js'
import type { Callee } from './callee.js'
import { toGeneratedTargets } from './generated-targets.js'
import { choiceOf, readWrapper, type Target } from './target.js'

/** What a wrapper that takes only names holds. It has its lists as data, since it has no signatures. */
export interface NamedSource extends Versioned {
  readonly entry: AnyFunction
  readonly stored: StoredLists
  /** Finds the function, or refuses because it is absent. */
  readonly reach: () => Callee
  /** A checked wrapper makes its targets itself. */
  expand?: () => readonly Target[]
}

export const namedSourceOf = (value: unknown): NamedSource | undefined => readWrapper(value, NAMED)

/** The targets of a wrapper of either kind. The lists of one that takes only names become signatures here. */
export function targetsOf(value: unknown): readonly Target[] | undefined {
  const source = namedSourceOf(value)
  if (!source) return choiceOf(value)?.targets
  return source.expand?.() ?? toGeneratedTargets(source.reach(), toNamedSignatures(source.stored))
}

/** Its run time is too small for other lists, options or overloads. */
export const refuseNamed = (wrapper: unknown): never =>
  rejectFor(nameOf(wrapper))('it is generated to take only names. Wrap the original.')
