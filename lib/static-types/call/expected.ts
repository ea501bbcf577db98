import type { Fits } from '../fits.js'
import type { LabelOf, Tuple } from '../list/entry.js'
import type { ArgumentAt, Listed, Title } from '../list/listed.js'
import type { Earliest, Slot } from '../list/slots.js'
import type { IsNever } from '../logic.js'
import type { Say, WrongTypeFor } from '../messages.js'
import type { UnlessStuck } from '../stuck.js'
import type { Placed } from './place.js'

// An editor shows the labels of a rest parameter's tuple as its parameters. Types cannot make a
// label, so each element is cut from the function's own parameters and given another type.

/** What a slot takes by position. */
export type Expected<Params extends Tuple, S extends Slot> =
  IsSkippable<S> extends true ? ArgumentAt<Params, S> | undefined : ArgumentAt<Params, S>

type IsSkippable<S> = S extends { kind: 'rest' } | { optional: false } ? false : true

/** The type that a placed value must have: a sentence, if it has no place. */
export type Demand<Value, Sig extends Listed, P extends Placed> =
  IsNever<P['slot']> extends true
    ? Say<Sig['list'], P['fault']>
    : IsFit<Value, Expected<Sig['params'], P['slot']>, P> extends true
      ? Expected<Sig['params'], P['slot']>
      : Expected<Sig['params'], P['slot']> | WrongTypeFor<NameOf<Sig['list'], P['slot']>>

type IsFit<Value, Target, Gate> = UnlessStuck<Fits<Value, Target>, false, Gate>

type NameOf<L extends Tuple, S extends Slot> = S['labelled'] extends true
  ? LabelOf<L[S['at']]>
  : Title<L, S>

/** A tuple of the one element `T`, labelled as the slot's parameter is. */
export type Element<Params extends Tuple, S extends Slot, T> =
  IsNever<S> extends true ? [value: T] : Retyped<Cut<Params, S['index']>, T>

type Retyped<One extends Tuple, T> = { [At in keyof One]: T }

type Cut<Params extends Tuple, Index extends number> = `${Index}` extends keyof Params
  ? From<Required<Params>, Index> extends readonly [...infer One extends [unknown], ...unknown[]]
    ? One
    : [value: unknown]
  : [value: unknown]

type From<Params, Index, Seen extends Tuple = []> = Seen['length'] extends Index
  ? Params
  : Params extends readonly [unknown, ...infer More]
    ? From<More, Index, [...Seen, 0]>
    : []

/** The positions that a call has yet to fill, in order. All but the `Needed` ones are optional. */
export type Remaining<
  Params extends Tuple,
  Open extends Slot,
  Needed extends Slot,
  First extends Slot = Earliest<Open>,
> =
  IsNever<First> extends true
    ? []
    : First['kind'] extends 'rest'
      ? [...rest: Expected<Params, First>[]]
      : [
          ...(First extends Needed
            ? Element<Params, First, Expected<Params, First>>
            : Partial<Element<Params, First, Expected<Params, First>>>),
          ...Remaining<Params, Exclude<Open, First>, Needed>,
        ]

/** The earlier arguments' types, and then that of a placed value. */
export type Append<Done extends Tuple, Value, Sig extends Listed, P extends Placed> = [
  ...Done,
  ...Element<Sig['params'], P['slot'], Demand<Value, Sig, P>>,
]
