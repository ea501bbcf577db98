import { type AnyFunction, isFunction, isObject, isPlainObject, ownValue } from './objects.js'

/** Goes round a function's own `toString`, which lodash and some spies override. */
export const sourceOf = (fn: AnyFunction): string => Function.prototype.toString.call(fn)

export const nameOf = (fn: unknown): string =>
  isFunction(fn) && typeof fn.name === 'string' ? fn.name : ''

/** sinon's spies and stubs keep the method that they stand in for. */
export function behindSpy(fn: AnyFunction): AnyFunction {
  const original = ownValue(fn, 'wrappedMethod')
  return isFunction(original) ? original : fn
}

/** An ES5 class with no methods shows only in its capital letter and the fields that it sets. */
const SETS_FIELDS = /^function [A-Z]\w*\([^]*?\bthis\.\w+ ?=[^=]/

/** Tells classes and native constructors from ordinary functions, with a guess for ES5 output. */
export const isClass = (fn: AnyFunction): boolean =>
  hasClassPrototype(fn) || (isObject(ownValue(fn, 'prototype')) && SETS_FIELDS.test(sourceOf(fn)))

/** Whether the prototype is pinned, as that of a class is, or has members. */
export function hasClassPrototype(fn: AnyFunction): boolean {
  const prototype = ownValue(fn, 'prototype')
  // `Proxy` is the one native constructor that has no prototype.
  if (!isObject(prototype)) return fn === (Proxy as unknown)
  const isPinned = !Object.getOwnPropertyDescriptor(fn, 'prototype')?.writable
  const hasMembers = Reflect.ownKeys(prototype).length > 1 || !isPlainObject(prototype)
  return (
    (isPinned && (!Object.isFrozen(fn) || sourceOf(fn).startsWith('class'))) ||
    (hasMembers && ownValue(prototype, 'constructor') === fn)
  )
}
