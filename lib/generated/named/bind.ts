// A binder for calls that have nothing but names. It stands apart from the general one so that a bundle
// needs only 3 KB, and seeded tests hold the two to the same answers.
import { explainUnknownName } from '../../binding/suggest.js'
import { errorOf, KwError, type Problem, type ProblemCode } from '../../errors/kw-error.js'
import {
  itemise,
  MAX_PROBLEMS,
  MAX_VALUES,
  notCalled,
  TOO_MANY_VALUES,
} from '../../errors/refusals.js'
import { printable, quote } from '../../errors/safe-text.js'
import { splitLabel } from '../../signature/list/label.js'
import type { MarkedEntry, StoredEntry, StoredLists } from '../../signature/stored-entry.js'

/** The names of a call, with their values. */
export type Given = ReadonlyMap<string, unknown>

/** How one list fares with a call. */
export interface Attempt {
  /** The arguments for the function. */
  readonly values: unknown[]
  /** The same as code, such as `value1,undefined,...value0`, which numbers the call's values. */
  readonly code: string
  /** Of several lists that fit, the one with the least is called. */
  readonly strain: number
  readonly problems: Problem[]
  readonly signature: string
}

type Slot = MarkedEntry & ReturnType<typeof splitLabel>

/** Each kind outweighs those above it. */
const enum Strain {
  /** An overload that takes the array as one argument is the plainer reading. */
  RestByName = 1,
  /** A direct call would mean the overload that it need not pad with `undefined`. */
  SkippedPosition = 2,
  /** `undefined` under another overload's name counts as left out, if no better list fits. */
  DroppedName = 4,
}

function toSlot(entry: StoredEntry): Slot {
  const marks = typeof entry === 'string' ? { label: entry } : entry
  return { __proto__: null, ...marks, ...splitLabel(marks.label) } as Slot
}

/** Returns the attempt of the list that fits best, or refuses the call. */
export function bindNames({ name, lists }: StoredLists, given: Given): Attempt {
  const overloads = lists.map((list) => list.map(toSlot))
  const attempts = overloads.map((slots) => tryList(name, slots, overloads.flat(), given))
  const least = Math.min(...attempts.map(({ strain }) => strain))
  const best = attempts.filter(({ strain }) => strain === least)
  const { problems, code } = best[0]!
  if (!problems.length && best.every((other) => other.code === code)) return best[0]!

  const start = notCalled(name)
  const reasons = best.map((each) => each.problems.slice(0, MAX_PROBLEMS))
  const details = best
    .map((each, at) => `\n  Signature: ${each.signature}${itemise(reasons[at]!)}`)
    .join('')
  if (!problems.length) {
    const fix = 'Add a name that only one takes, or call the original.'
    throw errorOf('ambiguous', `${start} several overloads fit. ${fix}${details}`)
  }
  if (best.length > 1)
    throw errorOf('no-overload', `${start} no overload fits.${details}`, { reasons })
  throw new KwError(start + details, reasons[0], problems.length - reasons[0]!.length)
}

function tryList(
  fnName: string,
  slots: readonly Slot[],
  all: readonly Slot[],
  given: Given,
): Attempt {
  const problems: Problem[] = []
  const report = (code: ProblemCode, parameter: string, text: string): unknown =>
    problems.push({ code, parameter, message: `${quote(parameter)} ${text}` })
  const labels = slots.map(({ name }) => name)
  let strain = 0

  for (const [key, value] of given) {
    const slot = slots[labels.indexOf(key)]
    const isArray = Array.isArray(value)
    if (!slot) {
      if (value === undefined && all.some(({ name }) => name === key)) strain += Strain.DroppedName
      else problems.push(explainUnknownName(labels, key))
    } else if (
      value === undefined ? slot.refusesUndefined : isArray ? slot.refusesArray : slot.prefix
    ) {
      report(
        'type',
        key,
        slot.prefix ? 'is no array. Pass an array.' : 'has a value for another overload.',
      )
    } else if (slot.prefix && isArray) {
      strain += Strain.RestByName
      if (value.length > MAX_VALUES) problems.push({ code: 'limit', message: TOO_MANY_VALUES })
    }
  }

  let values: unknown[] = []
  const code: string[] = []
  let skipped = 0
  for (const { name, prefix, isOptional } of slots) {
    const value = given.get(name)
    if (prefix ? !(value as unknown[] | undefined)?.length : isOptional && value === undefined) {
      if (!prefix) skipped++
    } else if (given.has(name)) {
      for (; skipped; skipped--) {
        values.push(undefined)
        code.push('undefined')
        strain |= Strain.SkippedPosition
      }
      values = values.concat(prefix ? value : [value])
      code.push(`${prefix}value${[...given.keys()].indexOf(name)}`)
    } else report('missing', name, 'is missing. Pass it by name.')
  }

  const signature = `${printable(fnName)}({ ${slots.map(({ label }) => label).join(', ')} })`
  return {
    values,
    code: code.join(),
    strain: problems.length ? Infinity : strain,
    problems,
    signature,
  }
}
