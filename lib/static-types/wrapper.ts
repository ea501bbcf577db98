import type { Arguments, Receiver, SettledBy } from './call/arguments.js'
import type { Lacking } from './call/binding.js'
import type { CallOf } from './call/call.js'
import type { ReturnOf } from './callable.js'
import type { ListedFor } from './list/listed.js'
import type { Slot } from './list/slots.js'
import type { Empty } from './logic.js'
import type { KeptStatics } from './stand-in.js'

// In these types `F` is the function, `L` its list and `O` its options. `Fixed` is a union of the
// indexes of the parameters that `partial` or `curry` has fixed.

/** Marks a function as a wrapper, for `overload`, `match` and `invoke`. */
export interface Wraps<Result> {
  /** Exists only in types. */
  readonly '~result': () => Result
}

/** The call of a wrapper, without its members. */
export interface Caller<in out F, in out L, in out O = Empty, in out Fixed = never> {
  <const Args = unknown[]>(
    this: Receiver<Args, CallOf<F, L, O, Fixed, 'whole'>>,
    ...args: Arguments<Args, CallOf<F, L, O, Fixed, 'whole'>>
  ): ReturnOf<F>
}

/** What the wrappers of functions and of classes have in common. */
export interface ListedWrapper<in out F, in out L, in out O, in out Fixed> extends Wraps<
  ReturnOf<F>
> {
  <const Args = unknown[]>(
    this: Receiver<Args, CallOf<F, L, O, Fixed, ModeOf<F, this['~wraps']>>>,
    ...args: Arguments<Args, CallOf<F, L, O, Fixed, ModeOf<F, this['~wraps']>>>
  ): ReturnOf<F>
  /** Calls the function once every required parameter has a value. Until then, takes more. */
  readonly curry: Curried<F, L, O, Fixed>
  /** Exists only in types. The wrapper of an overloaded function has one signature for each. */
  readonly '~wraps': (fn: F, list: L, options: O, fixed: Fixed) => void
}

/** Every overload but the last gives way when a call does not suit it. */
type ModeOf<F, All> = All extends (fn: infer Last, ...more: never[]) => void
  ? F | Last extends F & Last
    ? 'whole'
    : 'overload'
  : 'whole'

type Fixing<F, L, O, Fixed> = CallOf<F, L, O, Fixed, 'partial'>

/**
 * A function that takes its arguments by name, by type or by position.
 *
 * @example
 * type Area = Wrapper<(width: number, height: number) => number, readonly ['width', 'height']>
 * const area: Area = kw((width: number, height: number) => width * height, ['width', 'height'])
 */
export interface Wrapper<
  in out F,
  in out L,
  in out O = Empty,
  in out Fixed = never,
> extends ListedWrapper<F, L, O, Fixed> {
  /** Returns a wrapper with these arguments fixed. A later name or brand overrides them. */
  readonly partial: Partially<F, L, O, Fixed, false, KeptStatics<this>>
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
export interface ClassWrapper<
  in out F,
  in out L,
  in out O = Empty,
  in out Fixed = never,
> extends ListedWrapper<F, L, O, Fixed> {
  new <const Args = unknown[]>(
    ...args: Arguments<Args, CallOf<F, L, O, Fixed, ModeOf<F, this['~wraps']>>, 'constructed'>
  ): ReturnOf<F>
  /** Returns a wrapper with these arguments fixed. A later name or brand overrides them. */
  readonly partial: Partially<F, L, O, Fixed, true, KeptStatics<this>>
}

/**
 * The `partial` of a wrapper. `Members` are the original's, which show through the result too.
 *
 * @example
 * const fix: Partially<(n: number) => number, readonly ['n']> = kw((n: number) => n, ['n']).partial
 */
export interface Partially<
  in out F,
  in out L,
  in out O = Empty,
  in out Fixed = never,
  in out IsClass = false,
  out Members = unknown,
> {
  <const Args = unknown[]>(
    ...args: Arguments<Args, Fixing<F, L, O, Fixed>>
  ): WrapperOf<F, L, O, SettledBy<Args, Fixing<F, L, O, Fixed>>, IsClass> & Members
}

export type WrapperOf<F, L, O, Fixed, IsClass> = [IsClass] extends [true]
  ? ClassWrapper<F, L, O, Fixed>
  : Wrapper<F, L, O, Fixed>

/**
 * A step of `curry`. It returns the result if the arguments are complete, or else the next step.
 *
 * @example
 * const add = kw((a: number, b: number) => a + b, ['a', 'b'])
 * const addOne: Curried<(a: number, b: number) => number, readonly ['a', 'b'], {}, 0> = add.curry(1)
 */
export interface Curried<in out F, in out L, in out O = Empty, in out Fixed = never> {
  <const Args = unknown[]>(
    ...args: Arguments<Args, Fixing<F, L, O, Fixed>>
  ): NextStep<F, L, O, SettledBy<Args, Fixing<F, L, O, Fixed>>>
}

type NextStep<F, L, O, Fixed, Required = RequiredIn<ListedFor<F, L>['slots']>> =
  Required | Fixed extends Fixed
  ? ReturnOf<F>
  : Curried<F, L, O, Fixed>

type RequiredIn<All extends Slot> = Lacking<All, never>['index']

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
  readonly partial: (...args: unknown[]) => UnlistedWrapper<Result> & KeptStatics<this>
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
