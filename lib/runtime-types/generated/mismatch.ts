import { printable, quote } from '../../errors/safe-text.js'
import { isObject } from '../../support/objects.js'
import { type Fault, MAX_WANTED_LENGTH } from '../fault.js'
import { alternativesOf, type Shape } from './shape.js'

export type Part = readonly [key: string | number, Mismatch]

/** Why a value does not have its shape. It is put into words only if the call is refused. */
export class Mismatch {
  /** The number of faults. The member of a union that has the fewest was probably meant. */
  readonly count: number

  constructor(
    readonly shape: Shape,
    readonly value: unknown,
    /** What is wrong inside the value. With none, the value as a whole is of another kind. */
    readonly parts: readonly Part[] = [],
  ) {
    this.count = parts.reduce((sum, [, { count }]) => sum + count, 0) || 1
  }
}

/** Each fault holds its whole path, so a value that is wide and deep has only so many reported. */
const MAX_STEPS = 200_000

export function faultsOf(root: Mismatch, isOutside: boolean): Fault[] {
  const faults: Fault[] = []
  const path: PropertyKey[] = []
  let steps = 0
  function collect({ shape, value, parts }: Mismatch): void {
    if (!parts.length) {
      const [keys, wanted] = wantedOf(shape, value)
      faults.push({ path: [...path, ...keys], wanted: describe(wanted, isOutside) })
      steps += path.length
    }
    for (const [key, part] of parts) {
      if (steps > MAX_STEPS) return
      path.push(key)
      collect(part)
      path.pop()
    }
  }
  collect(root)
  return faults
}

/** An object that no member of a tagged union takes has its fault in the tag. */
function wantedOf(shape: Shape, value: unknown): [keys: string[], wanted: Shape[]] {
  const alternatives = alternativesOf(shape)
  const objects = alternatives.filter(({ kind }) => kind === 'object')
  const isRecord = isObject(value) && !Array.isArray(value)
  for (const { key } of isRecord ? (objects[0]?.tags ?? []) : []) {
    const tags = objects.flatMap((each) => each.tags.find((tag) => tag.key === key)?.shape ?? [])
    const isUnknown = !tags.some(({ codec }) => codec.is((value as Record<string, unknown>)[key]))
    if (tags.length === objects.length && isUnknown) return [[key], tags]
  }
  return [[], alternatives]
}

function describe(alternatives: readonly Shape[], isOutside: boolean): string {
  const names = alternatives.flatMap(({ kind, codec, isMixture }) => {
    if (isMixture && isOutside) return []
    if (kind === 'date' && isOutside) return 'an ISO 8601 string'
    return codec.keys ? Object.keys(codec.keys).map(quote) : printable(codec.name)
  })
  return [...new Set(names)].join(' | ').slice(0, MAX_WANTED_LENGTH)
}
