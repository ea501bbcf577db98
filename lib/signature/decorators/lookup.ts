import {
  type AnyFunction,
  chainOf,
  defineHidden,
  isFunction,
  ownValue,
} from '../../support/objects.js'
import {
  behindSpy,
  type Layers,
  nearestTypes,
  type Recorded,
  RECORDS,
  type Records,
  reflectedTypes,
  shared,
} from './layers.js'
import { readMetadata, RECORD, SETTLE, STATIC_RECORD } from './metadata.js'
import { inheritRecord } from './overrides.js'

function ofFunction(fn: AnyFunction): Layers | undefined {
  readMetadata<() => void>(SETTLE, Reflect)?.()
  const record = readMetadata<Recorded>(RECORD, fn)
  if (!record) return undefined
  const current = reflectedTypes(record.holder, record.key)
  // tsyringe overwrites a constructor's types with its tokens, in place.
  const [reflected, intact] = record.reflected
  return {
    source: record.source,
    hints: current === reflected ? intact : current,
    records: [record],
  }
}

function ofMethod(
  object: object,
  key: PropertyKey,
  list: unknown,
  options: unknown,
): Layers | undefined {
  const passed: object[] = []
  for (const holder of chainOf(object)) {
    const record = readMetadata<Recorded>(RECORD, holder, key) ?? standardRecord(holder, key)
    if (record) {
      const hints = nearestTypes([...passed, holder], key)
      const overrides = passed.map((below) => ownValue(below, key)).filter(isFunction)
      const layers = { source: record.source, hints, records: [record] }
      return inheritRecord(String(key), layers, overrides.map(behindSpy), list, options)
    }
    passed.push(holder)
  }
  return undefined
}

/** Standard decorators cannot see the class, so they record on its `Symbol.metadata` object. */
export function standardRecord(holder: object, key: PropertyKey): Recorded | undefined {
  const owner = isFunction(holder) ? holder : ownValue(holder, 'constructor')
  const noted = isFunction(owner) && ownValue(owner, (Symbol as { metadata?: symbol }).metadata!)
  return noted ? readMetadata(owner === holder ? STATIC_RECORD : RECORD, noted, key) : undefined
}

if (!shared[RECORDS]) defineHidden(Reflect, RECORDS, { ofFunction, ofMethod } satisfies Records)
