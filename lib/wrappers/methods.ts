import { refuse } from '../errors/kw-error.js'
import { onBehalfOf } from '../errors/stack.js'
import { describeKind } from '../errors/safe-text.js'
import { shared } from '../signature/decorators/records.js'
import { DEFAULT_OPTIONS } from '../signature/list/settings.js'
import {
  chainOf,
  type Dictionary,
  inheritNothing,
  isFunction,
  isObjectPrototype,
  isPlainObject,
  ownValue,
} from '../support/objects.js'
import { RECORDS } from '../support/shared.js'

type Kw = (object: unknown, key: PropertyKey, list: unknown, options: unknown) => unknown

export function wrapMethods(kw: Kw, object: unknown, lists: unknown, options: unknown): Dictionary {
  if (Object(object) !== object || (lists !== undefined && !isPlainObject(lists))) {
    const culprit = describeKind(Object(object) === object ? lists : object)
    refuse('declaration', `kw.methods() got ${culprit}. Pass an object, then its lists by key.`)
  }
  const owner = object as Dictionary
  if (lists && options === undefined && areOptions(lists, owner)) {
    return wrapMethods(kw, owner, undefined, lists)
  }
  // With no prototype, a key from outside, such as an RPC method's name, finds only wrappers.
  const api = Object.create(null) as Dictionary
  for (const key of lists ? Reflect.ownKeys(lists) : methodKeys(owner)) {
    const list = lists?.[key]
    const wrap = (): unknown => kw(owner, key, list, options)
    // An unreadable method, or one that typings promise and this platform lacks, spoils no other.
    const isAbsent = (): boolean => owner[key] === undefined && (key in owner || isModule(owner))
    if (list === undefined || isAbsent()) defineLazy(api, key, wrap)
    else api[key] = wrap()
  }
  return api
}

/** An option is a string or a boolean, which no list is. Left `undefined`, it shows by its name. */
const areOptions = (given: Dictionary, owner: Dictionary): boolean =>
  Object.entries(given).some(([key, value]) =>
    value === undefined
      ? Object.hasOwn(DEFAULT_OPTIONS, key) && !(key in owner)
      : typeof value === 'string' || typeof value === 'boolean',
  )

function defineLazy(api: Dictionary, key: PropertyKey, wrap: () => unknown): void {
  let wrapper: unknown
  const get = (): unknown => (wrapper ??= onBehalfOf(get, wrap))
  Object.defineProperty(api, key, inheritNothing({ get, enumerable: true, configurable: true }))
}

const isModule = (object: Dictionary): boolean =>
  !!ownValue(object, '__esModule') || ownValue(object, Symbol.toStringTag) === 'Module'

function methodKeys(object: Dictionary): PropertyKey[] {
  // Compiled modules export through getters. Any other getter is left unread.
  const readsGetters = isModule(object)
  const isMethod = new Map<PropertyKey, boolean>([['constructor', false]])
  for (const holder of chainOf(object)) {
    if (isObjectPrototype(holder) || holder === (Function.prototype as unknown)) break
    for (const key of Reflect.ownKeys(holder)) {
      if (isMethod.has(key)) continue
      const member = readsGetters ? holder[key] : ownValue(holder, key)
      isMethod.set(key, member === undefined ? isRecorded(holder, key) : isFunction(member))
    }
  }
  return [...isMethod.keys()].filter((key) => isMethod.get(key))
}

/** A decorator that binds a method to its instance leaves a getter in the method's place. */
const isRecorded = (holder: object, key: PropertyKey): boolean =>
  !!shared[RECORDS]?.ofMethod(holder, key, [], undefined)
