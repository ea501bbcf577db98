// What the codecs of `generate --checked` need beyond io-ts. These are part of format 2.
import { boundsOf, itemAt, type Items } from '../runtime-types/generated/marks.js'
import type { Codec } from '../static-types/type-kinds.js'
import { nameOf } from '../support/functions.js'
import { chainOf, isFunction, isObject, isPlainObject, ownValue } from '../support/objects.js'

type Test = (value: unknown) => boolean

/** The same codec with a mark. The original may be io-ts's own `string`, so it stays as it is. */
const marked = <Marked extends object>(codec: Marked, mark: object): Marked =>
  Object.assign(Object.create(codec), { unmarked: codec }, mark)

/** Gives the codec of a field the JSDoc that a tool's schema shows for it. */
export const described = <Field extends object>(codec: Field, description: string): Field =>
  marked(codec, { description })

/** Marks the codec of a parameter in a project where `null` and `undefined` have every type. */
export const nonStrict = <Value extends object>(codec: Value): Value =>
  marked(codec, { isNonStrict: true })

/** Tests the text of a template literal type. */
export function matches(pattern: string): Test {
  const expression = new RegExp(pattern, 'u')
  return Object.assign((text: unknown) => expression.test(text as string), { pattern })
}

/** Tests an array against a tuple that has optional items, a rest, or more items than io-ts types. */
export function items(tuple: Items<Codec>): Test {
  const [least, most] = boundsOf(tuple)
  const test: Test = (value) =>
    Array.isArray(value) &&
    value.length >= least &&
    value.length <= most &&
    value.every((item, at) => itemAt(tuple, at, value.length)!.is(item))
  return Object.assign(test, { items: tuple })
}

/**
 * Tests for an instance of a class. The name finds one from another realm or another copy of its
 * package, and `find` one whose class a minifier has renamed. With neither, any class will do.
 */
export function instanceOf(name?: string, find?: () => unknown): Test {
  const isNamed = (prototype: object): boolean =>
    nameOf(ownValue(prototype, 'constructor')) === name
  const test: Test = (value) => {
    if (!isObject(value) || isPlainObject(value as unknown)) return false
    if (name === undefined) return !Array.isArray(value)
    const found = find?.()
    return (isFunction(found) && value instanceof found) || chainOf(value).slice(1).some(isNamed)
  }
  // The built-in `Date` is the one class that needs no `find`, and that JSON has a form for.
  return Object.assign(test, { isDate: name === 'Date' && !find })
}
