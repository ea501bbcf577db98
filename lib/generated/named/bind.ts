// A binder for calls that have nothing but names. It is apart from the general one so that a bundle
// needs 3 KB, and seeded tests hold the two to the same answers.
import { explainUnknownName } from '../../binding/suggest.js'
import type { Problem, ProblemCode } from '../../errors/kw-error.js'
import {
  listProblems,
  MAX_PROBLEMS,
  MAX_VALUES,
  refuseAll,
  refuseSeveral,
  tooManyValues,
} from '../../errors/refusals.js'
import { printable, quote } from '../../errors/safe-text.js'
import { splitLabel } from '../../signature/list/label.js'
import type { StoredEntry, StoredLists } from '../../signature/stored-entry.js'
import { areSame } from '../../support/objects.js'

/** One parameter. */
export type Slot = ReturnType<typeof toSlot>

/** The names of a call, with their values. */
export type Given = ReadonlyMap<string, unknown>

/** For each argument of the function, the parameter that supplies it. A skipped one has none. */
export type Layout = readonly (Slot | undefined)[]

/** How one list fares with a call. */
interface Attempt {
  readonly signature: string
  readonly problems: readonly Problem[]
  readonly layout: Layout
  /** Of several lists that fit, the one with the least is called. */
  readonly strain: number
}

function toSlot(entry: StoredEntry): Exclude<StoredEntry, string> & ReturnType<typeof splitLabel> {
  const marks = typeof entry === 'string' ? { label: entry } : entry
  return { refusesUndefined: false, refusesArray: false, ...marks, ...splitLabel(marks.label) }
}

export const valuesOf = (layout: Layout, given: Given): unknown[] =>
  layout.flatMap((slot) =>
    slot?.prefix ? [...(given.get(slot.name) as unknown[])] : [slot && given.get(slot.name)],
  )

/** Returns the layouts that fit best, which all make the same call, or refuses the call. */
export function bindNames(name: string, lists: readonly Slot[][], given: Given): Layout[] {
  const attempts = lists.map((slots) => attempt(name, slots, lists.flat(), given))
  const fitting = attempts.filter(({ problems }) => !problems.length)
  const least = Math.min(...fitting.map(({ strain }) => strain))
  const best = fitting.filter(({ strain }) => strain === least)
  if (!best.length) refuseCall(name, attempts)
  const [first, ...others] = best.map(({ layout }) => valuesOf(layout, given))
  if (!others.every((other) => areSame(other, first!))) {
    refuseSeveral(name, signaturesOf(best), 'Add a name that only one takes, or call the original')
  }
  return best.map(({ layout }) => layout)
}

export const toSlots = ({ lists }: StoredLists): Slot[][] => lists.map((list) => list.map(toSlot))

const signaturesOf = (attempts: readonly Attempt[]): string[] =>
  attempts.map(({ signature }) => signature)

function refuseCall(name: string, attempts: readonly Attempt[]): never {
  const reasons = attempts.map(({ problems }) => problems.slice(0, MAX_PROBLEMS))
  if (attempts.length > 1) refuseAll(name, signaturesOf(attempts), reasons)
  const { problems, signature } = attempts[0]!
  throw listProblems(name, reasons[0]!, problems.length, signature)
}

function attempt(
  name: string,
  slots: readonly Slot[],
  all: readonly Slot[],
  given: Given,
): Attempt {
  const problems: Problem[] = []
  const report = (code: ProblemCode, parameter: string, text: string): unknown =>
    problems.push({ code, parameter, message: `${quote(parameter)} ${text}` })
  const labels = slots.map((slot) => slot.name)
  let strain = 0

  for (const [key, value] of given) {
    const slot = slots[labels.indexOf(key)]
    const isArray = Array.isArray(value)
    if (!slot) {
      // `undefined` under another overload's name counts as left out, if no better list fits.
      if (value === undefined && all.some((other) => other.name === key)) strain += 4
      else problems.push(explainUnknownName(labels, key))
    } else if (!slot.prefix) {
      const isRefused = isArray ? slot.refusesArray : value === undefined && slot.refusesUndefined
      if (isRefused) report('type', key, 'has a value for another overload.')
    } else if (isArray) {
      // An array parameter of this name would be the plainer reading.
      strain += 1
      if (value.length > MAX_VALUES) problems.push(tooManyValues())
    } else if (value !== undefined) report('type', key, 'is no array. Pass an array.')
  }

  const layout: (Slot | undefined)[] = []
  for (const slot of slots) {
    const value = given.get(slot.name)
    if (slot.prefix) {
      if ((value as unknown[] | undefined)?.length) layout.push(slot)
    } else if (slot.isOptional) layout.push(value === undefined ? undefined : slot)
    else if (given.has(slot.name)) layout.push(slot)
    else report('missing', slot.name, 'is missing. Pass it by name.')
  }
  while (layout.length && !layout.at(-1)) layout.pop()
  if (layout.includes(undefined)) strain += 2

  const shown = slots.map(({ label }) => printable(label)).join(', ')
  return { signature: `${printable(name)}({ ${shown} })`, problems, layout, strain }
}
