import { nameOf } from '../support/functions.js'
import { isObject, isPlainObject, prototypeOf } from '../support/objects.js'
import { brandOf } from '../support/tags.js'

export const MAX_NAME_LENGTH = 80

/** Makes users' text safe for a log line: cut short, with nothing that moves the cursor. */
export function printable(text: string): string {
  const cut = text.length > MAX_NAME_LENGTH ? text.slice(0, MAX_NAME_LENGTH - 1) + '…' : text
  return cut.replace(/[\p{C}\u2028\u2029]/gu, (character) => {
    const escaped = JSON.stringify(character).slice(1, -1)
    return escaped === character
      ? '\\u' + character.codePointAt(0)!.toString(16).padStart(4, '0')
      : escaped
  })
}

export const quote = (text: string): string =>
  `"${printable(text.slice(0, MAX_NAME_LENGTH + 1).replace(/["\\]/g, '\\$&'))}"`

/** Says what kind of value this is. The value itself may be a secret. */
export function describeKind(value: unknown): string {
  if (value === undefined || value === null) return String(value)
  if (!isObject(value)) return `a ${typeof value}`
  if (Array.isArray(value)) return 'an array'
  if (isPlainObject(value)) return 'a plain object'
  const brand = brandOf(value)
  const maker = printable(nameOf(brand ?? prototypeOf(value)?.constructor))
  return brand ? `a value branded ${maker}` : `an instance of ${maker || 'a class'}`
}
