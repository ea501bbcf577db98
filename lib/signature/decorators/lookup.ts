import { requireReadable } from '../../errors/other-version.js'
import { behindSpy, nameOf } from '../../support/functions.js'
import {
  type AnyFunction,
  chainOf,
  defineHidden,
  isFunction,
  isObject,
  ownValue,
} from '../../support/objects.js'
import {
  CLASS_RECORD,
  RECORD,
  RECORDS,
  SETTLE,
  SHARED_VERSION,
  STATIC_RECORD,
} from '../../support/shared.js'
import { nearestTypes, reflectedTypes } from './layers.js'
import { readMetadata } from './metadata.js'
import { inheritRecord } from './overrides.js'
import { type Layers, type Recorded, type Records, shared } from './records.js'

function readRecord(name: string, holder: object, key?: PropertyKey): Recorded | undefined {
  const record = readMetadata<Recorded>(name, holder, key)
  return record && requireReadable(record, "A decorator's record")
}

function ofFunction(fn: AnyFunction, list?: unknown, options?: unknown): Layers | undefined {
  readMetadata<() => void>(SETTLE, Reflect)?.()
  const record = readRecord(RECORD, fn)
  if (record) return layersOf(record)
  const replaced = recordOfPrototype(ownValue(fn, 'prototype'))
  return replaced && inheritRecord(nameOf(replaced.source), layersOf(replaced), [fn], list, options)
}

/** A class decorator may return a plain function that only shares the class's prototype. */
function recordOfPrototype(prototype: unknown): Recorded | undefined {
  if (!isObject(prototype)) return undefined
  const original = ownValue(prototype, 'constructor')
  return (
    readRecord(CLASS_RECORD, prototype) ??
    (isFunction(original) ? readRecord(RECORD, original) : undefined)
  )
}

function layersOf(record: Recorded): Layers {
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
    const record = readRecord(RECORD, holder, key) ?? standardRecord(holder, key)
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
  return noted ? readRecord(owner === holder ? STATIC_RECORD : RECORD, noted, key) : undefined
}

// One copy's functions serve all. Those with no version find no replaced constructor, and give way.
if (!shared[RECORDS]?.version) {
  const records: Records = { version: SHARED_VERSION, ofFunction, ofMethod }
  defineHidden(Reflect, RECORDS, records)
}
