import { type Dictionary, isFunction, isObject, isPlainObject } from '../../support/objects.js'
import { readIsoDate } from '../iso-date.js'
import { boundsOf, itemAt } from './marks.js'
import { merge } from './merge.js'
import { Mismatch, type Part } from './mismatch.js'
import type { Shape } from './shape.js'

/**
 * `outside` data loses undeclared fields, and has text for its dates. The others are the values of a
 * direct call, which are only checked.
 */
export type Mode = 'outside' | 'strict' | 'non-strict'

/** One walk through one value. It gives the value, a changed copy, or a `Mismatch`. */
export class Reading {
  private readonly isOutside: boolean
  private answers: Map<Shape, Map<unknown, unknown>> | undefined

  constructor(private readonly mode: Mode) {
    this.isOutside = mode === 'outside'
  }

  read(shape: Shape, value: unknown): unknown {
    if (this.mode === 'non-strict' && (value === null || value === undefined)) return value
    if (shape.kind === 'leaf') return shape.codec.is(value) ? value : new Mismatch(shape, value)
    if (!shape.isRecursive || !isObject(value)) return this.readParts(shape, value)

    // Without this, each member of a union would walk the rest of a deep value again.
    const byShape = (this.answers ??= new Map())
    const answers = byShape.get(shape) ?? byShape.set(shape, new Map()).get(shape)
    if (answers.has(value)) return answers.get(value)
    // A value that holds itself fits if the rest of it does. Outside data has no cycles.
    if (!this.isOutside) answers.set(value, value)
    const answer = this.readParts(shape, value)
    answers.set(value, answer)
    return answer
  }

  private readParts(shape: Shape, value: unknown): unknown {
    if (shape.kind === 'union') return this.readUnion(shape, value)
    if (shape.kind === 'date') {
      const date = this.isOutside && typeof value === 'string' ? readIsoDate(value) : value
      return shape.codec.is(date) ? date : new Mismatch(shape, value)
    }
    if (shape.kind === 'list') {
      return Array.isArray(value) ? this.readList(shape, value) : new Mismatch(shape, value)
    }
    const isRecord = isObject(value) && !Array.isArray(value)
    return isRecord || (!this.isOutside && standsForRecord(shape, value))
      ? this.readObject(shape, value as Dictionary)
      : new Mismatch(shape, value)
  }

  private readList(shape: Shape, list: readonly unknown[]): unknown {
    const [least, most] = boundsOf(shape.items)
    if (list.length < least || list.length > most) return new Mismatch(shape, list)
    let copy: unknown[] | undefined
    let parts: Part[] | undefined
    for (let at = 0; at < list.length; at++) {
      const item = list[at]
      // `new Array<number>(3)` is an array of numbers.
      if (item === undefined && !this.isOutside && !(at in list)) continue
      const answer = this.read(itemAt(shape.items, at, list.length)!, item)
      if (Object.is(answer, item)) continue
      if (answer instanceof Mismatch) (parts ??= []).push([at, answer])
      else (copy ??= [...list])[at] = answer
    }
    return parts ? new Mismatch(shape, list, parts) : (copy ?? list)
  }

  private readObject(shape: Shape, object: Dictionary): unknown {
    const { isOutside } = this
    // JSON that lacks a field `constructor` must not be read as having the inherited one.
    const isData = isOutside && isPlainObject(object)
    let changes: Map<string, unknown> | undefined
    let parts: Part[] | undefined
    const readField = (key: string, field: Shape, value: unknown): void => {
      const answer = this.read(field, value)
      if (Object.is(answer, value)) return
      if (answer instanceof Mismatch) (parts ??= []).push([key, answer])
      else (changes ??= new Map()).set(key, answer)
    }

    for (const { key, shape: field, optional } of shape.fields.values()) {
      const value = isData && !Object.hasOwn(object, key) ? undefined : object[key]
      if (value !== undefined) readField(key, field, value)
      else if (optional) continue
      // JSON has no `undefined`, so there a field that may hold it may be absent.
      else if (this.mode !== 'strict' || key in object) readField(key, field, value)
      else (parts ??= []).push([key, new Mismatch(field, value)])
    }
    let hasStrangers = false
    for (const key of isOutside || shape.indexes.length ? Object.keys(object) : []) {
      if (shape.fields.has(key)) continue
      const index = shape.indexes.find(({ keys }) => keys.is(key))
      if (!index) hasStrangers = true
      // TypeScript takes `{ a?: string }` for a record of strings.
      else if (isOutside || object[key] !== undefined) readField(key, index.shape, object[key])
    }
    if (parts) return new Mismatch(shape, object, parts)
    return isOutside && (changes || hasStrangers) ? declaredPartOf(shape, object, changes) : object
  }

  /** Outside data keeps each field that any member which takes it declares. */
  private readUnion(shape: Shape, value: unknown): unknown {
    for (const { kind, codec } of shape.members)
      if (kind === 'leaf' && codec.is(value)) return value
    let merged: unknown
    let closest: Mismatch | undefined
    for (const member of shape.members) {
      if (member.kind === 'leaf' || this.hasOtherTag(member, value)) continue
      const answer = this.read(member, value)
      if (Object.is(answer, value)) return value
      if (!(answer instanceof Mismatch)) merged = merged ? merge(merged, answer) : answer
      else if (answer.parts.length && answer.count < (closest?.count ?? Infinity)) closest = answer
    }
    return merged ?? closest ?? new Mismatch(shape, value)
  }

  private hasOtherTag({ tags }: Shape, value: unknown): boolean {
    return (
      isObject(value) &&
      tags.some(({ key, shape }) => this.read(shape, value[key]) instanceof Mismatch)
    )
  }
}

/** TypeScript takes an array or a function for `{ length: number }`, and for `Record<string, any>`. */
const standsForRecord = ({ fields, indexes }: Shape, value: unknown): boolean =>
  (Array.isArray(value) || isFunction(value)) &&
  ([...fields.keys()].some((key) => key in value) ||
    indexes.some(({ keys, shape }) => keys._tag !== 'StringType' || shape.codec._tag === 'AnyType'))

/** A copy with the declared fields alone, in their order in the data. */
function declaredPartOf(
  { fields, indexes }: Shape,
  object: Dictionary,
  changes: ReadonlyMap<string, unknown> | undefined,
): Dictionary {
  const keys = Object.keys(object).filter(
    (key) => fields.has(key) || indexes.some((index) => index.keys.is(key)),
  )
  if (!isPlainObject(object as unknown)) {
    const present = [...fields.keys()].filter((key) => key in object)
    // A method needs the very object as its `this`.
    if (present.some((key) => isFunction(object[key]))) return object
    keys.push(...present)
  }
  // Unlike an assignment, this makes `__proto__` a key like any other.
  return Object.fromEntries(keys.map((key) => [key, changes?.get(key) ?? object[key]]))
}
