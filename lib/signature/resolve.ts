import { inheritNothing } from '../support/objects.js'
import { assembleSignature, rejectFor } from './assemble.js'
import { caveatFor, LIST_ADVICE } from './source/caveat.js'
import type { Layers } from './decorators/layers.js'
import { type Entry, parseList, parseParam, rejectTooMany } from './list/parse.js'
import { addOriginalNames } from './source/renames.js'
import { readOptions } from './list/settings.js'
import { MAX_PARAMETERS, type Signature } from './signature.js'
import { readSource, type SourceParameter } from './source/source.js'

/** Merges the source, the decorators' records and the list of `kw` into one signature. */
export function resolveSignature(
  name: string,
  { source, hints, records }: Layers,
  list: unknown,
  givenOptions: unknown,
): Signature {
  const reject = rejectFor(name)
  const options = readOptions([...records.map((record) => record.options), givenOptions], reject)
  const lists = [...records.map((record) => record.list), list]
    .filter((given) => given !== undefined)
    .map((given) => parseList(given, reject))
  const params = new Map(records.flatMap((record) => [...record.params]))
  const written = readSource(source).parameters
  const named = lists.length
    ? undefined
    : (written ?? reject(`a native or bound function does not show its names. ${LIST_ADVICE}`))

  const listed = Math.max(named?.length ?? 0, ...lists.map(({ length }) => length))
  const count = Math.max(listed, ...[...params.keys()].map((index) => index + 1))
  if (count > MAX_PARAMETERS) rejectTooMany(reject)

  const entries = Array.from({ length: count }, (_, index) => {
    const own = named?.at(index)
    const declared = inheritNothing<Entry>(
      // A list may stop early only where the remaining parameters are optional.
      index < listed ? undefined : { optional: true },
      params.has(index) ? parseParam(params.get(index)!, reject) : undefined,
      ...lists.map((layer) => layer.at(index)),
    )
    return inheritNothing(own && entryFromSource(own, declared), declared)
  })
  if (named) addOriginalNames(entries)
  entries.forEach((entry, index) => {
    const own = written?.at(index)
    entry.hint = own?.isRest ? undefined : hints?.at(index)
    entry.hasOwnDefault = !!own?.hasDefault
  })
  return assembleSignature(name, entries, options, named && caveatFor(source, named))
}

function entryFromSource({ label, isRest }: SourceParameter, declared: Entry): Entry {
  const kind = isRest ? 'rest' : (label ?? declared.label) ? 'either' : 'positional-only'
  return label && !declared.label ? { kind, label, isFromSource: true } : { kind }
}
