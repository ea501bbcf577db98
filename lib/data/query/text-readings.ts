import type { Fault } from '../../runtime-types/fault.js'
import { type Dictionary, isObject, isPlainObject } from '../../support/objects.js'
import { readIsoDate } from '../../runtime-types/iso-date.js'
import { type Decoder, Refusal } from '../decoding/refusal.js'

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i
const INTEGER = /^[+-]?\d+$/

/** A validator that stops at its first fault needs a round for each text. */
const MAX_ROUNDS = 50

/** What else a text may stand for, likeliest first. */
function otherReadings(text: string): unknown[] {
  if (text === 'true' || text === 'false') return [text === 'true']
  if (!DECIMAL.test(text)) return [readIsoDate(text) ?? []].flat()
  const number = Number(text)
  const numbers = Number.isFinite(number) ? [number] : []
  if (!INTEGER.test(text)) return numbers
  // An id that a number would round is no number.
  const integer = BigInt(text)
  return [...numbers.filter((each) => BigInt(each) === integer), integer]
}

/** One text inside a value, and the reading of it that is being tried. */
class Text {
  private readings: unknown[] | undefined
  reading: unknown

  constructor(
    private readonly text: string,
    private readonly isField: boolean,
  ) {
    this.reading = text
  }

  /** Moves on to the next reading, if there is one. A field may also be an array of one. */
  advance(): boolean {
    if (!this.readings) {
      const others = otherReadings(this.text)
      const lists = this.isField ? [this.text, ...others].map((item) => [item]) : []
      this.readings = [...others, ...lists]
    }
    if (!this.readings.length) return false
    this.reading = this.readings.shift()
    return true
  }
}

/** Copies the arrays and plain objects of a value, with `replace` for everything else. */
function mapLeaves(
  value: unknown,
  replace: (leaf: unknown, isField: boolean) => unknown,
  isField = false,
): unknown {
  if (Array.isArray(value)) return value.map((item) => mapLeaves(item, replace))
  if (!isPlainObject(value)) return replace(value, isField)
  const fields = Object.entries(value).map(([key, field]) => [key, mapLeaves(field, replace, true)])
  return Object.fromEntries(fields)
}

function partAt(template: unknown, path: readonly PropertyKey[]): unknown {
  let part = template
  for (const key of path) {
    if (part instanceof Text) break
    part = isObject(part) && Object.hasOwn(part, key) ? (part as Dictionary)[key] : undefined
  }
  return part
}

/** Gives the texts that are blamed their next reading. Returns whether any has one. */
function advanceBlamed(template: unknown, faults: readonly Fault[]): boolean {
  const parts = new Set(
    faults.length ? faults.map(({ path }) => partAt(template, path)) : [template],
  )
  const blamed = new Set([...parts].filter((part) => part instanceof Text))
  // A union blames a whole array or object, and not the text in it.
  if (!blamed.size) mapLeaves([...parts], (leaf) => leaf instanceof Text && blamed.add(leaf))
  return [...blamed].filter((text) => text.advance()).length > 0
}

/** Makes a decoder try each text that it refuses as a number, a bigint, a boolean or a date. */
export const readingText =
  (decode: Decoder): Decoder =>
  (value) => {
    let answer = decode(value)
    if (!(answer instanceof Refusal)) return answer
    const attempts = [answer.faults()]
    try {
      const template = mapLeaves(value, (leaf, isField) =>
        typeof leaf === 'string' ? new Text(leaf, isField) : leaf,
      )
      while (attempts.length < MAX_ROUNDS && advanceBlamed(template, attempts.at(-1)!)) {
        answer = decode(mapLeaves(template, (leaf) => (leaf instanceof Text ? leaf.reading : leaf)))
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
