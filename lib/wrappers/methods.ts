import { refuse } from '../errors/kw-error.js'
import { describeKind } from '../errors/text.js'
import {
  type Dictionary,
  inheritNothing,
  isFunction,
  isObjectPrototype,
  isPlainObject,
  ownValue,
  prototypeOf,
} from '../support/objects.js'

type Kw = (object: unknown, key: PropertyKey, list: unknown, options: unknown) => unknown

export function wrapMethods(kw: Kw, object: unknown, lists: unknown, options: unknown): Dictionary {
  if (Object(object) !== object || (lists !== undefined && !isPlainObject(lists))) {
    const culprit = describeKind(Object(object) === object ? lists : object)
    refuse('declaration', `kw.methods() got ${culprit}. Pass an object, then its lists by key.`)
  }
  const isOptions = (value: unknown): boolean =>
    typeof value === 'string' || typeof value === 'boolean'
  if (lists && options === undefined && Object.values(lists).some(isOptions)) {
    return wrapMethods(kw, object, undefined, lists)
  }
  // With no prototype, a key from outside, such as an RPC method's name, finds only wrappers.
  const api = inheritNothing<Dictionary>()
  for (const key of lists ? Reflect.ownKeys(lists) : methodKeys(object as Dictionary)) {
    const wrap = (): unknown => kw(object, key, (lists as Dictionary | undefined)?.[key], options)
    let wrapper = lists && wrap()
    const get = (): unknown => (wrapper ??= wrap())
    if (lists) api[key] = wrapper
    else
      Object.defineProperty(api, key, inheritNothing({ get, enumerable: true, configurable: true }))
  }
  return api
}

function methodKeys(object: Dictionary): PropertyKey[] {
  // Compiled modules export through getters. Any other getter is left unread.
  const isModule =
    ownValue(object, '__esModule') || ownValue(object, Symbol.toStringTag) === 'Module'
  const members = new Map<PropertyKey, unknown>([['constructor', undefined]])
  let holder: Dictionary | null = object
  while (holder && !isObjectPrototype(holder) && holder !== (Function.prototype as unknown)) {
    for (const key of Reflect.ownKeys(holder)) {
      if (!members.has(key)) members.set(key, isModule ? holder[key] : ownValue(holder, key))
    }
    holder = prototypeOf(holder)
  }
  return [...members.keys()].filter((key) => isFunction(members.get(key)))
}
