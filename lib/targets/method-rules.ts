import { behindSpy, sourceOf } from '../support/functions.js'
import { type AnyFunction, chainOf, ownValue } from '../support/objects.js'
import { applyFunction } from './callee.js'
import { behindWrapper, isSameMethod, type MethodRules, type Target, targetsIn } from './target.js'

// A wrapper looks its method up at each call, so that a later spy is seen. But after
// `object.run = kw(object, 'run')` it would find itself there, or a spy that calls it, without end.

/** For a target whose wrapper has taken its method's place: what was last found in that place. */
const places = new WeakMap<Target, AnyFunction>()

/** The call that a wrapper is making of a replaced method. */
let handedOn: { target: Target; found: AnyFunction; values: readonly unknown[] } | undefined

export const METHOD_RULES: MethodRules = { call, isHandedBack }

function call(
  target: Target,
  self: unknown,
  values: readonly unknown[],
  newTarget: unknown,
  found: AnyFunction,
): unknown {
  const isOwnPlace = found !== target.fn && isInPlace(target, found, self)
  const fn = isOwnPlace ? target.fn : behindWrapper(target, found)
  const receiver = receiverOf(target, self, isOwnPlace)
  const outer = handedOn
  if (fn !== target.fn) handedOn = { target, found, values }
  try {
    return applyFunction(target.constructs, fn, receiver, values, newTarget)
  } finally {
    handedOn = outer
  }
}

/** A method stays bound to its object, except that an heir, such as a subclass, is its own `this`. */
export function receiverOf(target: Target, self: unknown, isOwnPlace?: boolean): unknown {
  const { owner } = target
  // After `facade = Object.create(map); facade.set = kw(map, 'set')`, the map is still meant.
  return isHeir(self, owner) && (isOwnPlace || !holds(self, target)) ? self : owner
}

const isHeir = (value: unknown, owner: unknown): value is object =>
  Object.prototype.isPrototypeOf.call(owner, value as object)

const holds = (object: object, target: Target): boolean =>
  Reflect.ownKeys(object).some((key) => targetsIn(ownValue(object, key)).includes(target))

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
function isHandedBack(target: Target, args: readonly unknown[]): boolean {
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
