import type { Marker, SomeParam } from './entry.js'
import type { TraitsOf } from './settings.js'

/** What an entry says, apart from how its names are spelt. `never` stands for "none". */
export interface Form<Text = string, T = unknown, Traits = string> {
  /** The label as written, with `x` for the name itself: `'x?'`, `'...x'`, `''`. */
  text: Text
  type: T
  traits: Traits
}

/**
 * A list without its names. Most of binding depends on nothing else, and many lists have one form,
 * so the compiler does that work once for them all.
 */
export type FormsOf<L> = { [At in keyof L]: FormOf<L[At]> }

type FormOf<Item> = Item extends Marker
  ? Item
  : Item extends string
    ? Shared<Unnamed<Item>, never, never>
    : Item extends SomeParam
      ? Shared<
          Unnamed<Item['~param']['label']>,
          Exclude<Item['~param']['type'], undefined>,
          TraitsOf<Item['~param']['settings']>
        >
      : Form<'', Item, never>

/** Given bare type parameters, the compiler makes one `Form` of equal ones, and not one for each list. */
type Shared<Text, T, Traits> = Text extends unknown ? Form<Text, T, Traits> : never

type Unnamed<Text> = Text extends '' | '?' | '...' | '**' | '**?'
  ? Text
  : Text extends `...${string}`
    ? '...x'
    : Text extends `**${string}`
      ? Text extends `${string}?`
        ? '**x?'
        : '**x'
      : Text extends `${string}?`
        ? 'x?'
        : 'x'
