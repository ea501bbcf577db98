import { type AnyFunction, isFunction, isObject, isPlainObject, ownValue } from './objects.js'

/** Goes round a function's own `toString`, which lodash and some spies override. */
export const sourceOf = (fn: AnyFunction): string => Function.prototype.toString.call(fn)

export const nameOf = (fn: unknown): string =>
  isFunction(fn) && typeof fn.name === 'string' ? fn.name : ''

/** Tells classes and native constructors from ordinary functions, ES5 output included. */
export function isClass(fn: AnyFunction): boolean {
  const prototype = ownValue(fn, 'prototype')
  // `Proxy` is the one native constructor that has no prototype.
  if (!isObject(prototype)) return fn === (Proxy as unknown)
  const isPinned = !Object.getOwnPropertyDescriptor(fn, 'prototype')?.writable
  const hasMembers = Reflect.ownKeys(prototype).length > 1 || !isPlainObject(prototype)
  const source = sourceOf(fn)
  return (
    (isPinned && (!Object.isFrozen(fn) || source.startsWith('class'))) ||
    (hasMembers && ownValue(prototype, 'constructor') === fn) ||
    // An ES5 class with no methods shows only in its capital letter and the fields that it sets.
    /^function [A-Z]\w*\([^]*?\bthis\.\w+ ?=[^=]/.test(source)
  )
}
