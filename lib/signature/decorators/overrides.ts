import { quote } from '../../errors/safe-text.js'
import { type AnyFunction, inheritNothing } from '../../support/objects.js'
import { rejectFor } from '../assemble.js'
import type { Entry } from '../list/entry.js'
import { resolveSignature } from '../resolve.js'
import { namesOf, type Signature } from '../signature.js'
import { looksMinified } from '../source/caveat.js'
import { originalNames } from '../source/renames.js'
import { readSource } from '../source/read-source.js'
import type { Layers } from './records.js'

/** For each position, the names that it goes by. */
type Positions = readonly (readonly (string | undefined)[])[]

/** Hands a method's record down to its undecorated overrides, of which the nearest comes first. */
export function inheritRecord(
  name: string,
  layers: Layers,
  overrides: readonly AnyFunction[],
  list: unknown,
  options: unknown,
): Layers {
  const [nearest] = overrides
  if (!nearest) return layers
  const inherited = resolveSignature(name, layers, undefined, options)
  const moved = overrides.map((fn) => findMovedName(fn, inherited, layers.source)).find(Boolean)
  if (!moved) {
    return list ? layers : { ...layers, added: addedParameters(nearest, inherited, layers.source) }
  }
  if (!list) {
    rejectFor(name)(
      `an override has ${quote(moved)} at another position than the @signature that it inherits. Give it its own, or give kw() a list.`,
      moved,
    )
  }
  // The record's types and defaults go by position, so only its options still hold.
  const records = layers.records.map((record) => ({
    ...record,
    list: undefined,
    params: new Map(),
  }))
  return { source: nearest, hints: undefined, records }
}

function findMovedName(
  override: AnyFunction,
  inherited: Signature,
  parent: AnyFunction,
): string | undefined {
  const own = writtenNames(override)
  const labels = inherited.parameters.map(namesOf)
  const isMinified = looksMinified(override, readSource(override).parameters ?? [])
  if (!isMinified) return firstMoved(own, labels) ?? firstMoved(own, writtenNames(parent))
  // A minifier's letters may equal a label or two by chance.
  const areAllLabels = own.every(([name]) => inherited.names.has(name!))
  return areAllLabels && own.length > 1 ? firstMoved(own, labels) : undefined
}

/** A name that `before` has at another position only. */
function firstMoved(own: Positions, before: Positions): string | undefined {
  const all = before.flat()
  return own
    .filter((names, index) => !names.some((name) => name && before[index]?.includes(name)))
    .flat()
    .find((name) => name && all.includes(name))
}

/** The names in a function's text, each with the one that a compiler may have changed. */
function writtenNames(fn: AnyFunction): Positions {
  const { parameters = [] } = readSource(fn)
  const names = parameters.map(({ label, isRest }) => (isRest ? undefined : label))
  return originalNames(names, names).map((original, index) => [names[index], original])
}

/** What an override adds is optional, since the parent's callers leave it out. */
function addedParameters(
  override: AnyFunction,
  inherited: Signature,
  parent: AnyFunction,
): Entry[] {
  const { parameters, rest, keywords, caveat } = inherited
  const added = readSource(override).parameters?.slice(parameters.length) ?? []
  const labels = parameters.flatMap(namesOf)
  const isListCutShort = writtenNames(parent).length > parameters.length
  if (rest || keywords || isListCutShort || added.some(({ label }) => labels.includes(label!))) {
    return []
  }
  const isUnlisted = caveat !== undefined
  const kind = parameters.at(-1)?.kind === 'keyword-only' ? 'keyword-only' : 'either'
  return added.map(({ label, isRest, isObject, hasOtherDefault }) =>
    inheritNothing<Entry>(label === undefined ? undefined : { label, isFromSource: true }, {
      kind: isRest ? 'rest' : label ? kind : 'either',
      optional: true,
      isObjectInSource: isObject && isUnlisted,
      leavesEmptyObject: hasOtherDefault,
    }),
  )
}
