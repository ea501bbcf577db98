import { isClass } from '../../support/functions.js'
import { type AnyFunction, isFunction, ownValue, prototypeOf } from '../../support/objects.js'
import {
  PARAM_TYPES,
  readMetadata,
  RECORD,
  type Recorded,
  SETTLE,
  STATIC_RECORD,
} from './metadata.js'
import { readSource } from '../source/source.js'

/** All that is known about a function before `kw` adds its own list. */
export interface Layers {
  /** The function whose text gives the names. */
  readonly source: AnyFunction
  readonly hints: readonly unknown[] | undefined
  /** Earlier layers first. */
  readonly records: readonly Recorded[]
}

export function layersOfFunction(fn: AnyFunction): Layers {
  readMetadata<() => void>(SETTLE, Reflect)?.()
  const record = readMetadata<Recorded>(RECORD, fn)
  const source = record?.source ?? fn
  const parent = readSource(source).forwardsTo
  const inherited = parent && layersOfFunction(parent)
  const hints = readMetadata<unknown[]>(PARAM_TYPES, record?.holder ?? fn, record?.key)
  // tsyringe overwrites a constructor's types with its tokens, in place.
  const [reflected, intact] = record?.reflected ?? []
  return {
    source: inherited?.source ?? source,
    hints: inherited ? inherited.hints : hints === reflected ? intact : hints,
    records: [...(inherited?.records ?? []), ...(record ? [record] : [])],
  }
}

export function layersOfMethod(object: object, key: PropertyKey, method: AnyFunction): Layers {
  let hints: readonly unknown[] | undefined
  for (let holder: object | null = object; holder; holder = prototypeOf(holder)) {
    hints ??= readMetadata(PARAM_TYPES, holder, key)
    const record = readMetadata<Recorded>(RECORD, holder, key) ?? standardRecord(holder, key)
    if (record) return { source: record.source, hints, records: [record] }
  }
  const layers = layersOfFunction(method)
  return { ...layers, hints: layers.hints ?? (isClass(method) ? undefined : hints) }
}

/** Standard decorators cannot see the class, so they record on its `Symbol.metadata` object. */
export function standardRecord(holder: object, key: PropertyKey): Recorded | undefined {
  const owner = isFunction(holder) ? holder : ownValue(holder, 'constructor')
  const shared = isFunction(owner) && ownValue(owner, (Symbol as { metadata?: symbol }).metadata!)
  return shared ? readMetadata(owner === holder ? STATIC_RECORD : RECORD, shared, key) : undefined
}
