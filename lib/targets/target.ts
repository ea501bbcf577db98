import type { Binding } from '../binding/binding.js'
import { refuse } from '../errors/kw-error.js'
import { requireReadable } from '../errors/other-version.js'
import { describeKind, quote } from '../errors/safe-text.js'
import type { Signature } from '../signature/signature.js'
import { behindSpy, sourceOf } from '../support/functions.js'
import {
  type AnyFunction,
  chainOf,
  type Dictionary,
  isFunction,
  ownValue,
} from '../support/objects.js'
import { CHOICE, type Versioned } from '../support/shared.js'
import { applyFunction, type Callee } from './callee.js'

/** A function, and how to bind a call of it. */
export interface Target extends Callee {
  readonly signature: Signature
  /** For an overload of a generated function: of those that fit alike, the least is called. */
  readonly rank?: (binding: Binding) => number
  /** What the function does, as its JSDoc says. */
  readonly description?: string | undefined
  /** Generates a quicker twin of `fn`, for a fast path to call. */
  readonly compileFn?: () => AnyFunction | undefined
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
const targetsIn = (value: unknown): readonly Target[] =>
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
  const isOwnPlace = found !== target.fn && isInPlace(target, found, self)
  const fn = isOwnPlace ? target.fn : behindWrapper(target, found)
  const receiver = receiverOf(target, self, isOwnPlace)
  if (fn === target.fn) return applyFunction(target.constructs, fn, receiver, values, newTarget)
  const outer = handedOn
  handedOn = { target, found, values }
  try {
    return applyFunction(target.constructs, fn, receiver, values, newTarget)
  } finally {
    handedOn = outer
  }
}

/** A method stays bound to its object, except that an heir, such as a subclass, is its own `this`. */
function receiverOf(target: Target, self: unknown, isOwnPlace: boolean): unknown {
  const { owner } = target
  if (owner === undefined) return self
  if (!isHeir(self, owner)) return owner
  // After `facade = Object.create(map); facade.set = kw(map, 'set')`, the map is still meant.
  return isOwnPlace || !holds(self, target) ? self : owner
}

const isHeir = (value: unknown, owner: unknown): value is object =>
  Object.prototype.isPrototypeOf.call(owner, value as object)

const holds = (object: object, target: Target): boolean =>
  Reflect.ownKeys(object).some((key) => targetsIn(ownValue(object, key)).includes(target))

// A wrapper looks its method up at each call, so that a later spy is seen. But after
// `object.run = kw(object, 'run')` it would find itself there, or a spy that calls it, without end.

/** For a target whose wrapper has taken its method's place: what was last found in that place. */
const places = new WeakMap<Target, AnyFunction>()

/** The call that a wrapper is making of a replaced method. */
let handedOn: { target: Target; found: AnyFunction; values: readonly unknown[] } | undefined

const isSameMethod = (one: Target, other: Target): boolean =>
  one.owner === other.owner && one.key === other.key

/** Another wrapper of the same method would bind the values again, so the call skips it. */
const behindWrapper = (target: Target, found: AnyFunction): AnyFunction =>
  (found !== target.fn && targetsIn(found).find((other) => isSameMethod(other, target))?.fn) ||
  found

/** Whether `found` is the target's own wrapper, or a layer over it. */
function isInPlace(target: Target, found: AnyFunction, self: unknown): boolean {
  if (places.get(target) === found) return true
  const isOver =
    targetsIn(behindSpy(found)).includes(target) ||
    (isCalledAsMethod(target, self) && mayBeCaller(behindWrapper(target, found), target))
  if (isOver) places.set(target, found)
  return isOver
}

/** The wrapper got the object as `this`, though it stands under no key there: a layer passed it on. */
function isCalledAsMethod(target: Target, self: unknown): boolean {
  const { owner, key } = target
  return (
    (self === owner || isHeir(self, owner)) &&
    !!ownValue(owner!, key!) &&
    !chainOf(self as object).some((holder) => holds(holder, target))
  )
}

const PASSES_THIS = /\.(apply|call)\(|\[native/

/** A stub cannot have called the wrapper. Nor can a mock of Jest or Vitest that is not running. */
function mayBeCaller(layer: AnyFunction, { fn }: Target): boolean {
  const { results } = Object('mock' in layer && layer.mock) as { results?: { type: string }[] }
  const isIdle = Array.isArray(results) && results.at(-1)?.type !== 'incomplete'
  return !isIdle && behindSpy(layer) !== fn && PASSES_THIS.test(sourceOf(layer))
}

/**
 * Whether these arguments are the values that a wrapper has just handed to a layer. One that drops
 * `this`, such as `(...args) => wrapper(...args)`, shows only in this way that it stands over it.
 */
export function isHandedBack(target: Target, args: readonly unknown[]): boolean {
  if (!handedOn || !isSameMethod(handedOn.target, target)) return false
  const { found, values } = handedOn
  const isBack =
    handedOn.target.fn === target.fn &&
    behindSpy(found) !== target.fn &&
    args.length >= values.length &&
    args.every((arg, at) => Object.is(arg, values[at]))
  if (isBack) places.set(target, found)
  return isBack
}
