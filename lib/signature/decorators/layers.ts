import { behindSpy, isClass } from '../../support/functions.js'
import { type AnyFunction, chainOf } from '../../support/objects.js'
import { RECORDS, STORE } from '../../support/shared.js'
import { parentBehind } from '../source/read-source.js'
import { type Hints, type Layers, shared, type Store } from './records.js'

// `kw` imports only this file and records.ts. It reaches the rest of the folder through `RECORDS`, so a
// bundle with no decorators leaves them out.

/** Compilers write these through the polyfill of the moment, which may have replaced keywise's. */
export function reflectedTypes(holder: object, key?: PropertyKey): Hints {
  const readFrom = (store: Partial<Store> | undefined): unknown =>
    store?.getOwnMetadata?.('design:paramtypes', holder, key)
  return (readFrom(shared) ?? readFrom(shared[STORE])) as Hints
}

export function layersOfFunction(fn: AnyFunction, list?: unknown, options?: unknown): Layers {
  const source = behindSpy(fn)
  const own = shared[RECORDS]?.ofFunction(source, list, options) ?? {
    source,
    hints: reflectedTypes(source),
    records: [],
  }
  const parent = parentBehind(own.source)
  if (!parent) return own
  const inherited = layersOfFunction(parent, list, options)
  return { ...inherited, records: [...inherited.records, ...own.records] }
}

export function layersOfMethod(
  object: object,
  key: PropertyKey,
  method: AnyFunction,
  list: unknown,
  options: unknown,
): Layers {
  const name = typeof key === 'number' ? String(key) : key
  const recorded = shared[RECORDS]?.ofMethod(object, name, list, options)
  if (recorded) return recorded
  const layers = layersOfFunction(method, list, options)
  if (layers.hints || isClass(method)) return layers
  return { ...layers, hints: nearestTypes(chainOf(object), name) }
}

export const nearestTypes = (holders: readonly object[], key: PropertyKey): Hints =>
  holders.map((holder) => reflectedTypes(holder, key)).find(Boolean)
