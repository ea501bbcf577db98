import { type AnyFunction, isFunction, isObject, ownValue } from '../../support/objects.js'
import { CLASS_RECORD, RECORD, SETTLE } from '../../support/shared.js'
import { reflectedTypes } from './layers.js'
import { readMetadata, writeMetadata } from './metadata.js'
import type { Recorded } from './records.js'

// Without this symbol, compiled standard decorators get no `context.metadata` to write to.
;(Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata')

export function newRecord(source: AnyFunction, holder: object, key?: string | symbol): Recorded {
  const types = reflectedTypes(holder, key)
  const reflected = [types, types?.slice()]
  return { source, holder, key, params: new Map(), reflected, list: undefined, options: undefined }
}

/** The record of a class, or of a method under legacy decorators. It is made on first use. */
export function recordAt(holder: object, key: string | symbol | undefined): Recorded {
  let record = readMetadata<Recorded>(RECORD, holder, key)
  if (!record) {
    // The class keeps the method as written until all its decorators have run.
    record = newRecord(
      (key === undefined ? holder : ownValue(holder, key)) as AnyFunction,
      holder,
      key,
    )
    writeMetadata(RECORD, record, holder, key)
    if (key === undefined) {
      // A later decorator may put another constructor in the class's place, with the same prototype.
      const prototype = ownValue(holder, 'prototype')
      if (isObject(prototype)) writeMetadata(CLASS_RECORD, record, prototype)
    } else {
      link(record, record.source)
      linkWhenDecorated(record)
    }
  }
  return record
}

/** Lets `kw(Class.prototype.method)` find the record from the function alone. */
export function link(record: Recorded, method: unknown): void {
  if (isFunction(method)) writeMetadata(RECORD, record, method)
}

let unsettled: Recorded[] = []
let settleOtherCopy: (() => void) | undefined

/**
 * A decorator that runs later may replace the method, and nothing announces the last one. So the
 * link is renewed when `kw` next looks, and for the last time once the current job has ended.
 */
function linkWhenDecorated(record: Recorded): void {
  if (unsettled.push(record) > 1) return
  settleOtherCopy = readMetadata(SETTLE, Reflect)
  writeMetadata(SETTLE, settle, Reflect)
  void Promise.resolve().then(() => {
    settle()
    unsettled = []
    settleOtherCopy = undefined
    writeMetadata(SETTLE, undefined, Reflect)
  })
}

function settle(): void {
  settleOtherCopy?.()
  for (const record of unsettled) link(record, ownValue(record.holder, record.key!))
  // Only the latest method can still be in the hands of its decorators.
  unsettled = unsettled.slice(-1)
}
