import type { AliasesOf, LabelOf, NamesOf, Tuple } from '../list/entry.js'
import type { ArgumentAt, ByName, Listed, TagOf, ValueAt } from '../list/listed.js'
import type { KeywordsOf, Nameable, Slot, Without } from '../list/slots.js'
import type { Empty, IsNever, KeysOf } from '../logic.js'
import type { Binding } from './binding.js'
import type { Keywords } from './keywords.js'
import type { SharedNames } from './shared.js'

/** The string keys of a names object. It is `string` while the compiler has yet to infer them. */
export type GivenKeys<Given> = unknown extends Given
  ? string
  : `${KeysOf<Given> & (string | number)}`

/** For each name that the call may still give, the slots that it would fill. */
export type OpenNames<Sig extends Listed, B extends Binding> = ByName<Sig['list'], B['nameable']>

/** The slots that these keys name. */
export type NamedBy<Open, Keys> = Extract<Open[Keys & keyof Open], Slot>

/**
 * The type that the names object must have. It holds only the labels that are still open, so that
 * the compiler's own completion and "Did you mean" work on it.
 */
export type Names<
  Given,
  Sig extends Listed,
  B extends Binding,
  Keys extends string = GivenKeys<Given>,
  Plan extends Outlook = OutlookOf<B, Sig['shared']>,
> = Plan['isSimple'] extends true
  ? Labels<Sig, B, Plan, Defined<Given, Sig['list'], Plan['definable']>, never>
  : Labels<
      Sig,
      B,
      Plan,
      Defined<Given, Sig['list'], Plan['definable']>,
      Keys & AliasesOf<Sig['list'][Plan['aliased']['at']]>
    > &
      Aliases<Sig, B, Plan['aliased']> &
      SharedNames<Given, Sig, B, Plan['shared'], Keys> &
      Others<Sig, B, Exclude<Keys, keyof ByName<Sig['list'], Nameable<B['slots']>>>>

/** The names object where the call is not known: each open label, as its entry declares it. */
export type NamesAsDeclared<Sig extends Listed, B extends Binding> =
  IsNever<B['nameable'] | KeywordsOf<B['slots']>> extends true
    ? Record<string, 'lenient' extends B['rules'] ? unknown : never>
    : Names<Empty, Sig, B, never> &
        ('lenient' extends B['rules'] ? Record<string, unknown> : unknown)

/** The slots that a name can still fill, sorted by how their keys are written. */
export interface Outlook {
  single: Slot
  shared: Slot
  aliased: Slot
  definable: Slot
  isSimple: boolean
}

export interface OutlookOf<B extends Binding, Shared extends Slot> {
  single: Exclude<B['nameable'], Shared>
  shared: Extract<B['nameable'], Shared>
  aliased: Extract<this['single'], { aliased: true }>
  /** Required ones that this call may omit. If it names one, `undefined` would count as a value. */
  definable: Exclude<
    Without<Extract<this['single'], { optional: false }>, B['fixed'] | B['needed']['index']>,
    'missing: undefined' extends B['rules'] ? { typed: false } : never
  >
  isSimple: IsNever<
    this['shared'] | this['aliased'] | KeywordsOf<B['slots']> | (B['rules'] & 'lenient')
  >
}

type Defined<Given, L extends Tuple, S extends Slot> = S extends unknown
  ? true extends IsPresent<Given, NamesOf<L[S['at']]>>
    ? S
    : never
  : never

type IsPresent<Given, Name extends string> = Name extends keyof Given
  ? [Given] extends [Record<Name, unknown>]
    ? true
    : false
  : false

/** A key for each slot: its label, or else the one of its aliases that is `Spelt` in the call. */
type Labels<Sig extends Listed, B extends Binding, Plan extends Outlook, Present, Spelt> = Keyed<
  Template<Plan['single'], B['needed'] | Present>,
  Sig['list'],
  Sig['params'],
  B['rules'] & 'unchecked',
  Spelt
>

/** The slots by their place in the list, each with the modifier that its key will have. */
type Template<All extends Slot, Required> = { [S in Extract<All, Required> as S['at']]: S } & {
  [S in Exclude<All, Required> as S['at']]?: S | undefined
}

type Keyed<Slots, L extends Tuple, Params extends Tuple, Rules, Spelt> = {
  [At in keyof Slots as Spelling<L[At & number], Spelt>]: NamedValue<Slots[At], Params, Rules>
} & unknown

type Spelling<Item, Spelt> =
  IsNever<Spelt> extends true
    ? LabelOf<Item>
    : Spelt & AliasesOf<Item> extends never
      ? LabelOf<Item>
      : Spelt & AliasesOf<Item>

export type NamedValue<S, Params extends Tuple, Rules> = S extends Slot
  ? S['kind'] extends 'rest'
    ? readonly NamedItem<S, Params, Rules>[]
    : NamedItem<S, Params, Rules>
  : undefined

type NamedItem<S extends Slot, Params extends Tuple, Rules> = 'unchecked' extends Rules
  ? Params[S['index']] | TagOf<S['brand'], ValueAt<Params, S>>
  : ArgumentAt<Params, S>

/** Every spelling is offered. That no two are given is left to `NamesFault`. */
type Aliases<Sig extends Listed, B extends Binding, Aliased extends Slot> =
  IsNever<Aliased> extends true
    ? unknown
    : {
        [S in Aliased as NamesOf<Sig['list'][S['at']]>]?:
          NamedValue<S, Sig['params'], B['rules']> | undefined
      }

/** The names that are no label: those for `**`, or any at all if unknown names are let through. */
type Others<
  Sig extends Listed,
  B extends Binding,
  Extra,
  Bag extends Slot = KeywordsOf<B['slots']>,
> =
  IsNever<Bag> extends false
    ? Keywords<Sig, B, Bag, Extra>
    : 'lenient' extends B['rules']
      ? { [Key in Extra & string]?: unknown }
      : unknown
