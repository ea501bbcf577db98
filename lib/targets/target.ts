import type { Binding } from '../binding/binding.js'
import { refuse } from '../errors/kw-error.js'
import { requireReadable } from '../errors/other-version.js'
import { describeKind, quote } from '../errors/safe-text.js'
import type { Signature } from '../signature/signature.js'
import { type AnyFunction, type Dictionary, isFunction, ownValue } from '../support/objects.js'
import { CHOICE, type Versioned } from '../support/shared.js'
import { applyFunction, type Callee } from './callee.js'

/** A function, and how to bind a call of it. */
export interface Target extends Callee {
  readonly signature: Signature
  /** For an overload of a generated function: a fraction, which breaks ties between equal strains. */
  readonly rank?: (binding: Binding) => number
  /** It comes with a method, so that a bundle with no method leaves its code out. */
  readonly asMethod?: MethodRules | undefined
  /** What the function does, as its JSDoc says. */
  readonly description?: string | undefined
  /** Generates a quicker twin of `fn`, for a fast path to call. */
  readonly compileFn?: () => AnyFunction | undefined
}

/** How a method is called, whatever has taken its place and whichever object it is called on. */
export interface MethodRules {
  call(
    target: Target,
    self: unknown,
    values: readonly unknown[],
    newTarget: unknown,
    found: AnyFunction,
  ): unknown
  /** Whether these arguments are bound already, since a layer hands back what the wrapper gave it. */
  isHandedBack(target: Target, args: readonly unknown[]): boolean
}

/** How one target fares with a call. */
export type Attempt = [target: Target, binding: Binding]

/** Returns the attempts that fit best, which all make the same call, or refuses the call. */
export type Chooser = (attempts: readonly Attempt[]) => readonly Attempt[]

/** What a wrapper can call: one target, or several for an overload. */
export interface Choice extends Versioned {
  /** The function that users call, whose caller is to blame for a refusal. */
  readonly entry: AnyFunction
  readonly targets: readonly Target[]
  /** It comes with several targets, so that a bundle with no overload leaves its code out. */
  readonly choose: Chooser | undefined
}

/** What a wrapper holds, even if this copy of keywise cannot read it. */
function heldBy<Held extends Versioned>(value: unknown, key: symbol): Held | undefined {
  const held = isFunction(value) && (ownValue(value, key) as Held & { entry?: unknown })
  // `util.promisify` and its like copy every property to a function that is no wrapper.
  return held && (held.entry ?? value) === value ? held : undefined
}

export function readWrapper<Held extends Versioned>(value: unknown, key: symbol): Held | undefined {
  const held = heldBy<Held>(value, key)
  return held && requireReadable(held, 'The wrapper')
}

export const choiceOf = (value: unknown): Choice | undefined => readWrapper(value, CHOICE)

/** The targets of a wrapper that a call meets on its way. Any other value has none. */
export const targetsIn = (value: unknown): readonly Target[] =>
  heldBy<Choice>(value, CHOICE)?.targets ?? []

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
export const functionOf = ({ fn, owner, key }: Target): AnyFunction =>
  key === undefined ? fn : methodOf(owner, key)

/** Calls or constructs the target with a bound list. */
export function callTarget(
  target: Target,
  self: unknown,
  values: readonly unknown[],
  newTarget?: unknown,
  found: AnyFunction = functionOf(target),
): unknown {
  const { asMethod, constructs, owner } = target
  if (asMethod) return asMethod.call(target, self, values, newTarget, found)
  return applyFunction(constructs, behindWrapper(target, found), owner ?? self, values, newTarget)
}

export const isSameMethod = (one: Target, other: Target): boolean =>
  one.owner === other.owner && one.key === other.key

/** Another wrapper of the same method would bind the values again, so the call skips it. */
export const behindWrapper = (target: Target, found: AnyFunction): AnyFunction =>
  (found !== target.fn && targetsIn(found).find((other) => isSameMethod(other, target))?.fn) ||
  found
