import type { Entry } from '../declarations/entries.js'
import type { Ts } from '../project/compiler.js'
import type { Edit } from './edits.js'

/** A member of a `kw.methods` that gets no list. */
export interface UnclearMember {
  readonly name: string
  readonly reason: string
  readonly candidates: readonly string[]
}

interface Common {
  readonly position: number
  readonly name: string
  readonly unclear?: readonly UnclearMember[]
  /** Advice, a line each. */
  readonly notes?: readonly string[]
}

/** How a list that has drifted is put right. The edits are to the file that holds it. */
export interface Mend {
  readonly edits: readonly Edit[]
  readonly list: string
  readonly entries: readonly Entry[]
}

export interface Drift extends Common {
  readonly kind: 'drift'
  readonly faults: readonly string[]
  /** The list that the declaration gives. */
  readonly list: string
  /** The list as it is written, which may be in a constant, and what stands for it at the use. */
  readonly literal: Ts.ArrayLiteralExpression
  readonly mentions: readonly Ts.Node[]
  readonly mend: Mend | { readonly reason: string }
}

interface MissingList extends Common {
  readonly kind: 'missing'
  readonly list: string
  readonly edits: readonly Edit[]
  /** The entries that a decorator gets. */
  readonly entries?: readonly Entry[]
}

/** Something that sync has to say about one place in a file. */
export type Finding =
  | Drift
  | MissingList
  | (Common &
      // A class lacks its member, or that lacks an entry.
      (
        | { readonly kind: 'untyped'; readonly edits: readonly Edit[] }
        // Some entries of a class's member no longer mirror its decorators.
        | {
            readonly kind: 'stale'
            readonly stale: readonly string[]
            readonly edits: readonly Edit[]
          }
        | { readonly kind: 'undecorated'; readonly methods: readonly string[] }
        | { readonly kind: 'moved'; readonly moved: string; readonly recorded: string }
        | {
            readonly kind: 'unsure'
            readonly reason: string
            readonly candidates: readonly string[]
          }
        | { readonly kind: 'unseen'; readonly reason: string }
      ))
