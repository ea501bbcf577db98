import type { SomeParam } from './entry.js'

export type Defaulting = { default: unknown } | { factory: unknown }

export type DefaultIn<Settings> = Settings extends
  { default: infer Value } | { factory: () => infer Value }
  ? Value
  : never

export type SettingsOf<Item> = Item extends SomeParam ? Item['~param']['settings'] : never

export type AliasesIn<Settings> = Settings extends { aliases: readonly (infer Alias)[] }
  ? Alias
  : never

export type AliasesAt<Entries, Index extends keyof Entries> = AliasesIn<
  SettingsOf<Entries[Index]>
> &
  string
