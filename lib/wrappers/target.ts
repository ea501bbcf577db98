import { refuse } from '../errors/kw-error.js'
import { describeKind, quote } from '../errors/text.js'
import { layersOfFunction, layersOfMethod } from '../signature/layers.js'
import { resolveSignature } from '../signature/resolve.js'
import type { Signature } from '../signature/signature.js'
import { nameOf } from '../support/functions.js'
import { type AnyFunction, type Dictionary, isFunction, ownValue } from '../support/objects.js'
import { isInstanceClass } from '../types/runtime-type.js'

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

/** Reads the arguments of `kw`: a function or an object and a key, then a list and options. */
export function toTarget(subject: unknown, ...rest: unknown[]): Target {
  const isMethod = ['string', 'symbol', 'number'].includes(typeof rest.at(0))
  const key = isMethod ? (rest.shift() as PropertyKey) : undefined
  const owner = isMethod ? (subject as Dictionary) : undefined
  const fn = isMethod ? methodOf(owner, key!) : subject
  if (!isFunction(fn)) {
    refuse(
      'declaration',
      `Cannot wrap ${describeKind(fn)}. Pass a function, or an object and a key.`,
    )
  }
  const hasList = Array.isArray(rest.at(0)) || rest.at(0) === undefined || rest.at(1) !== undefined
  const list = hasList ? rest.shift() : undefined
  const layers = isMethod ? layersOfMethod(Object(owner), key!, fn) : layersOfFunction(fn)
  // A decorator may have replaced the function with one that has another name, or none.
  const name = String(key ?? layers.records.at(-1)?.key ?? (nameOf(fn) || 'anonymous'))
  const signature = resolveSignature(name, layers, list, rest.at(0))
  return { signature, fn, constructs: isInstanceClass(fn), owner, key }
}

function methodOf(owner: Dictionary | undefined, key: PropertyKey): AnyFunction {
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
