import type { LabelOf, List, Tuple } from './list/entry.js'
import type { FormsOf } from './list/form.js'
import type { Earliest, Slot, Slots } from './list/slots.js'
import type { Empty, Inferring, IsNever, IsUnion } from './logic.js'
import type { Options } from './options.js'
import type { DecodedBy, ValueOf } from './value-of.js'
import type { Vetted, Wrapped } from './wrapped.js'

type SlotsOf<L extends Tuple> = Slots<FormsOf<L>>

/** Under `missing: 'undefined'`, even a required parameter may have no value. */
type MayBeAbsent<S extends Slot, O> = S extends { defaulted: true } | { kind: 'rest' }
  ? false
  : O extends { missing: 'undefined' }
    ? true
    : S['optional']

/** A direct call passes a value as it came, and `invoke` passes it decoded. */
type Received<
  S extends Slot,
  O,
  Value = S['typed'] extends true ? ValueOf<S['type']> | DecodedBy<S['type']> : unknown,
> =
  | (S['kind'] extends 'rest'
      ? Value[]
      : [S['kind'], S['typed']] extends ['keywords', false]
        ? Record<string, unknown>
        : Value)
  | (MayBeAbsent<S, O> extends true ? undefined : never)

type InOrder<Group extends Slot, O, Found extends Tuple = []> =
  IsNever<Group> extends false
    ? InOrder<Exclude<Group, Earliest<Group>>, O, [...Found, Received<Earliest<Group>, O>]>
    : Found extends [infer Only]
      ? Only
      : Found

type SlotLabel<L extends Tuple, S extends Slot> = S extends unknown ? LabelOf<L[S['at']]> : never

type WithLabel<L extends Tuple, S extends Slot, Label> = S extends unknown
  ? IsNever<SlotLabel<L, S> & Label> extends true
    ? never
    : S
  : never

/** The first argument of a body: the values by label. A shared label gives a tuple. */
type Named<L extends Tuple, O> = L extends unknown
  ? { [Label in SlotLabel<L, SlotsOf<L>>]: InOrder<WithLabel<L, SlotsOf<L>, Label>, O> }
  : never

type OfType<S extends Slot, T> = S extends { typed: true }
  ? [T, S['type']] extends [S['type'], T]
    ? S
    : never
  : never

type Each<S extends Slot, O> = S extends unknown ? Received<S, O> : never

/** The second argument of a body: it picks the only argument of a declared type. */
export interface Of<L extends Tuple, O, All extends Slot = SlotsOf<L>> {
  <T extends All['type']>(
    type: Inferring<
      T,
      true extends IsUnion<OfType<All, T>> ? 'Several parameters have this type: add a label' : T
    >,
  ): Each<OfType<All, T>, O>
  <T extends All['type'], Label extends SlotLabel<L, OfType<All, T>>>(
    type: T,
    label: Label,
  ): Each<WithLabel<L, OfType<All, T>, Label>, O>
}

/**
 * The type of `define`.
 *
 * @example
 * const write: Define = define
 */
export type Define = <const L extends List, Result, const O extends Options | undefined = Empty>(
  list: Inferring<L, Vetted<(...args: unknown[]) => unknown, L>>,
  body: (named: Named<L, O>, of: Of<L, O>) => Result,
  options?: Inferring<O, Options | undefined>,
) => Wrapped<(...args: unknown[]) => Result, L, O>
