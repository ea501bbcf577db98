import { printable, quote } from '../errors/safe-text.js'

/** One bad part of a value. It is made from the type alone, so it never holds the value. */
export interface Fault {
  /** The keys that lead to the part. */
  readonly path: readonly PropertyKey[]
  /** What the type wants there, such as `number, at most 9`. */
  readonly wanted: string
}

/** A refusal names no more bad parts than this. */
export const MAX_FAULTS = 20

/** Unknown keys and unions within unions would otherwise make a text as long as the data. */
export const MAX_WANTED_LENGTH = 500

export const placeOf = (path: Fault['path']): string => path.map(String).join('.')

const listFaults = (faults: readonly Fault[]): string =>
  faults
    .slice(0, MAX_FAULTS)
    .map(({ path, wanted }) => (path.length ? `${quote(placeOf(path))} (${wanted})` : wanted))
    .join(', ')

/** Says what to pass for the type `name`, such as `Pass a valid number, at most 9.` */
export function adviseOn(name: string, faults: readonly Fault[]): string {
  const shown = printable(name)
  const list = listFaults(faults)
  const isNamed = `${list},`.startsWith(`${shown},`)
  return `Pass a valid ${isNamed ? list : list ? `${shown} (${list})` : shown}.`
}

/** Says what is wrong with a value of the kind `got`, and what to pass instead. */
export const describeFaults = (name: string, got: string, faults: readonly Fault[]): string =>
  faults.some(({ path }) => path.length)
    ? `is wrong at ${listFaults(faults)}. ${adviseOn(name, [])}`
    : `got ${got}. ${adviseOn(name, faults)}`
