import { hasClassPrototype } from '../../support/functions.js'
import {
  type AnyFunction,
  chainOf,
  type Dictionary,
  inheritNothing,
  isFunction,
  isObjectPrototype,
} from '../../support/objects.js'
import { showMember, standIn } from '../../support/stand-in.js'
import type { Place, StoredMember, StoredNamed } from '../format.js'
import { locate } from '../locate.js'
import { createNamed, type Dispatcher } from './wrapper.js'

const canHaveMembers = (value: unknown): value is Dictionary => Object(value) === value

/** Stands in for a function, a class or an object: its listed members take names, and others show through. */
export function wrapTree(stored: StoredMember, place: Place, Dispatcher: Dispatcher): unknown {
  const { name, members = [] } = stored
  const [original] = locate(name, place)
  if (original !== undefined && !canHaveMembers(original)) return original

  const double = createDouble(stored, place, Dispatcher)
  // In an import cycle, the original comes later.
  const owner = (): unknown => original ?? locate(name, place)[0]
  for (const member of typeof members === 'function' ? members() : members) {
    const enumerable =
      !original || Object.prototype.propertyIsEnumerable.call(original, member.name)
    const descriptor = describeMember(member, owner, Dispatcher)
    Object.defineProperty(
      double,
      member.name,
      inheritNothing(descriptor, { enumerable, configurable: true }),
    )
  }
  if (isFunction(original)) return standIn(double as AnyFunction, original)
  if (original) showOtherMembers(double, original)
  return double
}

function showOtherMembers(double: object, original: object): void {
  // The text of an instance's method, such as a `Map`'s `clear`, may not show that it uses `this`.
  const isMethod = (member: unknown): boolean => isFunction(member) && !hasClassPrototype(member)
  for (const holder of chainOf(original).filter((each) => !isObjectPrototype(each))) {
    for (const key of Reflect.ownKeys(holder)) {
      showMember(double, original, holder, key, holder === original ? undefined : isMethod)
    }
  }
}

function createDouble(stored: StoredMember, place: Place, Dispatcher: Dispatcher): object {
  const [original, owner] = locate(stored.name, place)
  if (stored.lists?.length && (isFunction(original) || !original)) {
    return createNamed(stored as StoredNamed, place, Dispatcher) as object
  }
  if (!isFunction(original)) return original ? (Object.create(original) as object) : {}
  // A function that takes no names needs a double all the same, to hold its wrapped members.
  const double: AnyFunction = function (this: unknown, ...args: unknown[]): unknown {
    if (!new.target) return Reflect.apply(original, owner ?? this, args)
    return Reflect.construct(original, args, new.target === double ? original : new.target)
  }
  return double
}

/**
 * A plain function is wrapped at once, so that a call reads a plain property. Anything else is wrapped
 * when it is read, since it may be absent as yet, or hold itself, as `path.posix.posix` does.
 */
function describeMember(
  member: StoredMember,
  owner: () => unknown,
  Dispatcher: Dispatcher,
): PropertyDescriptor {
  const place = { owner }
  const wrap = (): unknown => wrapTree(member, place, Dispatcher)
  if (!member.members && isFunction(locate(member.name, place)[0])) {
    return { value: wrap(), writable: true }
  }
  let original: unknown, shown: unknown
  return {
    get(): unknown {
      const [current] = locate(member.name, place)
      if (current !== original) shown = canHaveMembers(current) ? wrap() : current
      original = current
      return shown
    },
    set(value: unknown): void {
      Reflect.set(owner() as object, member.name, value)
    },
  }
}
