import type { Tuple } from '../list/entry.js'
import type { Listed, NamesByPlace } from '../list/listed.js'
import type { KeywordsOf, Nameable, Slot, Without } from '../list/slots.js'
import type { Empty, Flat, IsNever } from '../logic.js'
import type { Binding } from './binding.js'
import type { Keywords } from './keywords.js'
import type { NamedValue } from './named-value.js'
import type { SharedNames } from './shared-labels.js'

/** The string keys of a names object. */
export type GivenKeys<Given> = Given extends unknown ? `${keyof Given & (string | number)}` : never

/** The slots that a name can still fill, sorted by how their keys are written. */
export interface Keying {
  shared: Slot
  single: Slot
  aliased: Slot
  /** Required ones that this call may omit. If it names one, `undefined` would count as a value. */
  definable: Slot
  /** Whether there are only labels, each of one slot. */
  isSimple: boolean
}

export interface KeyingOf<B extends Binding, Shared extends Slot> {
  shared: Extract<B['nameable'], Shared>
  single: Exclude<B['nameable'], Shared>
  aliased: Extract<this['single'], { aliased: true }>
  definable: Exclude<
    Without<Extract<this['single'], { optional: false }>, B['fixed'] | B['needed']['index']>,
    'missing: undefined' extends B['rules'] ? { typed: false } : never
  >
  isSimple: IsNever<
    this['shared'] | this['aliased'] | KeywordsOf<B['slots']> | (B['rules'] & 'lenient')
  >
}

/**
 * The type that the names object must have. It holds only the labels that are still open, so that
 * the compiler's own completion and "Did you mean" work on it. `Keys` is `string` while the compiler
 * has yet to infer them.
 */
export type Names<
  Given,
  Keys,
  Sig extends Listed,
  B extends Binding,
  K extends Keying = KeyingOf<B, Sig['shared']>,
> = K['isSimple'] extends true
  ? Flat<
      Labels<
        Sig,
        K['single'],
        B['needed'] | Defined<Given, Sig['names'], K['definable']>,
        B['rules']
      >
    >
  : Flat<
      WithAliases<
        Sig,
        B,
        K,
        B['needed'] | Defined<Given, Sig['names'], K['definable']>,
        ByAlias<Sig, K['aliased'], Keys>,
        Keys
      > &
        SharedNames<Given, Keys, Sig, B, K['shared']>
    > &
      Others<Keys, Sig, B, KeywordsOf<B['slots']>>

/** The names object where the call is not known: each open label, as its entry declares it. */
export type NamesAsDeclared<Sig extends Listed, B extends Binding> = 'lenient' extends B['rules']
  ? Names<Empty, never, Sig, B> & Record<string, unknown>
  : IsNever<B['nameable'] | KeywordsOf<B['slots']>> extends true
    ? Record<string, never>
    : Names<Empty, never, Sig, B>

type Defined<Given, Names extends NamesByPlace, S extends Slot> = S extends unknown
  ? Names[S['at']] & PresentKeys<Given> extends never
    ? never
    : S
  : never

type PresentKeys<Given, Key extends keyof Given = keyof Given> = Key extends unknown
  ? Has<Given, Key> extends true
    ? Key
    : never
  : never

type Has<Given, Key extends PropertyKey> = Given extends Record<Key, unknown> ? true : false

type Labels<Sig extends Listed, All extends Slot, Required, Rules> = Sig extends unknown
  ? Keyed<
      Modifiers<All, Required>,
      Sig['labels'],
      ValuesByPlace<Sig['params'], Sig['slots'], Rules & 'unchecked'>
    >
  : never

/** For each slot's place, the modifier that its key will have. */
type Modifiers<All extends Slot, Required> = All[] extends unknown
  ? { [At in Extract<All, Required>['at']]: never } & {
      [At in Exclude<All, Required>['at']]?: undefined
    }
  : never

type ByPlace = { readonly [at: number]: unknown }

type Keyed<Places, Names extends NamesByPlace, Values extends ByPlace> = {
  [At in keyof Places as Names[At & number]]: Values[At & number] | Places[At]
} & unknown

/** What each slot takes by name. With no marker, type or rest entry, that is the parameter itself. */
type ValuesByPlace<Params extends Tuple, All extends Slot, Rules> =
  IsAsDeclared<All> extends true
    ? Params
    : { [At in All['at']]: NamedValue<Extract<All, { at: At }>, Params, Rules> }

type IsAsDeclared<S extends Slot> = S extends { typed: true } | { kind: 'rest' }
  ? false
  : S['at'] extends S['index']
    ? true
    : false

/** The slots that these keys name by an alias. */
type ByAlias<Sig extends Listed, S extends Slot, Keys> = S extends unknown
  ? Exclude<Sig['names'][S['at']], Sig['labels'][S['at']]> & Keys extends never
    ? never
    : S
  : never

/** Every spelling is offered, and an alias that is given stands in for its label. */
type WithAliases<
  Sig extends Listed,
  B extends Binding,
  K extends Keying,
  Required,
  Renamed extends Slot,
  Keys,
> = Labels<Sig, K['single'], Exclude<Required, Renamed>, B['rules']> &
  Spellings<Sig, K['aliased'], B['rules']> &
  GivenAliases<Sig, Extract<Renamed, Required>, B['rules'], string extends Keys ? never : Keys>

type Spellings<Sig extends Listed, Aliased extends Slot, Rules> =
  IsNever<Aliased> extends true
    ? unknown
    : Keyed<
        Modifiers<Aliased, never>,
        Sig['names'],
        ValuesByPlace<Sig['params'], Sig['slots'], Rules & 'unchecked'>
      >

type GivenAliases<Sig extends Listed, Renamed extends Slot, Rules, Keys> =
  IsNever<Renamed> extends true
    ? unknown
    : { [S in Renamed as Sig['names'][S['at']] & Keys]: NamedValue<S, Sig['params'], Rules> }

/** The names that are no label: those for `**`, or any at all if unknown names are let through. */
type Others<Keys, Sig extends Listed, B extends Binding, Bag extends Slot> =
  IsNever<Bag> extends false
    ? Keywords<Sig['params'], B, Bag, Sig['names'][Nameable<B['slots']>['at']], Keys>
    : 'lenient' extends B['rules']
      ? { [Key in Exclude<Keys, Sig['names'][Nameable<B['slots']>['at']]> & string]?: unknown }
      : unknown
