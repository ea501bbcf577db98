import { type Dictionary, isFunction, isObject } from '../../support/objects.js'
import { itemAt } from './marks.js'
import { Mismatch, type Part } from './mismatch.js'
import type { Shape } from './shape.js'

/**
 * One walk through one value, which gives the value or a `Mismatch`. This class checks the values of
 * a direct call as TypeScript would. A subclass reads outside data, and may give a changed copy.
 */
export class Reading {
  private answers: Map<Shape, Map<unknown, unknown>> | undefined

  /** With `allowsNull`, `null` and `undefined` have every type, as without `strictNullChecks`. */
  constructor(private readonly allowsNull: boolean) {}

  /** Makes one value of the copies that two members of a union have made. */
  protected join?(one: unknown, other: unknown): unknown

  read(shape: Shape, value: unknown): unknown {
    if (this.allowsNull && (value === null || value === undefined)) return value
    if (shape.kind === 'leaf') return passes(shape, value) ? value : new Mismatch(shape, value)
    return isObject(value) && this.mayMeetAgain(shape)
      ? this.readOnce(shape, value)
      : this.readParts(shape, value)
  }

  protected mayMeetAgain(shape: Shape): boolean {
    return shape.isRecursive
  }

  private readOnce(shape: Shape, value: object): unknown {
    const byShape = (this.answers ??= new Map())
    const answers = byShape.get(shape) ?? byShape.set(shape, new Map()).get(shape)
    if (answers.has(value)) return answers.get(value)
    // A value that holds itself fits if the rest of it does.
    answers.set(value, value)
    const answer = this.readParts(shape, value)
    answers.set(value, answer)
    return answer
  }

  private readParts(shape: Shape, value: unknown): unknown {
    switch (shape.kind) {
      case 'object':
        return this.readObject(shape, value)
      case 'list':
        return this.readList(shape, value)
      case 'union':
        return this.readUnion(shape, value)
      default:
        return this.readDate(shape, value)
    }
  }

  protected readDate(shape: Shape, value: unknown): unknown {
    return shape.codec.is(value) ? value : new Mismatch(shape, value)
  }

  private readList(shape: Shape, list: unknown): unknown {
    const { items, least, most } = shape
    if (!Array.isArray(list) || list.length < least || list.length > most) {
      return new Mismatch(shape, list)
    }
    const isUniform = !least && !items.optional.length
    let copy: unknown[] | undefined
    let parts: Part[] | undefined
    for (let at = 0; at < list.length; at++) {
      const item: unknown = list[at]
      // `new Array<number>(3)` is an array of numbers.
      if (item === undefined && !(at in list)) continue
      const answer = this.read((isUniform ? items.rest : itemAt(items, at, list.length))!, item)
      if (Object.is(answer, item)) continue
      if (answer instanceof Mismatch) (parts ??= []).push([at, answer])
      else (copy ??= [...list])[at] = answer
    }
    return parts ? new Mismatch(shape, list, parts) : (copy ?? list)
  }

  protected readObject(shape: Shape, value: unknown): unknown {
    if (!isRecord(value) && !standsForRecord(shape, value)) return new Mismatch(shape, value)
    const object = value as Dictionary
    const parts: Part[] = []
    for (const { key, shape: field, optional } of shape.fields.values()) {
      const given = object[key]
      if (given === undefined && optional) continue
      const isAbsent = given === undefined && !this.allowsNull && !(key in object)
      const answer = isAbsent ? new Mismatch(field, given) : this.read(field, given)
      if (answer instanceof Mismatch) parts.push([key, answer])
    }
    for (const key of shape.indexes.length ? Object.keys(object) : []) {
      const index = shape.fields.has(key) ? undefined : shape.indexAt(key)
      // TypeScript takes `{ a?: string }` for a record of strings.
      const answer = index && object[key] !== undefined && this.read(index, object[key])
      if (answer instanceof Mismatch) parts.push([key, answer])
    }
    return parts.length ? new Mismatch(shape, object, parts) : object
  }

  private readUnion(shape: Shape, value: unknown): unknown {
    for (const member of shape.members) {
      if (member.kind === 'leaf' && this.takesAsMember(member, value)) return value
    }
    let joined: unknown
    let closest: Mismatch | undefined
    for (const member of shape.members) {
      if (member.kind === 'leaf' || this.hasOtherTag(member, value)) continue
      const answer = this.read(member, value)
      if (Object.is(answer, value)) return value
      if (!(answer instanceof Mismatch)) joined = joined ? this.join!(joined, answer) : answer
      else if (answer.parts.length && answer.count < (closest?.count ?? Infinity)) closest = answer
    }
    return joined ?? closest ?? new Mismatch(shape, value)
  }

  protected takesAsMember(leaf: Shape, value: unknown): boolean {
    return passes(leaf, value)
  }

  private hasOtherTag({ tags }: Shape, value: unknown): boolean {
    return (
      isObject(value) &&
      tags.some(({ key, shape }) => this.read(shape, value[key]) instanceof Mismatch)
    )
  }
}

/** The usual types are spelt out, since V8 tests a `typeof` quickly only against a literal. */
export function passes({ tag, codec }: Shape, value: unknown): boolean {
  if (tag === 'StringType') return typeof value === 'string'
  return tag === 'NumberType' ? typeof value === 'number' : codec.is(value)
}

export const isRecord = (value: unknown): value is Dictionary =>
  isObject(value) && !Array.isArray(value)

/** TypeScript takes an array or a function for `{ length: number }`, and for `Record<string, any>`. */
const standsForRecord = ({ fields, indexes }: Shape, value: unknown): boolean =>
  (Array.isArray(value) || isFunction(value)) &&
  ([...fields.keys()].some((key) => key in value) ||
    indexes.some(({ keys, shape }) => keys._tag !== 'StringType' || shape.tag === 'AnyType'))
