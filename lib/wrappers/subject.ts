import { refuse } from '../errors/kw-error.js'
import { describeKind } from '../errors/safe-text.js'
import { layersOfFunction, layersOfMethod } from '../signature/decorators/layers.js'
import { resolveSignature } from '../signature/resolve.js'
import { isConstructed } from '../signature/source/constructors.js'
import { hasClassPrototype, nameOf } from '../support/functions.js'
import { type AnyFunction, type Dictionary, isFunction, isKey } from '../support/objects.js'
import { METHOD_RULES } from '../targets/method-rules.js'
import { methodOf, type Target } from '../targets/target.js'

/** What `kw` was asked to wrap, and with which list and options. */
export interface Subject {
  readonly fn: AnyFunction
  readonly owner: Dictionary | undefined
  readonly key: PropertyKey | undefined
  readonly list: unknown
  readonly options: unknown
}

/** Reads the arguments of `kw`: a function or an object and a key, then a list and options. */
export function readSubject(first: unknown, ...rest: unknown[]): Subject {
  const key = isKey(rest.at(0)) ? (rest.shift() as PropertyKey) : undefined
  const owner = key === undefined ? undefined : (first as Dictionary)
  const fn = key === undefined ? first : methodOf(owner, key)
  if (!isFunction(fn)) {
    refuse(
      'declaration',
      `Cannot wrap ${describeKind(fn)}. Pass a function, or an object and a key.`,
    )
  }
  const hasList = Array.isArray(rest.at(0)) || rest.at(0) === undefined || rest.at(1) !== undefined
  const list = hasList ? rest.shift() : undefined
  return { fn, owner, key, list, options: rest.at(0) }
}

/** Works out the signature of a function that is no wrapper, and how to call it. */
export function toTarget({ fn, owner, key, list, options }: Subject): Target {
  const layers =
    key === undefined
      ? layersOfFunction(fn, list, options)
      : layersOfMethod(Object(owner), key, fn, list, options)
  // A decorator may have replaced the function with one that has another name, or none.
  const name = String(key ?? layers.records.at(-1)?.key ?? (nameOf(fn) || 'anonymous'))
  const signature = resolveSignature(name, layers, list, options)
  // A plain function may have taken the place of a decorated class.
  const isClass = layers.records.some((record) => !record.key && hasClassPrototype(record.source))
  const constructs = isClass || isConstructed(fn, owner, key)
  return { signature, fn, constructs, owner, key, asMethod: owner && METHOD_RULES }
}
