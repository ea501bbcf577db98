import type { SomeParam } from './entry.js'

export type Defaulting = { default: unknown } | { factory: unknown }

export type SettingsOf<Item> = Item extends SomeParam ? Item['~param']['settings'] : never

export type AliasesIn<Settings> = Settings extends {
  aliases: readonly (infer Alias extends string)[]
}
  ? Alias
  : never
