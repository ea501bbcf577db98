import type { Tuple } from '../list/entry.js'
import type { Listed, NamedBy } from '../list/listed.js'
import type { Nameable, Slot, Without } from '../list/slots.js'
import type { IsNever, IsUnion, Or } from '../logic.js'
import type { Missing, Say } from '../messages.js'
import type { Binding } from './binding.js'
import type { Demand } from './expected.js'
import type { NamedValue } from './named-value.js'
import type { Place, Placed } from './place-value.js'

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
      ? Demands<PlaceItems<Items, B, Group>, L, Params>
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

interface PlacedItem<Value = unknown, P = Placed> {
  value: Value
  place: P
}

/** Each item with its place, or what the items leave missing. It depends on no name. */
type PlaceItems<
  Items,
  B extends Binding,
  Group extends Slot,
  Open extends Slot = Without<Group, B['filled']>,
  Done extends Tuple = readonly [],
> = Items extends readonly [infer Item, ...infer More]
  ? Place<Item, B, Open, Group> extends infer P extends Placed
    ? PlaceItems<
        More,
        P['next'],
        Group,
        Exclude<Open, P['slot']>,
        readonly [...Done, PlacedItem<Item, P>]
      >
    : never
  : Or<Missing<Extract<B['needed'], Group>>, Done>

type Demands<Outcome, L extends Tuple, Params extends Tuple> = Outcome extends readonly PlacedItem[]
  ? EachDemand<Outcome, L, Params>
  : Say<L, Outcome>

type EachDemand<Items extends readonly PlacedItem[], L extends Tuple, Params extends Tuple> = {
  [At in keyof Items]: Demand<Items[At]['value'], L, Params, Items[At]['place']>
}
