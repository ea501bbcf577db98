import type { Empty } from '../logic.js'
import type { Type } from '../types.js'

/**
 * One entry per parameter, in the function's order, plus the markers `'/'` and `'*'`.
 *
 * @example
 * const list = ['width', param('height', Number), '*', 'fill?'] as const satisfies List
 */
export type List = readonly (string | Type | { readonly '~param': unknown })[]

export type Marker = '/' | '*'

export interface SomeParam {
  readonly '~param': { label: string; type: unknown; settings: unknown }
}

/** What one entry says. `never` stands for "none". */
export interface Entry {
  label: string
  prefix: string
  marked: boolean
  type: unknown
  settings: unknown
}

export type ParseEntry<Item> = Item extends string
  ? ParseLabel<Item, never, Empty>
  : Item extends {
        readonly '~param': { label: infer Label; type: infer T; settings: infer Settings }
      }
    ? ParseLabel<Label, Exclude<T, undefined>, Settings>
    : Parsed<'', '', false, Item, Empty>

type ParseLabel<Text, T, Settings> = Text extends `${infer Start}?`
  ? ParsePrefix<Start, true, T, Settings>
  : ParsePrefix<Text, false, T, Settings>

type ParsePrefix<Text, Marked, T, Settings> = Text extends `...${infer Label}`
  ? Parsed<Label, '...', Marked, T, Settings>
  : Text extends `**${infer Label}`
    ? Parsed<Label, '**', Marked, T, Settings>
    : Parsed<Text, '', Marked, T, Settings>

interface Parsed<Label, Prefix, Marked, T, Settings> {
  label: Exclude<Label, ''>
  prefix: Prefix
  marked: Marked
  type: T
  settings: Settings
}
