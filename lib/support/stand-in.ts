import { hasClassPrototype, nameOf, peek, sourceOf } from './functions.js'
import {
  type AnyFunction,
  chainOf,
  defineHidden,
  inheritNothing,
  isFunction,
  isObjectPrototype,
  prototypeOf,
} from './objects.js'

/** What a function has of itself. These are no static members. */
const BUILT_IN: readonly PropertyKey[] = ['name', 'length', 'prototype', 'arguments', 'caller']

/** Makes `wrapper` look like `original`: its name, its length, its prototype and its other members. */
export const standIn = (wrapper: AnyFunction, original: AnyFunction): AnyFunction =>
  showMembers(resemble(wrapper, original), original)

/** As `standIn`, but the members are only inherited, so that they see the wrapper as `this`. */
export function resemble(wrapper: AnyFunction, original: AnyFunction): AnyFunction {
  // Makes `instanceof wrapper` and `extends wrapper` mean what they do for the original.
  const prototype = peek(original, 'prototype')
  if (prototype) wrapper.prototype = prototype
  defineHidden(wrapper, 'name', nameOf(original))
  defineHidden(wrapper, 'length', peek(original, 'length') ?? 0)
  // Shows the members that are added later too.
  return Object.setPrototypeOf(wrapper, original) as AnyFunction
}

/** Gives `double` each member of `original` that it lacks, to be read and written there. */
export function showMembers<Double extends object>(double: Double, original: object): Double {
  const isOfFunction = isFunction(original)
  // A chain of parent classes ends at `Function.prototype`, whose own parent is no function.
  const parents = chainOf(prototypeOf(original)).filter((each) =>
    isOfFunction ? isFunction(prototypeOf(each)) : !isObjectPrototype(each),
  )
  for (const holder of [original, ...parents]) {
    for (const key of Reflect.ownKeys(holder)) {
      if ((isOfFunction && BUILT_IN.includes(key)) || Object.hasOwn(double, key)) continue
      // The text of an instance's method, such as a `Map`'s `clear`, may not show that it uses `this`.
      forward(double, original, holder, key, !isOfFunction && holder !== original)
    }
  }
  return double
}

/**
 * A member must see the original as `this`: private fields are there alone, and in
 * `new this(options)` the wrapper would look for names.
 */
function forward(
  double: object,
  original: object,
  holder: object,
  key: PropertyKey,
  isMethod: boolean,
): void {
  let member: unknown, shown: unknown
  const accessors = {
    get(this: unknown): unknown {
      if (this !== double) return Reflect.get(original, key, this)
      const current: unknown = Reflect.get(original, key)
      if (current !== member) shown = usesThis(current, isMethod) ? current.bind(original) : current
      member = current
      return shown
    },
    set(this: unknown, value: unknown): void {
      Reflect.set(original, key, value, this === double ? original : this)
    },
  }
  const enumerable = Object.prototype.propertyIsEnumerable.call(holder, key)
  Object.defineProperty(
    double,
    key,
    inheritNothing<PropertyDescriptor>(accessors, { enumerable, configurable: true }),
  )
}

const MENTIONS_THIS = /\b(this|super)\b/
/** `Array.from` and its like construct `this`, though a native function's text cannot show it. */
const NATIVE_FACTORY = /^\s*function (from|fromAsync|of)\(\) \{\s*\[native/

/** Any other member is shown as it is, so that it equals the original's. */
const usesThis = (member: unknown, isMethod: boolean): member is AnyFunction =>
  isFunction(member) &&
  !hasClassPrototype(member) &&
  (isMethod || [MENTIONS_THIS, NATIVE_FACTORY].some((sign) => sign.test(sourceOf(member))))
