import { errorOf, KwError } from '../../errors/kw-error.js'
import { notCalled } from '../../errors/refusals.js'
import {
  type AnyFunction,
  defineHidden,
  type Dictionary,
  isFunction,
  isPlainObject,
} from '../../support/objects.js'
import { NAMED } from '../../support/shared.js'
import type { Callee, Run } from '../../targets/callee.js'
import type { NamedSource } from '../../targets/named-source.js'
import type { Place, StoredNamed } from '../format.js'
import { absenceOf, locate } from '../locate.js'

/** What binds the calls of one wrapper, and makes them. */
export type Dispatcher = (source: NamedSource) => { run: Run }

/** Makes a function that takes one object of names. It finds an absent original when it is called. */
export function createNamed(
  stored: StoredNamed,
  place: Place,
  dispatcher: Dispatcher,
): AnyFunction {
  const { name, constructs = false } = stored
  const [original] = locate(name, place)
  function reach(): Callee {
    const [found, owner] = locate(name, place)
    // A method is looked up at each call, unless the wrapper has taken its place.
    const fn = owner && found !== entry ? found : (original ?? found)
    if (!isFunction(fn)) throw absenceOf(name)
    return { fn, constructs, owner, key: owner && name }
  }
  const entry = function (this: unknown, ...args: unknown[]): unknown {
    return dispatch.run(this, args, new.target === entry || new.target)
  }
  const source = { entry, stored, reach }
  const dispatch: { run: Run } = dispatcher(source)
  defineHidden(entry, NAMED, source)
  if (!isFunction(original)) return entry
  // It inherits the original's name, length and members. Its prototype makes `instanceof` work.
  const own = entry as { name?: string; length?: number }
  delete own.name
  delete own.length
  entry.prototype = original.prototype
  return Object.setPrototypeOf(entry, original) as AnyFunction
}

/** The one argument of a call, which may be left out. */
export function namesIn(name: string, args: readonly unknown[]): Dictionary {
  const [names = {}] = args
  if (args.length < 2 && isPlainObject(names)) return names
  throw errorOf(
    'surplus',
    `${notCalled(name)} it takes one plain object of names. For positions, call the original.`,
  )
}

/** Starts a refusal's stack at the line that called the wrapper. */
export function blameCaller(error: unknown, entry: AnyFunction): unknown {
  if (error instanceof KwError) Error.captureStackTrace?.(error, entry)
  return error
}
