import { describeKind } from '../../errors/safe-text.js'
import { inheritNothing, isFunction, ownValue } from '../../support/objects.js'
import {
  explainNonType,
  type RuntimeType,
  toRuntimeType,
} from '../../runtime-types/runtime-type.js'
import type { ParameterKind } from '../../static-types/signature.js'
import type { AddFallback } from './fallback.js'
import { splitLabel } from './label.js'
import type { Reject } from './settings.js'
import { MAX_PARAMETERS } from '../signature.js'

/** Reads the arguments of one `param()`. It comes with the entry, so `kw` alone does not load it. */
export type ParamParser = (reject: Reject) => Entry

/** What `param()` returns holds its parser under this key. */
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
  /** A `default` or a `factory`. Either one replaces both of an earlier layer. */
  addFallback?: AddFallback
  aliases?: readonly string[]
  takesObject?: boolean
  /** The function's text shows `= {}` or an object pattern. */
  isObjectInSource?: boolean
  leavesEmptyObject?: boolean
  description?: string
  /** The type that the compiler recorded in `design:paramtypes`. */
  reflected?: RuntimeType | undefined
  /** The function's text gives it a default. */
  hasOwnDefault?: boolean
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
  const parse = isFunction(item) && (ownValue(item, PARAM) as ParamParser | undefined)
  if (parse) return parse(reject)
  return inheritNothing({ type: parseType(item, reject) })
}

export function parseType(item: unknown, reject: Reject, label?: string): RuntimeType {
  return toRuntimeType(item) ?? reject(explainNonType(item), label)
}

export function parseLabel(text: string): Entry {
  const { prefix, name, isOptional } = splitLabel(text)
  const entry = inheritNothing<Entry>()
  if (name) entry.label = name
  if (prefix) entry.kind = prefix === '**' ? 'keywords' : 'rest'
  if (isOptional) entry.optional = true
  return entry
}
