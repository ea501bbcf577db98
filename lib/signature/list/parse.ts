import { requireReadable } from '../../errors/other-version.js'
import { describeKind } from '../../errors/safe-text.js'
import { inheritNothing, isFunction, ownValue } from '../../support/objects.js'
import {
  explainNonType,
  type RuntimeType,
  toRuntimeType,
} from '../../runtime-types/runtime-type.js'
import { PARAM } from '../../support/shared.js'
import type { Entry } from './entry.js'
import { splitLabel } from './label.js'
import type { Reject } from './settings.js'
import { MAX_PARAMETERS } from '../signature.js'

/** Reads the arguments of one `param()`. It comes with the entry, so `kw` alone does not load it. */
export type ParamParser = (reject: Reject) => Entry

export const runParser = (parse: ParamParser, reject: Reject): Entry =>
  requireReadable(parse, 'A param() entry')(reject)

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
  if (parse) return runParser(parse, reject)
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
