import { type AnyFunction, type Dictionary, isFunction } from '../support/objects.js'

/** A function, and how to reach it. */
export interface Callee {
  readonly fn: AnyFunction
  /** A class is constructed with or without `new`. */
  readonly constructs: boolean
  /** For a method: its `this`, and the key under which to look it up there at each call. */
  readonly owner: Dictionary | undefined
  readonly key: PropertyKey | undefined
}

/**
 * Binds one call of a wrapper and makes it. `newTarget` is `true` for `new wrapper()`, and the
 * subclass for a `super()` call from one that extends the wrapper.
 */
export type Run = (self: unknown, args: unknown[], newTarget: unknown) => unknown

/** Calls `fn`, or constructs it if it is a class or the wrapper was called with `new`. */
export const applyFunction = (
  constructs: boolean,
  fn: AnyFunction,
  self: unknown,
  values: readonly unknown[],
  newTarget: unknown,
): unknown =>
  newTarget || constructs
    ? Reflect.construct(fn, values, isFunction(newTarget) ? newTarget : fn)
    : Reflect.apply(fn, self, values)
