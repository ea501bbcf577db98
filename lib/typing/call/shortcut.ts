import type { SomeTagged } from '../brand.js'
import type { Indexes, LabelAt, Lengths } from '../list/plain.js'
import type { Flat, KeysOf } from '../logic.js'
import type { Claim, Claimed } from './claim.js'

type Scalar = string | number | boolean | bigint | null

/**
 * The arguments of the commonest calls through a plain list: fitting primitives in order or tagged
 * values, then known names. It spares the compiler the walk. For any other call it is `false`.
 */
export type Shortcut<Args, L, Params, Entries> = Args extends readonly [Record<string, unknown>]
  ? WithNames<[], Args[0], OpenNames<L, Params, Indexes<L>>>
  : Args extends readonly [SomeTagged, ...unknown[]]
    ? AfterTags<Claim<Args, Entries, Params>, L, Params>
    : Args extends readonly [Scalar, ...Scalar[]]
      ? Args extends Readonly<Params>
        ? Params
        : false
      : Args extends readonly [
            ...infer Values extends Scalar[],
            infer Given extends Record<string, unknown>,
          ]
        ? Leads<Values, Params> extends true
          ? WithNames<Values, Given, OpenNames<L, Params, Exclude<Indexes<L>, keyof Values>>>
          : false
        : false

type AfterTags<Found, L, Params> =
  Found extends Claimed<infer Open extends keyof L, infer Values extends unknown[], infer More>
    ? More extends readonly [infer Given extends Record<string, unknown>]
      ? WithNames<Values, Given, OpenNames<L, Params, Open>>
      : [More, Open] extends [readonly [], Lengths<Params>]
        ? Values
        : false
    : false

type Leads<Values, Params> = Values extends Partial<Params> ? true : false

type WithNames<Values extends unknown[], Given, Names> =
  KeysOf<Given> extends keyof Names
    ? true extends LooksTagged<Given[keyof Given]>
      ? false
      : [...Values, Names]
    : false

/** A spread copy of a tagged value takes the walk too, whose error says that the tag is lost. */
type LooksTagged<Value> = Value extends { readonly value: unknown } ? true : false

type OpenNames<L, Params, Open extends keyof L> = L extends unknown
  ? Flat<
      {
        [Index in Exclude<Open, Lengths<Params>> as LabelAt<L, Index>]: Params[Index & keyof Params]
      } & {
        [Index in Open & Lengths<Params> as LabelAt<L, Index>]?: Params[Index & keyof Params]
      }
    >
  : never
