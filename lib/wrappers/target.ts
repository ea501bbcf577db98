import { refuse } from '../errors/kw-error.js'
import { describeKind, quote } from '../errors/text.js'
import type { Signature } from '../signature/signature.js'
import { type AnyFunction, type Dictionary, isFunction, ownValue } from '../support/objects.js'

/** A function, how to reach it and how to bind a call of it. */
export interface Target {
  readonly signature: Signature
  readonly fn: AnyFunction
  /** A class is constructed with or without `new`. */
  readonly constructs: boolean
  /** For a method: where to look it up at each call. */
  readonly owner: Dictionary | undefined
  readonly key: PropertyKey | undefined
}

/** A wrapper holds its targets under this key: one, or several for an overload. */
export const TARGETS: unique symbol = Symbol.for('keywise.targets')

export const targetsOf = (wrapper: unknown): readonly Target[] | undefined =>
  isFunction(wrapper) ? (ownValue(wrapper, TARGETS) as Target[] | undefined) : undefined

export function methodOf(owner: Dictionary | undefined, key: PropertyKey): AnyFunction {
  const method = owner?.[key]
  const parameter = String(key)
  return isFunction(method)
    ? method
    : refuse(
        'declaration',
        `${quote(parameter)} is ${describeKind(method)}. Name a method of the object.`,
        { parameter },
      )
}

/**
 * Calls or constructs the target with a bound list. `newTarget` is `true` for `new wrapper()`, and
 * the subclass for a `super()` call from one that extends the wrapper.
 */
export function callTarget(
  target: Target,
  self: unknown,
  values: readonly unknown[],
  newTarget?: unknown,
): unknown {
  const { key, owner } = target
  const fn = key === undefined ? target.fn : methodOf(owner, key)
  if (!newTarget && !target.constructs)
    return Reflect.apply(fn, key === undefined ? self : owner, values)
  return Reflect.construct(fn, values, isFunction(newTarget) ? newTarget : fn)
}
