import type { ListedFor } from './list/listed.js'
import type { Merged, PartsOf } from './rewrap.js'
import type { Caller, UnlistedWrapper, Wraps } from './wrapper.js'

export type AnyWrapper = Wraps<unknown>

export type ResultOf<W> = W extends Wraps<infer Result> ? Result : never

/** A wrapper without `partial` and `curry`, which an overload does not have. */
type CallerOf<W, Routes> = '~wraps' extends keyof W
  ? CallersOfParts<PartsOf<W>, Routes>
  : Routes extends false
    ? unknown
    : W extends UnlistedWrapper<infer Result>
      ? (...args: unknown[]) => Result
      : W

type CallersOfParts<Parts, Routes> = Parts extends [
  (fn: infer F, list: infer L, options: infer O, fixed: infer Fixed) => void,
  ...infer More,
]
  ? Caller<F, L, OptionsFor<F, L, O, Routes>, Fixed> & CallersOfParts<More, Routes>
  : unknown

/** A list with no types routes nothing, so its two callers are one. */
type OptionsFor<F, L, O, Routes> = Routes extends false
  ? true extends ListedFor<F, L>['slots']['typed']
    ? Merged<O, { route: false }>
    : O
  : O

type Callers<Wrappers, Routes> = Wrappers extends readonly [infer First, ...infer More]
  ? CallerOf<First, Routes> & Callers<More, Routes>
  : unknown

/**
 * What `overload` returns: a function with the call of each wrapper. Those that route nothing come
 * first, as at run time.
 *
 * @example
 * const square = kw((side: number) => side * side, ['side'])
 * const area: Overloaded<[typeof square]> = overload(square)
 */
export type Overloaded<Wrappers extends readonly AnyWrapper[]> = Callers<Wrappers, false> &
  Callers<Wrappers, true> &
  Wraps<ResultOf<Wrappers[number]>>

/**
 * The type of `overload`.
 *
 * @example
 * const join: Overload = overload
 */
export type Overload = <Wrappers extends readonly [AnyWrapper, ...AnyWrapper[]]>(
  ...wrappers: Wrappers
) => Overloaded<Wrappers>
