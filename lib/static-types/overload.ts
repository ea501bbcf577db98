import type { Caller, ClassWrapper, UnlistedWrapper, Wrapper, Wraps } from './wrapper.js'

export type AnyWrapper = Wraps<unknown>

export type ResultOf<W> = W extends Wraps<infer Result> ? Result : never

/** A wrapper without `partial` and `curry`, which an overload does not have. */
type CallerOf<W> = W extends
  | Wrapper<infer F, infer L, infer O, infer Fixed>
  | ClassWrapper<infer F, infer L, infer O, infer Fixed>
  ? Caller<F, L, O, Fixed>
  : W extends UnlistedWrapper<infer Result>
    ? (...args: unknown[]) => Result
    : W

type Callers<Wrappers> = Wrappers extends readonly [infer First, ...infer More]
  ? CallerOf<First> & Callers<More>
  : unknown

/**
 * What `overload` returns: a function with the call of each wrapper.
 *
 * @example
 * const square = kw((side: number) => side * side, ['side'])
 * const area: Overloaded<[typeof square]> = overload(square)
 */
export type Overloaded<Wrappers extends readonly AnyWrapper[]> = Callers<Wrappers> &
  Wraps<ResultOf<Wrappers[number]>>
