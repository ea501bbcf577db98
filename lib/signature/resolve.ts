import { type AnyFunction, inheritNothing } from '../support/objects.js'
import { typeOfHint } from '../runtime-types/reflected-type.js'
import { assembleSignature, rejectFor } from './assemble.js'
import type { Layers } from './decorators/records.js'
import type { Entry } from './list/entry.js'
import { type ParamParser, parseList, rejectTooMany, runParser } from './list/parse.js'
import { readOptions, type Reject } from './list/settings.js'
import { MAX_PARAMETERS, type Signature } from './signature.js'
import { caveatWith, LIST_ADVICE, looksMinified } from './source/caveat.js'
import type { SourceParameter } from './source/declaration.js'
import { isContested, originalNames, standInFor, stemOf } from './source/renames.js'
import { countBareParameters, readSource } from './source/read-source.js'

const RENAME_CAVEAT = /* @__PURE__ */ caveatWith('')
const CLASH = 'One may have been renamed to the name of another. '

/** Merges the source, the decorators' records and the list of `kw` into one signature. */
export function resolveSignature(
  name: string,
  { source, hints, records, added = [] }: Layers,
  list: unknown,
  givenOptions: unknown,
): Signature {
  const reject = rejectFor(name)
  const options = readOptions([...records.map((record) => record.options), givenOptions], reject)
  const lists = [...records.map((record) => record.list), list]
    .filter((given) => given !== undefined)
    .map((given) => parseList(given, reject))
  const params = new Map(records.flatMap((record) => [...record.params]))
  const text = lists.length ? undefined : readSource(source)
  const named = text && (text.parameters ?? reject(text.cause + LIST_ADVICE))

  const entries = mergeEntries(named, params, lists, reject)
  addOwnFacts(entries, source, hints)
  entries.push(...added)
  if (!named) return assembleSignature({ name, options }, entries)

  markObjects(entries, named)
  const hasClash = undoRenames(entries)
  // The contested name is unknown from here on, and must not be dropped without a word.
  if (hasClash && options.unknown !== 'error') {
    reject(`its names are unclear. ${CLASH}${LIST_ADVICE}`)
  }
  const likelyCause = hasClash ? CLASH : text.cause
  const caveat = likelyCause && caveatWith(likelyCause)
  const renameCaveat = looksMinified(source, named)
    ? caveatWith('They look minified. ')
    : RENAME_CAVEAT
  return assembleSignature({ name, options, caveat, renameCaveat }, entries)
}

/** One entry for each position, in which a later layer wins on what it states. */
function mergeEntries(
  named: readonly SourceParameter[] | undefined,
  params: ReadonlyMap<number, ParamParser>,
  lists: readonly Entry[][],
  reject: Reject,
): Entry[] {
  const listed = Math.max(named?.length ?? 0, ...lists.map(({ length }) => length))
  const count = Math.max(listed, ...[...params.keys()].map((index) => index + 1))
  if (count > MAX_PARAMETERS) rejectTooMany(reject)

  return Array.from({ length: count }, (_, index) => {
    const own = named?.at(index)
    const parse = params.get(index)
    const declared = inheritNothing<Entry>(
      // A list may stop early only where the remaining parameters are optional.
      index < listed ? undefined : { optional: true },
      parse && runParser(parse, reject),
      ...lists.map((layer) => layer.at(index)),
    )
    return inheritNothing(own && entryFromSource(own, declared), declared)
  })
}

/** Adds the reflected types and the function's own defaults. Reading the text is slow, and seldom needed. */
function addOwnFacts(entries: readonly Entry[], source: AnyFunction, hints: Layers['hints']): void {
  const bare = countBareParameters(source)
  entries.forEach((entry, index) => {
    const hint = hints?.at(index)
    const isOpenQuestion = index >= bare && (!!hint || typeof entry.optional !== 'boolean')
    const own = isOpenQuestion ? readSource(source).parameters?.at(index) : undefined
    if (hint && !own?.isRest) entry.reflected = typeOfHint(hint)
    if (own?.hasDefault) entry.hasOwnDefault = true
  })
}

function entryFromSource({ label, isRest }: SourceParameter, declared: Entry): Entry {
  const kind = isRest ? 'rest' : (label ?? declared.label) ? 'either' : 'positional-only'
  return label && !declared.label ? { kind, label, isFromSource: true } : { kind }
}

/** Marks the parameters that are written as objects, unless a last `{}` would then bind otherwise. */
function markObjects(entries: readonly Entry[], named: readonly SourceParameter[]): void {
  if (entries.some(({ kind }) => kind === 'keywords')) return
  entries.forEach((entry, index) => {
    const own = named.at(index)
    if (!own?.isObject || entry.addFallback) return
    const type = entry.type ?? entry.reflected
    entry.isObjectInSource = !own.hasDefault || !type || type.is({})
    entry.leavesEmptyObject = own.hasOtherDefault
  })
}

/** Lets a renamed parameter answer to its old name. Returns whether a name had to be withdrawn. */
function undoRenames(entries: readonly Entry[]): boolean {
  const names = entries.map(({ label, isFromSource }) => (isFromSource ? label : undefined))
  if (!names.some(stemOf)) return false
  const taken = entries.flatMap(({ label, aliases = [] }) => [label, ...aliases])
  const originals = originalNames(names, taken)
  const contested = names.map((name) => isContested(name, names))
  entries.forEach((entry, index) => {
    const original = originals[index]
    if (contested[index]) entry.label = standInFor(index)
    else if (original) entry.aliases = [...(entry.aliases ?? []), original]
  })
  return contested.includes(true)
}
