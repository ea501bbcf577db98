import type { Fits } from '../fits.js'
import type { IndexesOf } from '../list/arity.js'
import type { LabelOf, Tuple } from '../list/entry.js'
import type { ArgumentAt, Listed, Title } from '../list/listed.js'
import type { Earliest, Slot } from '../list/slots.js'
import type { IsNever } from '../logic.js'
import type { Say, WrongTypeFor } from '../messages.js'
import type { UnlessStuck } from '../put-off.js'
import type { Pattern, Trusted } from '../tuples.js'
import type { Placed } from './place-value.js'

// An editor shows the labels of a rest parameter's tuple as its parameters. Types cannot make a
// label, so each element is cut from the function's own parameters and given another type.

/** What a slot takes by position. */
export type Expected<Params extends Tuple, S extends Slot> =
  IsSkippable<S> extends true ? ArgumentAt<Params, S> | undefined : ArgumentAt<Params, S>

type IsSkippable<S> = S extends { kind: 'rest' } | { optional: false } ? false : true

/** The type that a placed value must have: a sentence, if it has no place. */
export type Demand<
  Value,
  L extends Tuple,
  Params extends Tuple,
  P extends Placed,
  Target = Expected<Params, P['slot']>,
> =
  IsFit<Value, Target, P> extends true
    ? Target
    : IsNever<P['slot']> extends true
      ? Say<L, P['fault']>
      : Target | WrongTypeFor<NameOf<L, P['slot']>>

type IsFit<Value, Target, P extends Placed> =
  IsNever<P['slot']> extends true ? false : UnlessStuck<Fits<Value, Target>, false, P>

type NameOf<L extends Tuple, S extends Slot> = S['labelled'] extends true
  ? LabelOf<L[S['at']]>
  : Title<L, S>

/** A tuple of the one element `T`, labelled as the slot's parameter is. */
export type Element<Params extends Tuple, S extends Slot, T> =
  IsNever<S> extends true ? [value: T] : Retyped<Cut<Params, S['earlier']>, T>

type Retyped<One extends Tuple, T> = { [At in keyof One]: T }

type Optional<One extends Tuple, T> = { [At in keyof One]?: T }

/** The constraint of `One` tells the compiler how many elements to infer. */
type Cut<Params extends Tuple, Earlier extends Tuple> =
  `${Earlier['length']}` extends IndexesOf<Params>
    ? Required<Params> extends Pattern<
        [...Earlier, ...infer One extends Trusted<[unknown], Earlier>, ...unknown[]]
      >
      ? One
      : never
    : [value: unknown]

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
            : Optional<Cut<Params, First['earlier']>, Expected<Params, First>>),
          ...Remaining<Params, Exclude<Open, First>, Needed>,
        ]

/** The earlier arguments' types, and then that of a placed value. */
export type Append<Done extends Tuple, Value, Sig extends Listed, P extends Placed> = [
  ...Done,
  ...Element<Sig['params'], P['slot'], Demand<Value, Sig['list'], Sig['params'], P>>,
]
