import type { Indexes, IndexesOf, Lengths } from './indexes.js'
import type { AsLabels, Unlabelled } from './labels.js'
import type { IndexesBefore, Unmarked } from './markers.js'
import type { AliasesIn, Defaulting, SettingsOf } from './settings.js'

/** What the commonest calls need to know of a list. It costs a fraction of what its slots do. */
export interface Outline {
  /** The entries as written, without the markers, and the label of each. */
  entries: unknown
  labels: unknown
  params: unknown
  aliases: unknown
  /** The indexes that a call may omit, that a bare value can reach, and that no label can. */
  optional: unknown
  positional: unknown
  unnamed: unknown
}

export interface OutlineOf<
  L,
  Params,
  Entries = Unmarked<L>,
  Labels = AsLabels<Entries, Params>,
  Settings = SettingsOf<L[number & keyof L]>,
> {
  entries: Entries
  labels: Labels
  params: Params
  aliases: AliasesIn<Settings>
  optional:
    | Lengths<Params>
    | (Settings extends Defaulting
        ? IndexesOf<Entries, { '~param': { settings: Defaulting } }>
        : never)
  positional: IndexesBefore<L, '*', Indexes<Entries>>
  unnamed:
    | IndexesBefore<L, '/', never>
    | ([Labels[number & keyof Labels] & Unlabelled] extends [never]
        ? never
        : IndexesOf<Labels, Unlabelled>)
}
