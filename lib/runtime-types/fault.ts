import { printable } from '../errors/safe-text.js'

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

/** A path as code would write it after `root`, such as `lines[0].qty`. */
export const placeOf = (path: Fault['path'], root = ''): string =>
  (
    root + path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('')
  ).replace(/^\./, '')

/** Says what to pass for the type `name`, such as `Pass a valid number, at most 9.` */
export function adviseOn(name: string, faults: readonly Fault[]): string {
  const shown = printable(name)
  const list = faults
    .slice(0, MAX_FAULTS)
    .map(({ wanted }) => wanted)
    .join(', ')
  const isNamed = `${list},`.startsWith(`${shown},`)
  return `Pass a valid ${isNamed ? list : list ? `${shown} (${list})` : shown}.`
}

/** Says what is wrong with the value `root`, of the kind `got`, and what to pass instead. */
export function describeFaults(
  name: string,
  got: string,
  faults: readonly Fault[],
  root?: string,
): string {
  if (!faults.some(({ path }) => path.length)) return `got ${got}. ${adviseOn(name, faults)}`
  const parts = faults
    .slice(0, MAX_FAULTS)
    .map(
      ({ path, wanted }) =>
        `at ${printable(placeOf(path, root))}: expected ${wanted || 'another value'}`,
    )
  return `is wrong ${parts.join('; ')}.`
}
