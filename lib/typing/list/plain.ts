import type { Indexes, Lengths } from './indexes.js'
import type { LabelAt, Unlabelled } from './labels.js'
import type { Marker } from './markers.js'
import type { Outline } from './outline.js'
import type { AliasesIn, SettingsOf } from './settings.js'

type Special = false | Marker | `...${string}` | `**${string}`

/**
 * Whether a list is free of faults, and its outline tells all that a call needs. Most lists are, and
 * the compiler can tell at a fraction of what a full check costs. `false` is no verdict.
 */
export type IsPlain<O extends Outline, Labels = O['labels'], Params = O['params']> =
  Indexes<Labels> extends Indexes<Params>
    ? `${number}` extends Lengths<Params>
      ? false
      : Lengths<Labels> extends Lengths<Params>
        ? O['unnamed'] extends O['positional']
          ? false extends
              | IsPlainAt<Indexes<Labels>, Labels, O['optional']>
              | ([O['aliases']] extends [never]
                  ? true
                  : HasOwnAliases<Indexes<Labels>, Labels, O['entries']>)
            ? false
            : true
          : false
        : false
    : false

type IsPlainAt<Index extends keyof Labels, Labels, Optional> = Index extends unknown
  ? Labels[Index] extends Special
    ? false
    : LabelAt<Labels, Index> extends LabelAt<Labels, Exclude<Indexes<Labels>, Index>>
      ? Labels[Index] extends Unlabelled
        ? IsRightlyMarked<Labels[Index], Index, Optional>
        : false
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
  ? AliasesIn<SettingsOf<Entries[Index]>> &
      (
        | LabelAt<Labels, Indexes<Labels>>
        | AliasesIn<SettingsOf<Entries[Exclude<Indexes<Entries>, Index>]>>
      ) extends never
    ? true
    : false
  : never
