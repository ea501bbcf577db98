// What files of format 2 call. Each states the type of its wrapper.
import {
  NAMED_FORMAT,
  type Placed,
  requireKnownFormat,
  type StoredMember,
  type StoredMethods,
  type StoredNamed,
} from './format.js'
import { createMethodsWrapper } from './methods.js'
import { dispatchChecked } from './named/checked-dispatch.js'
import { createLink } from './named/dispatch.js'
import { wrapTree } from './named/members.js'
import { createNamed, type Dispatcher } from './named/wrapper.js'

/**
 * Wraps one function or class that has no members. A file may call it hundreds of times, so its
 * type leaves the compiler nothing to infer or compare.
 */
export function named(data: object): never {
  const stored = data as Placed<StoredNamed>
  requireKnownFormat(stored, NAMED_FORMAT)
  return createNamed(stored, stored, createLink) as never
}

/** Wraps a function, a class or an object, and its members at any depth. */
export function namedMembers<Wrapper>(stored: Placed<StoredMember>): Wrapper {
  requireKnownFormat(stored, NAMED_FORMAT)
  return wrapTree(stored, stored, createLink) as Wrapper
}

/** Makes `kwType`, which wraps the methods of one object. */
export const namedMethods = <Wrapper>(stored: StoredMethods<StoredNamed>): Wrapper =>
  wrapEachMethod(stored, createLink) as Wrapper

/** `namedMembers` for entries that have types, defaults and descriptions. */
export function checked<Wrapper>(stored: Placed<StoredMember>): Wrapper {
  requireKnownFormat(stored, NAMED_FORMAT)
  return wrapTree(stored, stored, dispatchChecked) as Wrapper
}

/** `namedMethods` for such entries. */
export const checkedMethods = <Wrapper>(stored: StoredMethods<StoredNamed>): Wrapper =>
  wrapEachMethod(stored, dispatchChecked) as Wrapper

function wrapEachMethod(stored: StoredMethods<StoredNamed>, Dispatcher: Dispatcher): unknown {
  requireKnownFormat(stored, NAMED_FORMAT)
  return createMethodsWrapper(stored, (method, object) =>
    createNamed(method, { owner: () => object }, Dispatcher),
  )
}
