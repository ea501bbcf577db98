import { printable, quote } from '../errors/text.js'

/** One bad part of a value. It is made from the type alone, so it never holds the value. */
export interface Fault {
  /** The keys that lead to the part. */
  readonly path: readonly PropertyKey[]
  /** What the type wants there, such as `number, at most 9`. */
  readonly wanted: string
}

/** A refusal names no more bad parts than this. */
const MAX_FAULTS = 20

/**
 * Says what is wrong with a value of the kind `got`, and what the type `name` wants: for one,
 * `got a number. Pass a valid number (at most 9).`
 */
export function describeFaults(name: string, got: string, faults: readonly Fault[]): string {
  const inside = faults.some(({ path }) => path.length)
  const list = faults
    .slice(0, MAX_FAULTS)
    .map(({ path, wanted }) =>
      path.length ? `${quote(path.map(String).join('.'))} (${wanted})` : wanted,
    )
    .join(', ')
  const detail = !inside && list && list !== printable(name) ? ` (${list})` : ''
  return `${inside ? `is wrong at ${list}` : `got ${got}`}. Pass a valid ${printable(name)}${detail}.`
}
