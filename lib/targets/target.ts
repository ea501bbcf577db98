import type { Binding } from '../binding/binding.js'
import { refuse } from '../errors/kw-error.js'
import { describeKind, quote } from '../errors/safe-text.js'
import type { Signature } from '../signature/signature.js'
import { type AnyFunction, type Dictionary, isFunction, ownValue } from '../support/objects.js'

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

/** How one target fares with a call. */
export type Attempt = [target: Target, binding: Binding]

/** Returns the attempts that fit best, which all make the same call, or refuses the call. */
export type Chooser = (attempts: readonly Attempt[]) => readonly Attempt[]

/** What a wrapper can call: one target, or several for an overload. */
export interface Choice {
  /** The function that users call, whose caller is to blame for a refusal. */
  readonly entry: AnyFunction
  readonly targets: readonly Target[]
  /** It comes with several targets, so that a bundle with no overload leaves its code out. */
  readonly choose: Chooser | undefined
}

/** A wrapper holds its `Choice` under this key. */
export const CHOICE: unique symbol = Symbol.for('keywise.targets')

export function choiceOf(value: unknown): Choice | undefined {
  const held = isFunction(value) && (ownValue(value, CHOICE) as Choice | undefined)
  // `util.promisify` and its like copy every property to a function that is no wrapper.
  return held && held.entry === value ? held : undefined
}

export const targetsOf = (value: unknown): readonly Target[] | undefined => choiceOf(value)?.targets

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

/** The function to call now. A method may have been replaced since it was wrapped. */
export const functionOf = (target: Target): AnyFunction =>
  target.key === undefined ? target.fn : behindMethod(target, methodOf(target.owner, target.key))

/** After `object.run = kw(object, 'run')`, the wrapper would find itself there without end. */
export function behindMethod({ fn, owner, key }: Target, method: AnyFunction): AnyFunction {
  if (method === fn) return fn
  const looksHere = (other: Target): boolean => other.owner === owner && other.key === key
  return targetsOf(method)?.find(looksHere)?.fn ?? method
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
  fn: AnyFunction = functionOf(target),
): unknown {
  if (!newTarget && !target.constructs) return Reflect.apply(fn, target.owner ?? self, values)
  return Reflect.construct(fn, values, isFunction(newTarget) ? newTarget : fn)
}
