import type { ParametersOf } from '../callable.js'
import type { Slot, Slots } from '../list/slots.js'
import type { IsAny, Or } from '../logic.js'
import type { Placed } from './place.js'
import type { Call } from './state.js'
import type { MissingAfter, Step, Undecided, Walk, Walked } from './walk.js'

/** A call of the function `F` through the list `L`. */
export interface CallOf<F, L, O, Whole extends boolean> {
  slots: Slots<L, ParametersOf<F>> extends infer All extends Slot[] ? All : never
  options: O
  whole: Whole
}

/**
 * The rest parameter of a wrapper. The first branch is never taken: it makes the compiler infer
 * `Args` one argument at a time, so that an untyped callback does not hide the others.
 */
export type Arguments<Args, C extends Call, Fixed> = [Args] extends [never]
  ? { [Index in keyof Args]: Args[Index] } & unknown[]
  : ExpectedOf<Args, C, Fixed> extends infer Expected extends readonly unknown[]
    ? Expected
    : never

type ExpectedOf<Args, C extends Call, Fixed> =
  IsAny<Args> extends true
    ? unknown[]
    : unknown[] extends Args
      ? Args extends (infer Item)[]
        ? IsAny<Item> extends true
          ? unknown[]
          : Uninferred<C, Fixed>
        : never
      : Walk<Args, C, Fixed> extends Walked<infer Expected>
        ? Expected
        : never

/** Types the callbacks of a call in which every argument is, or holds, an untyped one. */
type Uninferred<C extends Call, Fixed, Filled = never, Done extends unknown[] = []> =
  Step<unknown, C, Filled, Fixed> extends infer P extends Placed
    ? [Exclude<P['fills'], Filled>] extends [never]
      ? [...Done, ...Undecided<C, Filled, Fixed>[]]
      : Uninferred<
          C,
          Fixed,
          Filled | P['fills'],
          [...Done, (Undecided<C, Filled, Fixed> | ObjectsIn<P['expected']>)?]
        >
    : never

type ObjectsIn<T> = unknown extends T ? object : Extract<T, object>

/** A call with no arguments has none to blame for what is missing, so `this` takes the blame. */
export type Receiver<Args, C extends Call, Fixed, This> = Args extends readonly []
  ? Or<MissingAfter<C, Fixed>, This>
  : This

/** The indexes of the slots that have a value once `Args` are fixed too. */
export type SettledBy<Args, C extends Call, Fixed> =
  Walk<Args, C, Fixed> extends Walked<unknown, infer Settled>
    ? Exclude<Settled, Extract<C['slots'][number], { kind: 'rest' }>['index']>
    : never
