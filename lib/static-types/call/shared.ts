import type { Tuple } from '../list/entry.js'
import type { Listed, NamedBy } from '../list/listed.js'
import type { Nameable, Slot, Without } from '../list/slots.js'
import type { IsNever, IsUnion } from '../logic.js'
import type { Missing, Say } from '../messages.js'
import type { Binding } from './binding.js'
import type { Demand } from './expected.js'
import type { NamedValue } from './names.js'
import type { Place, Placed } from './place.js'

/** The keys for the `Open` slots that share a label. That label takes an array; an alias does not. */
export type SharedNames<Given, Keys, Sig extends Listed, B extends Binding, Open extends Slot> =
  IsNever<Open> extends true
    ? unknown
    : Keyed<
        Given,
        Sig,
        B,
        Sig['names'][Open['at']],
        Sig['names'][Extract<Open, B['needed']>['at']] & Keys
      >

type Keyed<Given, Sig extends Listed, B extends Binding, All extends string, Due extends string> = {
  [Name in Due]: ValueFor<
    Given[Name & keyof Given],
    Sig['list'],
    Sig['params'],
    B,
    GroupOf<Sig, Name>
  >
} & (IsNever<Exclude<All, Due>> extends true
  ? unknown
  : {
      [Name in Exclude<All, Due>]?:
        | ValueFor<Given[Name & keyof Given], Sig['list'], Sig['params'], B, GroupOf<Sig, Name>>
        | undefined
    })

type GroupOf<Sig extends Listed, Name> = Name extends unknown
  ? NamedBy<Sig['names'], Nameable<Sig['shared']>, Name>
  : never

/** The items of a literal are placed like positional values. */
type ValueFor<Items, L extends Tuple, Params extends Tuple, B extends Binding, Group extends Slot> =
  true extends IsUnion<Group>
    ? IsLiteral<Items> extends true
      ? PlaceItems<Items, L, Params, B, Group, Without<Group, B['filled']>, readonly []>
      : readonly [] | readonly EachValue<Group, Params>[]
    : NamedValue<Group, Params, B['rules']>

type EachValue<S extends Slot, Params extends Tuple> = S extends unknown
  ? NamedValue<S, Params, never>
  : never

type IsLiteral<Items> =
  IsNever<Items> extends true
    ? false
    : [Items] extends [readonly [] | readonly [unknown, ...unknown[]]]
      ? true
      : false

type PlaceItems<
  Items,
  L extends Tuple,
  Params extends Tuple,
  B extends Binding,
  Group extends Slot,
  Open extends Slot,
  Done extends Tuple,
> = Items extends readonly [infer Item, ...infer More]
  ? Place<Item, B, Open, Group> extends infer P extends Placed
    ? PlaceItems<
        More,
        L,
        Params,
        P['next'],
        Group,
        Exclude<Open, P['slot']>,
        readonly [...Done, Demand<Item, L, Params, P>]
      >
    : never
  : IsNever<Extract<B['needed'], Group>> extends true
    ? Done
    : Say<L, Missing<Extract<B['needed'], Group>>>
