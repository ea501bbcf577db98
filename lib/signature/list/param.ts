import { quote } from '../../errors/safe-text.js'
import { isSchema } from '../../runtime-types/schema.js'
import { isFunction, isPlainObject } from '../../support/objects.js'
import type { Entry } from './entry.js'
import { addFallback } from './fallback.js'
import { parseLabel, parseType } from './parse.js'
import { readSettings, type Reject, type Rules } from './settings.js'

type Settings = Entry & { default?: unknown; factory?: () => unknown }

const PARAM_RULES: Rules = {
  optional: [true, false],
  default: ['any value', () => true],
  factory: ['a function', isFunction],
  aliases: [
    'an array of labels',
    (value) => Array.isArray(value) && [...value].every((alias) => typeof alias === 'string'),
  ],
  takesObject: [true, false],
  description: ['a string', (value) => typeof value === 'string'],
}

/** Reads the arguments of `param(label?, type?, options?)`. */
export function parseParam(args: readonly unknown[], reject: Reject): Entry {
  const rest = args.filter((arg) => arg !== undefined)
  const entry = parseLabel(typeof rest.at(0) === 'string' ? (rest.shift() as string) : '')
  if (hasLostType(args)) parseType(undefined, reject, entry.label)
  if (isOptions(rest.at(-1))) {
    const settings: Settings = readSettings(rest.pop(), PARAM_RULES, reject)
    const { default: value, factory } = settings
    if ('default' in settings && factory) {
      reject(`${quote(entry.label ?? '')} has a default and a factory. Keep one.`, entry.label)
    }
    if ('default' in settings || factory) entry.addFallback = addFallback(value, factory, reject)
    Object.assign(entry, settings)
    // The signature must not change when the user's array does.
    entry.aliases &&= [...entry.aliases]
  }
  if (rest.length > 1) reject('param() has an argument too many. Use param(label, type, options).')
  if (rest.length) entry.type = parseType(rest[0], reject, entry.label)
  return entry
}

/** Schemas, codecs and io-ts's decoders and guards may be plain objects too. */
const isOptions = (value: unknown): boolean =>
  isPlainObject(value) && !isSchema(value) && !isFunction(value.decode ?? value.is)

/**
 * An import cycle leaves `undefined` where a type was written, and its check must not just vanish.
 * Only before a third argument can `undefined` be there to hold the place.
 */
function hasLostType(args: readonly unknown[]): boolean {
  const [first, second] = args
  if (!args.length || args.length > 2) return false
  if (typeof first === 'string') return args.length === 2 && second === undefined
  return first === undefined && (second === undefined || isOptions(second))
}
