import type { Indexes, LabelAt, Lengths } from '../list/plain.js'
import type { Flat, KeysOf } from '../logic.js'

type Scalar = string | number | boolean | bigint | null

/**
 * The arguments of the commonest calls through a plain list: fitting primitives in order, then known
 * names. It spares the compiler the walk, which any other call takes: for those this is `false`.
 */
export type Shortcut<Args, L, Params> = Args extends readonly [Record<string, unknown>]
  ? WithNames<[], Args[0], OpenNames<L, Params, Indexes<L>>>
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
