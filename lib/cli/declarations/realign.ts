import { formerParameters, type Target, titleOf, withMarksFor } from './drift.js'
import type { Entry } from './entries.js'

/** An entry of a mended list, and its index in the list as it was written, unless it is new. */
export interface Realigned {
  readonly entry: Entry
  readonly from: number | undefined
}

interface Doubt {
  readonly reason: string
}

/** For each entry, the position of its parameter. It is `undefined` for one that has none. */
type Homes = (number | undefined)[]

/** Gives a list that has drifted the order, length and marks of its function, or says why not. */
export function realign(entries: readonly Entry[], target: Target): Realigned[] | Doubt {
  const homes = findHomes(entries, target)
  if ('reason' in homes) return homes
  const { parameters, recorded } = target
  const list = parameters.slice(0, lengthOf(entries, homes, target)).map((parameter, at) => {
    const from = homes.indexOf(at)
    if (from >= 0) return { entry: withMarksFor(entries[from]!, at, target), from }
    const { name, optional, isRest } = parameter
    const declared = { ...(name && { label: name }), optional, prefix: isRest ? '...' : '' }
    return { entry: recorded[at] ?? declared, from: undefined }
  })
  const isTaken = ({ entry: { label }, from }: Realigned): boolean =>
    from === undefined && !!label && entries.some((other) => other.label === label)
  const taken = list.find(isTaken)
  if (taken) return { reason: `${titleOf(taken.entry, 0)} is the label of another entry` }
  return withMarkers(list, entries)
}

function findHomes(entries: readonly Entry[], target: Target): Homes | Doubt {
  const { parameters } = target
  const former = formerParameters(entries, target)
  const named = entries.map((entry) => homeByName(entry, entries, target))
  const isFree = (at: number): boolean => !named.includes(at) && !wasLeftOut(at, entries, target)
  const hasSameCount = (former ?? entries).length === parameters.length
  const keepsOrder = hasSameCount && named.every((home, at) => home !== undefined || isFree(at))
  const isUnmoved = (at: number): boolean =>
    !!former?.[at]?.label && former[at].label === parameters[at]?.name
  const homes = named.map(
    (home, at) => home ?? (isFree(at) && (keepsOrder || isUnmoved(at)) ? at : undefined),
  )
  const doubled = homes.findIndex((home, at) => home !== undefined && homes.indexOf(home) !== at)
  const lost = doubled >= 0 ? doubled : placeByNeighbours(entries, homes, target)
  return lost === undefined
    ? homes
    : { reason: `nothing shows which parameter ${titleOf(entries[lost]!, lost)} stands for` }
}

/** The parameter that a label names, by a decorator's word or by its own. */
function homeByName(
  { label, prefix }: Entry,
  entries: readonly Entry[],
  { parameters, recorded }: Target,
): number | undefined {
  const isShared = entries.filter((other) => other.label === label).length > 1
  const candidates = [
    label && !isShared ? recorded.findIndex((other) => other.label === label) : -1,
    label && !isShared ? parameters.findIndex(({ name }) => name === label) : -1,
    prefix === '...' ? parameters.findIndex(({ isRest }) => isRest) : -1,
  ]
  return candidates.find((at) => at >= 0)
}

/**
 * Places each run of other entries in the gap between its neighbours' parameters. If there is no
 * gap, their parameters were removed. Returns the index of an entry for which that is a guess.
 */
function placeByNeighbours(
  entries: readonly Entry[],
  homes: Homes,
  target: Target,
): number | undefined {
  const { parameters } = target
  const former = formerParameters(entries, target)
  const isFree = (at: number): boolean =>
    !!parameters[at] && !homes.includes(at) && !wasLeftOut(at, entries, target)
  const looksAlike = (index: number, at: number): boolean =>
    !parameters[at]!.isRest && withMarksFor(entries[index]!, at, target) === entries[index]
  const standsFor = (index: number, at: number): boolean =>
    former ? former[index]?.label === parameters[at]!.name : looksAlike(index, at)
  const removed: number[] = []
  for (const run of runsIn(homes)) {
    const first = (homes[run[0]! - 1] ?? -1) + 1
    const end = homes[run.at(-1)! + 1] ?? parameters.length
    const fillsGap =
      end - first === run.length &&
      run.every((index, step) => isFree(first + step) && standsFor(index, first + step))
    if (fillsGap) run.forEach((index, step) => (homes[index] = first + step))
    else if (isFree(first) || isFree(end - 1)) return run[0]
    else removed.push(...run)
  }
  // With ['src', 'to'] for (to, from), 'src' may be the user's own label for `from`, which has moved.
  // It may also have been renamed, and then the entry's type or default must not be lost.
  const mayStandFor = (index: number, at: number): boolean => {
    const { type, fallback, aliases } = entries[index]!
    return standsFor(index, at) || (!!(type ?? fallback ?? aliases) && looksAlike(index, at))
  }
  return removed.find((index) => parameters.some((_, at) => isFree(at) && mayStandFor(index, at)))
}

/** Whether the list stopped before this parameter when sync last saw it. */
const wasLeftOut = (at: number, entries: readonly Entry[], target: Target): boolean =>
  !!formerParameters(entries, target)
    ?.slice(entries.length)
    .some(({ label }) => label === target.parameters[at]?.name)

/** The indexes of the entries with no home, grouped where they stand side by side. */
function runsIn(homes: Homes): number[][] {
  const runs: number[][] = []
  homes.forEach((home, index) => {
    if (home !== undefined) return
    if (runs.at(-1)?.at(-1) === index - 1) runs.at(-1)!.push(index)
    else runs.push([index])
  })
  return runs
}

/** A mended list takes in every parameter, but for the last ones that are known to be left out. */
function lengthOf(entries: readonly Entry[], homes: Homes, target: Target): number {
  const { parameters, recorded } = target
  const lastNeeded = parameters.findLastIndex(
    ({ optional, isRest }, at) => homes.includes(at) || (!optional && !isRest),
  )
  const firstLeftOut = parameters.findIndex(
    (_, at) => at > lastNeeded && (!recorded[at] || wasLeftOut(at, entries, target)),
  )
  return firstLeftOut < 0 ? parameters.length : firstLeftOut
}

const [BEFORE_SLASH, BETWEEN, AFTER_STAR] = [0, 1, 2]

/** Each entry stays on its side of the markers. A new one goes between them, where it can. */
function withMarkers(list: readonly Realigned[], entries: readonly Entry[]): Realigned[] | Doubt {
  const slash = entries.findIndex(({ after }) => after === '/')
  const star = entries.findIndex(({ before }) => before === '*')
  const zoneOf = (index: number): number =>
    index <= slash ? BEFORE_SLASH : star >= 0 && index >= star ? AFTER_STAR : BETWEEN
  const known = list.map(({ from }) => (from === undefined ? undefined : zoneOf(from)))
  const zones = known.map((zone, at) => {
    if (zone !== undefined) return zone
    if (known.slice(at).includes(BEFORE_SLASH)) return BEFORE_SLASH
    return known.slice(0, at).includes(AFTER_STAR) ? AFTER_STAR : BETWEEN
  })
  if (zones.some((zone, at) => zone < (zones[at - 1] ?? zone))) {
    return { reason: `a parameter has moved past a '/' or a '*'` }
  }
  return list.map(({ entry, from }, at) => ({
    entry: {
      ...entry,
      before: at === zones.indexOf(AFTER_STAR) ? '*' : '',
      after: at === zones.lastIndexOf(BEFORE_SLASH) ? '/' : '',
    },
    from,
  }))
}
