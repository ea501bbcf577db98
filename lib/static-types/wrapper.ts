import type { Arguments, CallOf, Receiver, SettledBy } from './call/arguments.js'
import type { Refused } from './call/messages.js'
import type { Lacking } from './call/state.js'
import type { ReturnOf } from './callable.js'
import type { Empty } from './logic.js'

// In these types `F` is the function, `L` its list and `O` its options. `Fixed` is a union of the
// indexes of the parameters that `partial` or `curry` has fixed.

/** Marks a function as a wrapper, for `overload`, `match` and `invoke`. */
export interface Wraps<Result> {
  /** Exists only in types. */
  readonly '~result': () => Result
}

/** The call of a wrapper, without its members. */
export interface Caller<in out F, in out L, in out O = Empty, in out Fixed = never> {
  <const Args extends readonly unknown[] = unknown[]>(
    this: Receiver<Args, CallOf<F, L, O, true>, Fixed, ThisParameterType<F>>,
    ...args: Arguments<Args, CallOf<F, L, O, true>, Fixed>
  ): ReturnOf<F>
}

/**
 * A function that takes its arguments by name, by type or by position.
 *
 * @example
 * type Area = Wrapper<(width: number, height: number) => number, readonly ['width', 'height']>
 * const area: Area = kw((width: number, height: number) => width * height, ['width', 'height'])
 */
export interface Wrapper<in out F, in out L, in out O = Empty, in out Fixed = never>
  extends Caller<F, L, O, Fixed>, Wraps<ReturnOf<F>> {
  /** Returns a wrapper with these arguments fixed. A later name or brand overrides them. */
  readonly partial: <const Args extends readonly unknown[] = unknown[]>(
    ...args: Arguments<Args, CallOf<F, L, O, false>, Fixed>
  ) => Wrapper<F, L, O, SettledBy<Args, CallOf<F, L, O, false>, Fixed>>
  /** Calls the function once every required parameter has a value. Until then, takes more. */
  readonly curry: Curried<F, L, O, Fixed>
}

/**
 * The wrapper of a class. It returns an instance with or without `new`.
 *
 * @example
 * class Point {
 *   constructor(readonly x: number) {}
 * }
 * const point: ClassWrapper<(x: number) => Point, readonly ['x']> = kw(Point, ['x'])
 */
export interface ClassWrapper<in out F, in out L, in out O = Empty, in out Fixed = never>
  extends Caller<F, L, O, Fixed>, Wraps<ReturnOf<F>> {
  new <const Args extends readonly unknown[] = unknown[]>(
    ...args: Arguments<Args, CallOf<F, L, O, true>, Fixed> &
      Blamed<Receiver<Args, CallOf<F, L, O, true>, Fixed, unknown>>
  ): ReturnOf<F>
  /** Returns a wrapper with these arguments fixed. A later name or brand overrides them. */
  readonly partial: <const Args extends readonly unknown[] = unknown[]>(
    ...args: Arguments<Args, CallOf<F, L, O, false>, Fixed>
  ) => ClassWrapper<F, L, O, SettledBy<Args, CallOf<F, L, O, false>, Fixed>>
  /** Constructs once every required parameter has a value. Until then, takes more. */
  readonly curry: Curried<F, L, O, Fixed>
}

/** `new` has no `this` to blame for a missing argument. */
type Blamed<Reason> = unknown extends Reason ? unknown : Refused<Reason>

/**
 * A step of `curry`. It returns the result if the arguments are complete, or else the next step.
 *
 * @example
 * const add = kw((a: number, b: number) => a + b, ['a', 'b'])
 * const addOne: Curried<(a: number, b: number) => number, readonly ['a', 'b'], {}, 0> = add.curry(1)
 */
export interface Curried<in out F, in out L, in out O = Empty, in out Fixed = never> {
  <const Args extends readonly unknown[] = unknown[]>(
    ...args: Arguments<Args, CallOf<F, L, O, false>, Fixed>
  ): NextStep<F, L, O, SettledBy<Args, CallOf<F, L, O, false>, Fixed>>
}

type NextStep<F, L, O, Fixed> = [Lacking<CallOf<F, L, O, false>['slots'][number], Fixed>] extends [
  never,
]
  ? ReturnOf<F>
  : Curried<F, L, O, Fixed>

/**
 * A wrapper with no list. Its result is typed, and its arguments are checked at run time only.
 *
 * @example
 * const shout: UnlistedWrapper<string> = kw((text: string) => text.toUpperCase())
 */
export interface UnlistedWrapper<Result> extends Wraps<Result> {
  (...args: unknown[]): Result
  new (...args: unknown[]): Result
  /** Returns a wrapper with these arguments fixed. A later name or brand overrides them. */
  readonly partial: (...args: unknown[]) => UnlistedWrapper<Result>
  /** Calls the function once every required parameter has a value. Until then, takes more. */
  readonly curry: UnlistedCurried<Result>
}

/**
 * A step of `curry` with no list, where types cannot tell whether the arguments are complete.
 *
 * @example
 * const step: UnlistedCurried<number> = kw((a: number, b: number) => a + b).curry
 */
export type UnlistedCurried<Result> = (...args: unknown[]) => Result | UnlistedCurried<Result>
