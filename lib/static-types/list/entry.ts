import type { Type } from '../type-kinds.js'
import type { AliasesIn } from './settings.js'

/**
 * One entry per parameter, in the function's order, plus the markers `'/'` and `'*'`.
 *
 * @example
 * const list = ['width', param('height', Number), '*', 'fill?'] as const satisfies List
 */
export type List = readonly (string | Type | { readonly '~param': unknown })[]

export type Tuple = readonly unknown[]

export type Marker = '/' | '*'

export interface SomeParam {
  readonly '~param': { label: string; type: unknown; settings: unknown }
}

/** An entry's label without its prefix and its optional mark, or `never`. */
export type LabelOf<Item> = Item extends `${infer Text}?`
  ? Unprefixed<Text>
  : Item extends string
    ? Unprefixed<Item>
    : Item extends SomeParam
      ? LabelOf<Item['~param']['label']>
      : never

type Unprefixed<Text extends string> = Text extends '' | `...${string}` | `**${string}`
  ? Text extends `...${infer Label}` | `**${infer Label}`
    ? Exclude<Label, ''>
    : never
  : Text

export type SettingsOf<Item> = Item extends SomeParam ? Item['~param']['settings'] : never

export type AliasesOf<Item> = AliasesIn<SettingsOf<Item>>
