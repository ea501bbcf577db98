import type { Slot } from '../list/slots.js'
import type { Flat, IsUnion, KeysOf, Or } from '../logic.js'
import type { KeywordNames, Keywords } from './keywords.js'
import type {
  Doubled,
  Missing,
  NamedPositional,
  OutOfOrder,
  Refusing,
  UnknownName,
} from './messages.js'
import type { Shared, SharedItems } from './shared.js'
import type { Call, Nameable, Needed, Passed, Without } from './state.js'

/** The string keys of a names object. It is `string` while the compiler has yet to infer them. */
export type GivenKeys<Given> = unknown extends Given
  ? string
  : `${KeysOf<Given> & (string | number)}`

/** The slots that these keys name. */
export type NamedBy<S extends Slot, Keys> = S extends unknown
  ? [S['names'] & Keys] extends [never]
    ? never
    : S
  : never

/**
 * The type that the names object must have. It holds only the labels that are still open, so that
 * the compiler's own completion and "Did you mean" work on it.
 */
export type Names<
  Given,
  C extends Call,
  Filled,
  Fixed,
  Keys = GivenKeys<Given>,
  Open extends Slot = Without<Nameable<C['slots'][number]>, Filled>,
> = C extends unknown
  ? Flat<
      Labels<
        Open,
        | RequiredLabels<Nameable<Needed<C, Filled | Fixed>>, Keys>
        | DefinedNames<Without<Open, Fixed>, C, Given>,
        C,
        Given,
        Filled,
        Fixed
      > &
        Others<C, Exclude<Keys, Nameable<C['slots'][number]>['names']>, Fixed>
    > &
      (unknown extends Given
        ? unknown
        : Or<Refusing<NamesFault<Keys, Open, C, Filled, Fixed>>, unknown>)
  : never

/** An alias that is given stands in for its label. */
type RequiredLabels<S extends Slot, Keys> = S extends unknown
  ? [Exclude<S['names'], S['label']> & Keys] extends [never]
    ? S['label']
    : never
  : never

/** An optional key would take `undefined`, which for a required parameter counts as a value. */
type DefinedNames<S extends Slot, C extends Call, Given> = S extends { optional: false }
  ? [S['typed'], C['options']] extends [false, { missing: 'undefined' }]
    ? never
    : PresentIn<Given, S['names']>
  : never

type PresentIn<Given, Name extends string> = Name extends unknown
  ? [Given] extends [{ [Key in Name]: unknown }]
    ? Name
    : never
  : never

type Labels<Open extends Slot, Required, C extends Call, Given, Filled, Fixed> = {
  [S in Open as S['names'] & Required]: NamedValue<S, C, Given, Filled, Fixed>
} & {
  [S in Open as Exclude<S['names'], Required>]?:
    | NamedValue<S, C, Given, Filled, Fixed>
    | (S['optional'] extends true ? undefined : S['index'] extends Fixed ? undefined : never)
}

type NamedValue<S extends Slot, C extends Call, Given, Filled, Fixed> = S extends unknown
  ? true extends IsUnion<Shared<S, C>>
    ? SharedItems<S['label'], Shared<S, C>, C, Given, Filled, Fixed>
    : S['tag'] | S[C['options'] extends { check: false } ? 'declared' : 'value'] extends infer Value
      ? S['kind'] extends 'rest'
        ? readonly Value[]
        : Value
      : never
  : never

/** The names that are no label: those for `**`, or any at all if unknown names are let through. */
type Others<C extends Call, Extra, Fixed, Bag extends Slot = BagOf<C>> = [Bag] extends [never]
  ? IsLenient<C> extends true
    ? { [Key in Extra & string]?: unknown }
    : unknown
  : Keywords<Bag, Nameable<C['slots'][number]>['names'], Extra, IsBagStrict<C, Bag, Extra, Fixed>>

type BagOf<C extends Call> = Extract<C['slots'][number], { kind: 'keywords' }>

type IsLenient<C extends Call> = C['options'] extends { unknown: 'warn' | 'ignore' } ? true : false

type IsBagStrict<C extends Call, Bag extends Slot, Extra, Fixed> = C['whole'] extends false
  ? false
  : Bag['index'] extends Fixed
    ? false
    : string extends Extra
      ? false
      : [Bag['optional'], Extra] extends [true, never]
        ? false
        : true

/** What the object's type alone cannot refuse, for one that is no fresh literal above all. */
type NamesFault<Keys, Open extends Slot, C extends Call, Filled, Fixed> =
  | StrangerFault<Exclude<Keys, Open['names']>, C>
  | AliasFault<Open, Keys>
  | OutOfOrder<Extract<NamedBy<Open, Keys>, { index: Passed<C, Filled> }>>
  | Missing<Without<Needed<C, Filled | Fixed>, Open['index']>>

type AliasFault<S extends Slot, Keys> = S extends unknown
  ? true extends IsUnion<S['names'] & Keys>
    ? Doubled<S>
    : never
  : never

type StrangerFault<Key, C extends Call, All extends Slot = C['slots'][number]> = Key extends string
  ? Key extends Nameable<All>['names']
    ? Doubled<NamedBy<Nameable<All>, Key>>
    : [BagOf<C>] extends [never]
      ? Key extends All['names']
        ? NamedPositional<Key>
        : IsLenient<C> extends true
          ? never
          : UnknownName<string extends Key ? '…' : Key>
      : Key extends KeywordNames<BagOf<C>>
        ? never
        : UnknownName<string extends Key ? '…' : Key>
  : never
