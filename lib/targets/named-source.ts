import type { StoredLists } from '../signature/stored-entry.js'
import { toNamedSignatures } from '../signature/stored.js'
import type { AnyFunction } from '../support/objects.js'
import { NAMED, type Versioned } from '../support/shared.js'
import type { Callee } from './callee.js'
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

/** The targets of a wrapper of either kind. Any other value has none. */
export function targetsOf(value: unknown): readonly Target[] | undefined {
  const source = readWrapper<NamedSource>(value, NAMED)
  if (!source) return choiceOf(value)?.targets
  return (
    source.expand?.() ??
    toNamedSignatures(source.stored).map((signature) => ({ ...source.reach(), signature }))
  )
}
