import type { ParametersOf } from '../callable.js'
import type { OutlineOf } from '../list/outline.js'
import type { IsPlain } from '../list/plain.js'
import type { Slot, Slots } from '../list/slots.js'
import type { Empty, IsAny, IsNever, Or } from '../logic.js'
import type { IsStuck } from '../stuck.js'
import type { Placed } from './place.js'
import type { Shortcut } from './shortcut.js'
import type { Call } from './state.js'
import type { MissingAfter, Step, Undecided, Walk, Walked } from './walk.js'

/** A call of the function `F` through the list `L`. */
export interface CallOf<F, L, O, Whole extends boolean> {
  slots: Slots<L, ParametersOf<F>> extends infer All extends Slot[] ? All : never
  options: O
  whole: Whole
  outline: OutlineOf<L, ParametersOf<F>>
  plain: O extends { ordered: true } | { missing: string }
    ? false
    : Whole extends true
      ? IsPlain<OutlineOf<L, ParametersOf<F>>>
      : false
}

/**
 * The rest parameter of a wrapper. The first branch is never taken: it makes the compiler infer
 * `Args` one argument at a time, so that an untyped callback does not hide the others.
 */
export type Arguments<Args, C extends Call, Fixed> =
  IsNever<Args> extends true
    ? { [Index in keyof Args]: Args[Index] } & unknown[]
    : Verdict<Args, C, Fixed>[IsNever<Args> extends true ? never : 'expected']

/** A call with no arguments has none to blame for what is missing, so `this` takes the blame. */
export type Receiver<Args, C extends Call, Fixed, This> = {
  blamed: Or<MissingAfter<C, Fixed>, This>
  spared: This
}[Args extends readonly [] ? 'blamed' : 'spared']

/** As a member picked by `Args`, this is not worked out until the compiler has inferred them. */
interface Verdict<Args, C extends Call, Fixed> {
  expected: (
    C['plain'] | IsNever<Fixed> extends true
      ? UnlessStuck<Shortcut<Args, C['outline']>, Args>
      : false
  ) extends infer Quick extends unknown[]
    ? Quick
    : ExpectedOf<Args, C, Fixed> extends infer Expected extends readonly unknown[]
      ? Expected
      : never
}

type UnlessStuck<Quick, Args> = IsStuck<Quick, Args> extends true ? false : Quick

type ExpectedOf<Args, C extends Call, Fixed> =
  IsAny<Args> extends true
    ? unknown[]
    : unknown[] extends Args
      ? Args extends readonly (infer Item)[]
        ? IsAny<Item> extends true
          ? unknown[]
          : Uninferred<C, Fixed>
        : never
      : Walk<Args, C, Fixed> extends Walked<infer Expected>
        ? Expected
        : never

/** For `f.call`, and for a call in which every argument is, or holds, an untyped callback. */
type Uninferred<C extends Call, Fixed, Filled = never, Done extends unknown[] = []> =
  Step<unknown, C, Filled, Fixed> extends infer P extends Placed
    ? [Exclude<P['fills'], Filled>] extends [never]
      ? [...Done, ...Undecided<C, Filled, Fixed>[]]
      : Uninferred<
          C,
          Fixed,
          Filled | P['fills'],
          [...Done, (Undecided<C, Filled, Fixed> | SpeltOut<P['expected']>)?]
        >
    : never

/** `unknown` would swallow the rest of a union. */
type SpeltOut<T> = unknown extends T ? Empty | null | undefined : T

/** The indexes of the slots that have a value once `Args` are fixed too. */
export type SettledBy<Args, C extends Call, Fixed> =
  Walk<Args, C, Fixed> extends Walked<unknown, infer Settled>
    ? Exclude<Settled, Extract<C['slots'][number], { kind: 'rest' }>['index']>
    : never
