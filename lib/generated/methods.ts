import { refuse } from '../errors/kw-error.js'
import { describeKind, printable } from '../errors/safe-text.js'
import { onBehalfOf } from '../errors/stack.js'
import type { StoredLists } from '../signature/stored-entry.js'
import { type AnyFunction, type Dictionary, isFunction } from '../support/objects.js'
import type { StoredMethods } from './format.js'

/** Makes the function that wraps an object's methods. It leaves out those that the object lacks. */
export function createMethodsWrapper<Method extends StoredLists>(
  { name, methods }: StoredMethods<Method>,
  wrapMethod: (method: Method, object: Dictionary, fn: AnyFunction) => unknown,
): (object: Dictionary) => Dictionary {
  return function wrapObject(object) {
    if (Object(object) !== object) {
      const message = `${printable(name)}() got ${describeKind(object)}. Pass the object whose methods it wraps.`
      onBehalfOf(wrapObject, () => refuse('declaration', message))
    }
    const wrappers = Object.create(null) as Dictionary
    for (const method of methods) {
      const fn = object[method.name]
      if (!isFunction(fn)) continue
      wrappers[method.name] = method.lists.length
        ? wrapMethod(method, object, fn)
        : bindMethod(object, method.name)
    }
    return wrappers
  }
}

/** Like a wrapper, it looks the method up at each call. */
const bindMethod = (object: Dictionary, key: string): AnyFunction =>
  new Proxy(object[key] as AnyFunction, {
    apply: (_method, _self, args) => Reflect.apply(object[key] as AnyFunction, object, args),
  })
