import type { Marker } from './entry.js'
import type { Indexes, Lengths } from './indexes.js'
import type { LabelAt } from './labels.js'
import type { Outline } from './outline.js'
import type { AliasesAt } from './settings.js'

type Special = false | Marker | `...${string}` | `**${string}`

/**
 * Whether a list is free of faults, and its outline tells all that a call needs. Most lists are, and
 * the compiler can tell at a fraction of what a full check costs. `false` is no verdict.
 */
export type IsPlain<O extends Outline, Labels = O['labels']> =
  LinesUp<Labels, O['params']> extends true
    ? false extends
        | IsPlainAt<Indexes<Labels>, Labels, O['optional']>
        | (O['unnamed'] extends O['positional'] ? true : false)
        | ([O['aliases']] extends [never]
            ? true
            : HasOwnAliases<Indexes<Labels>, Labels, O['entries']>)
      ? false
      : true
    : false

/** The function has no rest parameter, and the list omits only optional ones. */
type LinesUp<Labels, Params> =
  `${number}` extends Lengths<Params>
    ? false
    : Lengths<Labels> extends Lengths<Params>
      ? Indexes<Labels> extends Indexes<Params>
        ? true
        : false
      : false

type IsPlainAt<Index extends keyof Labels, Labels, Optional> = Index extends unknown
  ? Labels[Index] extends Special
    ? false
    : LabelAt<Labels, Index> extends Exclude<LabelAt<Labels, Exclude<Indexes<Labels>, Index>>, ''>
      ? false
      : IsRightlyMarked<Labels[Index], Index, Optional>
  : never

type IsRightlyMarked<Label, Index, Optional> = Label extends `${string}?`
  ? Index extends Optional
    ? true
    : false
  : Index extends Optional
    ? false
    : true

type HasOwnAliases<Index, Labels, Entries> = Index extends keyof Entries
  ? AliasesAt<Entries, Index> &
      (
        LabelAt<Labels, Indexes<Labels>> | AliasesAt<Entries, Exclude<Indexes<Entries>, Index>>
      ) extends never
    ? true
    : false
  : never
