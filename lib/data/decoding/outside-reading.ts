import { Mismatch, type Part } from '../../runtime-types/generated/mismatch.js'
import { isRecord, Reading } from '../../runtime-types/generated/reading.js'
import { type Shape, takesUndefined } from '../../runtime-types/generated/shape.js'
import { type Dictionary, isFunction, isPlainObject } from '../../support/objects.js'
import { readIsoDate } from './iso-date.js'
import { merge } from './merge.js'

/** Reads outside data: it loses undeclared fields, and has text for its dates. Only what changes is copied. */
export class OutsideReading extends Reading {
  constructor() {
    super(false)
  }

  /** Without this, each member of a recursive union would walk the rest of a deep value again. */
  protected override mayMeetAgain(shape: Shape): boolean {
    return shape.hasRivals
  }

  protected override takesAsMember(leaf: Shape, value: unknown): boolean {
    return !leaf.isMixture && super.takesAsMember(leaf, value)
  }

  protected override readDate(shape: Shape, value: unknown): unknown {
    return (typeof value === 'string' && readIsoDate(value)) || super.readDate(shape, value)
  }

  /** A field stays if any member of a union that takes the value declares it. */
  protected override join(one: unknown, other: unknown): unknown {
    return merge(one, other)
  }

  protected override readObject(shape: Shape, value: unknown): unknown {
    if (isPlainObject(value)) return this.readData(shape, value)
    if (!isRecord(value)) return new Mismatch(shape, value)
    const declared = [...shape.fields.keys()].filter((key) => key in value)
    const fields = declared.map((key) => [key, value[key]] as const)
    // A method needs the very object as its `this`, so such an object is only checked.
    if (fields.some(([, field]) => isFunction(field))) return new Reading(false).read(shape, value)
    const data = { ...value, ...Object.fromEntries(fields) }
    const answer = this.readData(shape, data)
    return answer === data ? value : answer
  }

  /** Only own keys count, so JSON that lacks a field `constructor` does not inherit one. */
  private readData(shape: Shape, data: Dictionary): unknown {
    let copy: Dictionary | undefined
    let parts: Part[] | undefined
    let lacking = shape.requiredCount
    for (const key in data) {
      // V8 makes this free inside `for…in`, but only when it is spelt out.
      if (!Object.prototype.hasOwnProperty.call(data, key)) continue
      const field = shape.fields.get(key)
      const inner = field ? field.shape : shape.indexAt(key)
      if (!inner) {
        copy ??= fieldsBefore(key, data)
        continue
      }
      if (field && !field.optional) lacking--
      const given = data[key]
      const answer = given === undefined && field?.optional ? given : this.read(inner, given)
      if (!Object.is(answer, given)) {
        if (answer instanceof Mismatch) (parts ??= []).push([key, answer])
        else copy ??= fieldsBefore(key, data)
      }
      if (copy) setField(copy, key, answer)
    }
    if (lacking) parts = [...(parts ?? []), ...missingIn(shape, data)]
    return parts?.length ? new Mismatch(shape, data, parts) : (copy ?? data)
  }
}

const missingIn = ({ fields }: Shape, data: Dictionary): Part[] =>
  [...fields.values()]
    .filter(
      ({ key, optional, shape }) =>
        !optional && !Object.hasOwn(data, key) && !takesUndefined(shape),
    )
    .map(({ key, shape }) => [key, new Mismatch(shape, undefined)])

function fieldsBefore(end: string, data: Dictionary): Dictionary {
  const copy: Dictionary = {}
  // Own keys come first, so this ends before any inherited one.
  for (const key in data) {
    if (key === end) break
    setField(copy, key, data[key])
  }
  return copy
}

/** An assignment to `__proto__` would set the prototype. */
function setField(object: Dictionary, key: string, value: unknown): void {
  if (key !== '__proto__') object[key] = value
  else
    Object.defineProperty(object, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    })
}
