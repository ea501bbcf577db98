// What files of format 1 call.
import { ownError, startAtCaller } from '../errors/stack.js'
import type { Signature } from '../signature/signature.js'
import { toSignatures } from '../signature/stored.js'
import { type AnyFunction, isFunction } from '../support/objects.js'
import { METHOD_RULES } from '../targets/method-rules.js'
import {
  FORMAT,
  requireKnownFormat,
  type StoredExport,
  type StoredFunction,
  type StoredMethods,
} from './format.js'
import { absenceOf, locate } from './locate.js'
import { createMethodsWrapper } from './methods.js'
import { createWrapper } from './positions-and-names.js'

/** Returns the wrapper, or else whatever is in the function's place. */
function wrapIfPresent(stored: StoredExport): unknown {
  const [fn, owner] = locate(stored.name, 'find' in stored ? stored : { owner: () => stored.owner })
  return isFunction(fn) ? createWrapper(stored, toSignatures(stored), fn, owner) : fn
}

/** Stands for an export that is declared and absent. It looks again when it is called. */
function wrapLater(stored: StoredExport): AnyFunction {
  let wrapper: unknown
  return function late(this: unknown, ...args: unknown[]): unknown {
    wrapper ??= wrapIfPresent(stored)
    if (!isFunction(wrapper)) throw startAtCaller(ownError(absenceOf(stored.name)), late)
    if (!new.target) return Reflect.apply(wrapper, this, args)
    return Reflect.construct(wrapper, args, new.target === late ? wrapper : new.target)
  }
}

/** Wraps one export. The generated file states the wrapper's type. */
export function wrap<Wrapper>(stored: StoredExport): Wrapper {
  requireKnownFormat(stored, FORMAT)
  // Typings may declare an object as callable, as they do express's `application`. It stays as it is.
  return (wrapIfPresent(stored) ?? wrapLater(stored)) as Wrapper
}

/** Makes `kwType`, which wraps the methods of one object. */
export function wrapMethods<Wrapper>(stored: StoredMethods): Wrapper {
  requireKnownFormat(stored, FORMAT)
  const signatures = new Map<StoredFunction, Signature[]>()
  return createMethodsWrapper(stored, (method, object, fn) => {
    if (!signatures.has(method)) signatures.set(method, toSignatures(method))
    return createWrapper(method, signatures.get(method)!, fn, object, METHOD_RULES)
  }) as Wrapper
}
