import { describeKind, quote } from '../../errors/text.js'
import { inheritNothing, isFunction, isPlainObject, ownValue } from '../../support/objects.js'
import {
  explainNonType,
  type RuntimeType,
  toRuntimeType,
} from '../../runtime-types/runtime-type.js'
import { isSchema } from '../../runtime-types/schema.js'
import type { ParameterKind } from '../../static-types/signature.js'
import { splitLabel } from './label.js'
import { readSettings, type Reject, type Rules } from './settings.js'
import { MAX_PARAMETERS } from '../signature.js'

/** What `param()` returns holds its arguments under this key. */
export const PARAM: unique symbol = Symbol.for('keywise.param')

/** What one layer states about one parameter. It has no key for what it leaves unsaid. */
export interface Entry {
  label?: string
  /** The label was read from the function's text. */
  isFromSource?: boolean
  kind?: ParameterKind
  type?: RuntimeType
  /** `null` is a plain label: required, unless the function has a default of its own. */
  optional?: boolean | null
  default?: unknown
  factory?: (() => unknown) | undefined
  aliases?: readonly string[]
  takesObject?: boolean
  /** The function's text shows `= {}` or an object pattern. */
  isObjectInSource?: boolean
  description?: string
  /** What the compiler recorded in `design:paramtypes`. */
  hint?: unknown
  /** The type that the compiler recorded in `design:paramtypes`. */
  reflected?: RuntimeType | undefined
  /** The function's text gives it a default. */
  hasOwnDefault?: boolean
}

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

export function parseList(list: unknown, reject: Reject): Entry[] {
  if (!Array.isArray(list)) reject(`the list is ${describeKind(list)}. Use an array.`)
  // Two markers may stand beside the parameters.
  if (list.length > MAX_PARAMETERS + 2) rejectTooMany(reject)
  const entries: Entry[] = []
  let marker: unknown
  for (const item of list as unknown[]) {
    if (entries.at(-1)?.kind === 'rest') reject('a rest entry must be last. Move it to the end.')
    if (item !== '/' && item !== '*') {
      const entry = parseEntry(item, reject)
      if (marker === '*') entry.kind ??= 'keyword-only'
      entries.push(entry)
    } else if (marker === '*' || marker === item || (item === '/' && !entries.length)) {
      reject(
        `'${item}' is misplaced. Write positional-only entries, '/', others, '*', keyword-only.`,
      )
    } else {
      marker = item
      if (item === '/') for (const entry of entries) entry.kind ??= 'positional-only'
    }
  }
  if (marker === '*' && !entries.some(({ kind }) => kind === 'keyword-only')) {
    reject(`'*' has no parameter after it. Remove it.`)
  }
  for (const entry of entries) entry.kind ??= 'either'
  return entries
}

export const rejectTooMany = (reject: Reject): never =>
  reject(`it has over ${MAX_PARAMETERS} parameters. Group some in an object.`, undefined, 'limit')

function parseEntry(item: unknown, reject: Reject): Entry {
  if (typeof item === 'string') return inheritNothing<Entry>({ optional: null }, parseLabel(item))
  const args = isFunction(item) && (ownValue(item, PARAM) as unknown[] | undefined)
  if (args) return parseParam(args, reject)
  return inheritNothing({ type: parseType(item, reject) })
}

function parseType(item: unknown, reject: Reject, label?: string): RuntimeType {
  return toRuntimeType(item) ?? reject(explainNonType(item), label)
}

/** Reads the arguments of `param(label?, type?, options?)`. */
export function parseParam(args: readonly unknown[], reject: Reject): Entry {
  const rest = args.filter((arg) => arg !== undefined)
  const entry = parseLabel(typeof rest.at(0) === 'string' ? (rest.shift() as string) : '')
  // An import cycle leaves `undefined` where a type was written, and its check must not just vanish.
  const typeAt = typeof args[0] === 'string' ? 1 : 0
  const isLost = args.length < 3 && typeAt in args && args[typeAt] === undefined
  if (isLost && (typeAt || isPlainObject(args[1] ?? {}))) parseType(undefined, reject, entry.label)
  const last = rest.at(-1)
  if (isPlainObject(last) && !isSchema(last) && !isFunction(last.decode ?? last.is)) {
    const settings: Entry = readSettings(rest.pop(), PARAM_RULES, reject)
    if ('default' in settings && settings.factory) {
      reject(`${quote(entry.label ?? '')} has a default and a factory. Keep one.`, entry.label)
    }
    // Either one replaces both of an earlier layer.
    if ('default' in settings || settings.factory) entry.default = entry.factory = undefined
    Object.assign(entry, settings)
  }
  if (rest.length > 1) reject('param() has an argument too many. Use param(label, type, options).')
  if (rest.length) entry.type = parseType(rest[0], reject, entry.label)
  return entry
}

function parseLabel(text: string): Entry {
  const { prefix, name, isOptional } = splitLabel(text)
  const entry = inheritNothing<Entry>()
  if (name) entry.label = name
  if (prefix) entry.kind = prefix === '**' ? 'keywords' : 'rest'
  if (isOptional) entry.optional = true
  return entry
}
