import { refuse } from '../../errors/kw-error.js'
import { notCalled } from '../../errors/refusals.js'
import {
  defineHidden,
  type Dictionary,
  isFunction,
  isObject,
  isPlainObject,
} from '../../support/objects.js'
import { NAMED, SHARED_VERSION } from '../../support/shared.js'
import { resemble } from '../../support/stand-in.js'
import type { Callee, Run } from '../../targets/callee.js'
import type { NamedSource } from '../../targets/named-source.js'
import type { Place, StoredNamed } from '../format.js'
import { locate, refuseAbsent } from '../locate.js'

/** What binds the calls of one wrapper, and makes them. */
export type Dispatcher = new (source: NamedSource) => { run: Run }

/** Makes a function that takes one object of names. It finds an absent original when it is called. */
export function createNamed(stored: StoredNamed, place: Place, Dispatcher: Dispatcher): unknown {
  const { name, constructs = false } = stored
  let callee: Callee | undefined
  function reach(): Callee {
    if (callee) return callee
    const [fn, owner] = locate(name, place)
    if (!isFunction(fn)) return refuseAbsent(name)
    return (callee = { fn, constructs, owner, key: owner && name })
  }
  const entry = function (this: unknown, ...args: unknown[]): unknown {
    return dispatch.run(this, args, new.target === entry || new.target)
  }
  const source = { version: SHARED_VERSION, entry, stored, reach }
  const dispatch: { run: Run } = new Dispatcher(source)
  defineHidden(entry, NAMED, source)

  const [original] = locate(name, place)
  // Typings may declare an object as callable, as they do express's `application`.
  if (isObject(original)) return original
  return isFunction(original) ? resemble(entry, reach().fn) : entry
}

/** The one argument of a call, which may be left out. */
export function namesIn(name: string, args: readonly unknown[]): Dictionary {
  const [names = {}] = args
  if (args.length < 2 && isPlainObject(names)) return names
  return refuse(
    'surplus',
    `${notCalled(name)} it takes one plain object of names. For positions, call the original.`,
  )
}
