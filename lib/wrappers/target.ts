import { refuse } from '../errors/kw-error.js'
import { describeKind, quote } from '../errors/text.js'
import type { Signature } from '../signature/signature.js'
import {
  type AnyFunction,
  defineHidden,
  type Dictionary,
  isFunction,
  ownValue,
} from '../support/objects.js'

/** A function, how to reach it and how to bind a call of it. */
export interface Target {
  readonly signature: Signature
  readonly fn: AnyFunction
  /** A class is constructed with or without `new`. */
  readonly constructs: boolean
  /** For a method: its `this`, and the key under which to look it up there at each call. */
  readonly owner: Dictionary | undefined
  readonly key: PropertyKey | undefined
  /** Generates a quicker twin of `fn`, for a fast path to call. */
  readonly compileFn?: () => AnyFunction | undefined
}

/** A wrapper holds itself and its targets under this key: one, or several for an overload. */
const TARGETS: unique symbol = Symbol.for('keywise.targets')

export const setTargets = (wrapper: AnyFunction, targets: readonly Target[]): unknown =>
  defineHidden(wrapper, TARGETS, { wrapper, targets })

export function targetsOf(value: unknown): readonly Target[] | undefined {
  const held = isFunction(value) ? (ownValue(value, TARGETS) as Dictionary | undefined) : undefined
  // `util.promisify` and its like copy every property to a function that is no wrapper.
  return held && held.wrapper === value ? (held.targets as Target[]) : undefined
}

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

export const functionOf = ({ fn, owner, key }: Target): AnyFunction =>
  key === undefined ? fn : methodOf(owner, key)

/**
 * Calls or constructs the target with a bound list. `newTarget` is `true` for `new wrapper()`, and
 * the subclass for a `super()` call from one that extends the wrapper.
 */
export function callTarget(
  target: Target,
  self: unknown,
  values: readonly unknown[],
  newTarget?: unknown,
  fn: AnyFunction = functionOf(target),
): unknown {
  if (!newTarget && !target.constructs) return Reflect.apply(fn, target.owner ?? self, values)
  return Reflect.construct(fn, values, isFunction(newTarget) ? newTarget : fn)
}
