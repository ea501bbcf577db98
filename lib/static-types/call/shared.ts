import type { ByName, Listed, NamesAt } from '../list/listed.js'
import type { Nameable, Slot, Without } from '../list/slots.js'
import type { IsNever, IsUnion } from '../logic.js'
import type { Missing, Say } from '../messages.js'
import type { Binding } from './binding.js'
import type { Demand } from './expected.js'
import type { NamedBy, NamedValue } from './names.js'
import type { Place, Placed } from './place.js'

/** The keys for the `Open` slots that share a label. That label takes an array; an alias does not. */
export type SharedNames<Given, Sig extends Listed, B extends Binding, Open extends Slot, Keys> =
  IsNever<Open> extends true
    ? unknown
    : Keyed<
        Given,
        Sig,
        B,
        Keys,
        NamesAt<Sig['list'], Open>,
        ByName<Sig['list'], Nameable<Sig['shared']>>
      >

type Keyed<
  Given,
  Sig extends Listed,
  B extends Binding,
  Keys,
  Open extends string,
  Groups,
  Due extends string = Needed<Groups, Open & Keys, B>,
> = {
  [Name in Due]: ValueFor<Given[Name & keyof Given], Sig, B, NamedBy<Groups, Name>>
} & {
  [Name in Exclude<Open, Due>]?:
    ValueFor<Given[Name & keyof Given], Sig, B, NamedBy<Groups, Name>> | undefined
}

type Needed<Groups, Name extends string, B extends Binding> = Name extends unknown
  ? IsNever<Extract<NamedBy<Groups, Name>, B['needed']>> extends true
    ? never
    : Name
  : never

/** The items of a literal are placed like positional values. */
type ValueFor<Items, Sig extends Listed, B extends Binding, Group extends Slot> =
  true extends IsUnion<Group>
    ? IsLiteral<Items> extends true
      ? PlaceItems<Items, Sig, B, Group, Without<Group, B['filled']>, []>
      : readonly [] | readonly NamedValue<Group, Sig['params'], never>[]
    : NamedValue<Group, Sig['params'], B['rules']>

type IsLiteral<Items> =
  IsNever<Items> extends true
    ? false
    : [Items] extends [readonly [] | readonly [unknown, ...unknown[]]]
      ? true
      : false

type PlaceItems<
  Items,
  Sig extends Listed,
  B extends Binding,
  Group extends Slot,
  Open extends Slot,
  Done extends unknown[],
> = Items extends readonly [infer Item, ...infer More]
  ? Place<Item, B, Open, Group> extends infer P extends Placed
    ? PlaceItems<
        More,
        Sig,
        P['next'],
        Group,
        Exclude<Open, P['slot']>,
        [...Done, Demand<Item, Sig, P>]
      >
    : never
  : IsNever<Extract<B['needed'], Group>> extends true
    ? Readonly<Done>
    : Say<Sig['list'], Missing<Extract<B['needed'], Group>>>
