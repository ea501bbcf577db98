import { hasClassPrototype, nameOf, sourceOf } from '../support/functions.js'
import {
  type AnyFunction,
  chainOf,
  defineHidden,
  inheritNothing,
  isFunction,
  prototypeOf,
} from '../support/objects.js'

/** What a function has of itself. These are no static members. */
const BUILT_IN = new Set<PropertyKey>(['name', 'length', 'prototype', 'arguments', 'caller'])

/** Makes `wrapper` look like `original`: its name, its length, its prototype and its other members. */
export function standIn(wrapper: AnyFunction, original: AnyFunction): AnyFunction {
  // Shows the members that are added later too.
  Object.setPrototypeOf(wrapper, original)
  // Makes `instanceof wrapper` and `extends wrapper` mean what they do for the original.
  if (original.prototype) wrapper.prototype = original.prototype
  defineHidden(wrapper, 'name', nameOf(original))
  defineHidden(wrapper, 'length', original.length)

  // The chain of parent classes ends at `Function.prototype`, whose own parent is no function.
  const parents = chainOf(prototypeOf(original)).filter((each) => isFunction(prototypeOf(each)))
  for (const holder of [original, ...parents]) {
    for (const key of Reflect.ownKeys(holder)) {
      if (BUILT_IN.has(key) || Object.hasOwn(wrapper, key)) continue
      forward(wrapper, original, key, Object.prototype.propertyIsEnumerable.call(holder, key))
    }
  }
  return wrapper
}

/**
 * A static member must see the original as `this`: private fields are there alone, and in
 * `new this(options)` the wrapper would look for names.
 */
function forward(
  wrapper: AnyFunction,
  original: AnyFunction,
  key: PropertyKey,
  enumerable: boolean,
): void {
  let member: unknown, shown: unknown
  const accessors = {
    get(this: unknown): unknown {
      if (this !== wrapper) return Reflect.get(original, key, this)
      const current: unknown = Reflect.get(original, key)
      if (current !== member) shown = usesThis(current) ? current.bind(original) : current
      member = current
      return shown
    },
    set(this: unknown, value: unknown): void {
      Reflect.set(original, key, value, this === wrapper ? original : this)
    },
  }
  Object.defineProperty(
    wrapper,
    key,
    inheritNothing<PropertyDescriptor>(accessors, { enumerable, configurable: true }),
  )
}

const MENTIONS_THIS = /\b(this|super)\b/
/** `Array.from` and its like construct `this`, though a native function's text cannot show it. */
const NATIVE_FACTORY = /^\s*function (from|fromAsync|of)\(\) \{\s*\[native/

/** Any other member is shown as it is, so that it equals the original's. */
const usesThis = (member: unknown): member is AnyFunction =>
  isFunction(member) &&
  !hasClassPrototype(member) &&
  [MENTIONS_THIS, NATIVE_FACTORY].some((sign) => sign.test(sourceOf(member)))
