import type { SomeTagged } from '../brand.js'
import type { SomeParam } from '../list/entry.js'
import type { Indexes } from '../list/indexes.js'

/** The parameters that a call's leading tagged values fill, and the arguments after them. */
export interface Claimed<Open = unknown, Values = unknown[], More = unknown> {
  open: Open
  values: Values
  more: More
}

/**
 * Gives each leading tagged value to the one entry of `L` that has its brand. It is `false` for
 * anything less clear-cut, such as a brand that is doubled, foreign or listed twice.
 */
export type Claim<
  Args,
  L,
  Params,
  Open = Indexes<L>,
  Values extends unknown[] = [],
> = Args extends readonly [infer Value extends SomeTagged, ...infer More]
  ? OwnerOf<Value, L, Indexes<L>> extends infer Index extends Open & keyof Params
    ? [Value['value']] extends [OnlyAt<Params, Index>]
      ? Claim<More, L, Params, Exclude<Open, Index>, [...Values, Value]>
      : false
    : false
  : Claimed<Open, Values, Args>

type OwnerOf<Value, L, Index extends keyof L> = Index extends unknown
  ? TypeOf<L[Index]> extends { readonly '~brand': { name: infer Name } }
    ? string extends Name
      ? 'unsure'
      : [Value] extends [{ '~tag': (name: Name) => Name }]
        ? Index
        : never
    : never
  : never

type TypeOf<Item> = Item extends SomeParam ? Item['~param']['type'] : Item

/** `never` unless there is exactly one index. */
type OnlyAt<Params, Index extends keyof Params, All = Index> = Index extends unknown
  ? [All] extends [Index]
    ? Params[Index]
    : never
  : never
