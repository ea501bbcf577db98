import type { SomeTagged } from '../brand.js'
import type { Indexes } from '../list/indexes.js'
import type { LabelAt } from '../list/labels.js'
import type { Outline } from '../list/outline.js'
import type { AliasesAt } from '../list/settings.js'
import type { Flat, IsNever, KeysOf } from '../logic.js'
import type { Claim, Claimed } from './claim.js'

type Scalar = string | number | boolean | bigint | null

/**
 * The arguments of the commonest calls through a plain list: fitting primitives in order or tagged
 * values, then known labels. It spares the compiler the walk. For any other call it is `false`.
 */
export type Shortcut<Args, O extends Outline> = Args extends readonly [Record<string, unknown>]
  ? WithNames<[], Args[0], O, Indexes<O['labels']>>
  : Args extends readonly [SomeTagged, ...unknown[]]
    ? AfterTags<Claim<Args, O['entries'], O['params']>, O>
    : Args extends readonly [Scalar, ...Scalar[]]
      ? [Args, Indexes<Args>] extends [Readonly<O['params']>, O['positional']]
        ? O['params']
        : false
      : Args extends readonly [
            ...infer Values extends Scalar[],
            infer Given extends Record<string, unknown>,
          ]
        ? [Values, Indexes<Values>] extends [Partial<O['params']>, O['positional']]
          ? WithNames<Values, Given, O, Exclude<Indexes<O['labels']>, keyof Values>>
          : false
        : false

type AfterTags<Found, O extends Outline> =
  Found extends Claimed<
    infer Open extends keyof O['labels'],
    infer Values extends unknown[],
    infer More
  >
    ? More extends readonly [infer Given extends Record<string, unknown>]
      ? WithNames<Values, Given, O, Open>
      : [More, Open] extends [readonly [], O['optional']]
        ? Values
        : false
    : false

type WithNames<Values extends unknown[], Given, O extends Outline, Open extends keyof O['labels']> =
  TakesNames<Open, O['unnamed']> extends true
    ? KeysOf<Given> extends Exclude<keyof OpenNames<O, Open>, O['aliases']>
      ? true extends LooksTagged<Given[keyof Given]>
        ? false
        : [...Values, OpenNames<O, Open>]
      : false
    : false

/** A last object may be a value if nothing is open, or if something that no label reaches is. */
type TakesNames<Open, Unnamed> = [Open] extends [never] ? false : IsNever<Open & Unnamed>

/** A spread copy of a tagged value takes the walk too, whose error says that the tag is lost. */
type LooksTagged<Value> = Value extends { readonly value: unknown } ? true : false

type OpenNames<O extends Outline, Open extends keyof O['labels']> = O extends unknown
  ? Flat<
      Labelled<O['labels'], O['params'], Open, O['optional']> &
        ([O['aliases']] extends [never] ? unknown : Aliased<O['entries'], O['params'], Open>)
    >
  : never

type Labelled<Labels, Params, Open extends keyof Labels, Optional> = {
  [Index in Exclude<Open, Optional> as LabelAt<Labels, Index>]: Params[Index & keyof Params]
} & {
  [Index in Open & Optional as LabelAt<Labels, Index>]?: Params[Index & keyof Params] | undefined
}

/** For completion only: a call that gives an alias takes the walk. */
type Aliased<Entries, Params, Open> = {
  [Index in Open & keyof Entries as AliasesAt<Entries, Index>]?: Params[Index & keyof Params]
}
