import type { Fault } from '../../runtime-types/fault.js'
import { isObject, isPlainObject } from '../../support/objects.js'
import { readIsoDate } from '../decoding/iso-date.js'
import { type Decoder, Refusal } from '../decoding/refusal.js'
import { itemsByIndex, LONG_LIST } from './index-keys.js'

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i
const INTEGER = /^[+-]?\d+$/

/** A validator that stops at its first fault needs a round for each text. */
const MAX_ROUNDS = 50

/** What forms send for a checkbox, beside `true` and `false`. */
export const CHECKBOX: ReadonlyMap<string, boolean> = new Map([
  ['on', true],
  ['off', false],
  ['1', true],
  ['0', false],
])

/** What else a text may stand for, likeliest first. */
function otherReadings(text: string, isEager: boolean): unknown[] {
  if (text === 'true' || text === 'false') return [text === 'true']
  const others = DECIMAL.test(text) ? numbersIn(text) : [readIsoDate(text)]
  return [...others, isEager ? CHECKBOX.get(text) : undefined].filter(
    (reading) => reading !== undefined,
  )
}

function numbersIn(text: string): unknown[] {
  const number = Number(text)
  const numbers = Number.isFinite(number) ? [number] : []
  if (!INTEGER.test(text)) return numbers
  // An id that a number would round is no number.
  const integer = BigInt(text)
  return [...numbers.filter((each) => BigInt(each) === integer), integer]
}

/** A part of a value that has several readings, and the one that is being tried. */
class Doubt {
  private others: unknown[] | undefined

  constructor(
    public reading: unknown,
    private readonly findOthers: () => unknown[],
  ) {}

  /** Moves on to the next reading, if there is one. */
  advance(): boolean {
    this.others ??= this.findOthers()
    if (!this.others.length) return false
    this.reading = this.others.shift()
    return true
  }
}

/** Copies an array or a plain object with each part changed. Anything else stays as it is. */
function mapParts(value: unknown, change: (part: unknown, isField: boolean) => unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => change(item, false))
  if (!isPlainObject(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, change(field, true)]))
}

/** A copy with a `Doubt` for each text, and for each object that may be a long list. */
function toTemplate(value: unknown, isEager: boolean, isField = false): unknown {
  if (typeof value === 'string') {
    return new Doubt(value, () => {
      const others = otherReadings(value, isEager)
      // A field may also be an array of one.
      return isField ? [...others, ...[value, ...others].map((item) => [item])] : others
    })
  }
  const copy = mapParts(value, (part, isField) => toTemplate(part, isEager, isField))
  const items = itemsByIndex(copy, isEager ? 1 : LONG_LIST)
  return items ? new Doubt(copy, () => [items]) : copy
}

const readingOf = (part: unknown): unknown => (part instanceof Doubt ? part.reading : part)

const fillIn = (template: unknown): unknown => mapParts(readingOf(template), fillIn)

/** The part at a path. A path that leads into the reading of a text ends at that text. */
function partAt(template: unknown, path: readonly PropertyKey[]): unknown {
  let part = template
  for (const key of path) {
    const holder = readingOf(part)
    const inner = isObject(holder) && Object.hasOwn(holder, key) ? holder[key] : undefined
    if (part instanceof Doubt && !holdsDoubt(inner)) break
    part = inner
  }
  return part
}

const holdsDoubt = (part: unknown): boolean =>
  part instanceof Doubt || Array.isArray(part) || isPlainObject(part)

/** Gives the parts that are blamed their next reading. Returns whether any has one. */
function advanceBlamed(template: unknown, faults: readonly Fault[]): boolean {
  const parts = [
    ...new Set(faults.length ? faults.map(({ path }) => partAt(template, path)) : [template]),
  ]
  const advance = (doubts: Iterable<Doubt>): boolean =>
    [...doubts].filter((doubt) => doubt.advance()).length > 0
  if (advance(parts.filter((part) => part instanceof Doubt))) return true

  // A union blames a whole array or object, and not the text in it.
  const inside = new Set<Doubt>()
  const collect = (part: unknown): unknown => {
    if (part instanceof Doubt) inside.add(part)
    return mapParts(readingOf(part), collect)
  }
  parts.forEach(collect)
  return advance(inside)
}

/**
 * Makes a decoder try each text that it refuses as a number, a bigint, a boolean or a date. An eager
 * one also tries a checkbox's text, and a short list with index keys.
 */
export const readingText =
  (decode: Decoder, isEager: boolean): Decoder =>
  (value) => {
    let answer = decode(value)
    if (!(answer instanceof Refusal)) return answer
    const attempts = [answer.faults()]
    try {
      const template = toTemplate(value, isEager)
      while (attempts.length < MAX_ROUNDS && advanceBlamed(template, attempts.at(-1)!)) {
        answer = decode(fillIn(template))
        if (!(answer instanceof Refusal)) return answer
        attempts.push(answer.faults())
      }
    } catch (error) {
      // Data nested past the stack stays refused.
      if (!(error instanceof RangeError)) throw error
    }
    return new Refusal(() => closestFaults(attempts))
  }

const placeOf = ({ path }: Fault): string => JSON.stringify(path.map(String))

/**
 * The faults of the reading that came closest, with the most that any reading learnt of each place:
 * `10` is refused as text for being no number, and as a number for being over 9.
 */
function closestFaults(attempts: readonly (readonly Fault[])[]): Fault[] {
  const byPlace = attempts.map((faults) => new Map(faults.map((fault) => [placeOf(fault), fault])))
  const depth = ([first]: Map<string, Fault>): number => first?.[1].path.length ?? 0
  const [closest] = byPlace.sort((one, other) => one.size - other.size || depth(other) - depth(one))
  const wants = new Map([...closest!.keys()].map((place) => [place, new Set<string>()]))
  for (const fault of attempts.flat()) wants.get(placeOf(fault))?.add(fault.wanted)
  return [...closest!].map(([place, { path }]) => {
    const all = [...wants.get(place)!]
    const fullest = all.filter((text) => !all.some((more) => more !== text && more.includes(text)))
    return { path, wanted: fullest.join(', ') }
  })
}
