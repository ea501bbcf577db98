import { hasClassPrototype, sourceOf } from './functions.js'
import { type AnyFunction, chainOf, inheritNothing, isFunction, prototypeOf } from './objects.js'

/** A function that is not strict has these of itself. They are no static members. */
const BUILT_IN: readonly PropertyKey[] = ['arguments', 'caller']

/** Makes `wrapper` look like `original`: its name, its length, its prototype and its other members. */
export function standIn(wrapper: AnyFunction, original: AnyFunction): AnyFunction {
  // The prototype makes `instanceof wrapper` and `extends wrapper` mean what they do for the original.
  for (const key of ['name', 'length', 'prototype'] as const) {
    try {
      const value: unknown = original[key] ?? wrapper[key]
      Object.defineProperty(wrapper, key, inheritNothing({ value, writable: true }))
    } catch {
      // Behind a proxy, a read may throw: chai's methods do so for `length`.
    }
  }
  // A chain of parent classes ends at `Function.prototype`, whose own parent is no function.
  const parents = chainOf(prototypeOf(original)).filter((each) => isFunction(prototypeOf(each)))
  for (const holder of [original, ...parents]) {
    for (const key of Reflect.ownKeys(holder)) {
      if (!BUILT_IN.includes(key)) showMember(wrapper, original, holder, key)
    }
  }
  // Shows the members that are added later too.
  return Object.setPrototypeOf(wrapper, original) as AnyFunction
}

/**
 * Gives `double` a member of `original` that it lacks, to be read and written there. The member must
 * see the original as `this`: private fields are there alone, and in `new this(options)` the wrapper
 * would look for names.
 */
export function showMember(
  double: object,
  original: object,
  holder: object,
  key: PropertyKey,
  needsBinding: (member: unknown) => boolean = usesThis,
): void {
  if (Object.hasOwn(double, key)) return
  let member: unknown, shown: unknown
  const accessors = {
    get(this: unknown): unknown {
      if (this !== double) return Reflect.get(original, key, this)
      const current: unknown = Reflect.get(original, key)
      if (current !== member)
        shown = needsBinding(current) ? (current as AnyFunction).bind(original) : current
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

/** `Array.from` and its like construct `this`, though a native function's text cannot show it. */
const NEEDS_THIS = /\b(this|super)\b|^\s*function (from|fromAsync|of)\(\) \{\s*\[native/

/** Any other member is shown as it is, so that it equals the original's. */
const usesThis = (member: unknown): boolean =>
  isFunction(member) && !hasClassPrototype(member) && NEEDS_THIS.test(sourceOf(member))
