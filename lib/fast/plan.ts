import { MAX_VALUES } from '../binding/binding.js'
import { collects, namesOf, type Parameter, type Signature } from '../signature/signature.js'
import type { Dictionary } from '../support/objects.js'
import { TAG } from '../support/tags.js'

/** Stands for a required value that is not there. It looks tagged, so no check lets it through. */
export const ABSENT: object = Object.create({ [TAG]: 1 })

/** How the closures of `keywise/jitless` read a names object, whatever its keys. */
export interface Plan {
  /** The parameters that a plain name can still fill after the route's steps. */
  readonly open: readonly Parameter[]
  /** The arguments of the function before any is given: `ABSENT`, or `undefined` if optional. */
  readonly blank: readonly unknown[]
  /** A copy of `blank` with the named values in place, unchecked. Any oddity gives `undefined`. */
  readonly gather: (names: Dictionary) => unknown[] | undefined
}

/** Plans for a call whose values fill the parameters with the indexes `filled`. */
export function planNames(signature: Signature, filled: readonly number[]): Plan {
  const { parameters, names, options } = signature
  const open = parameters.filter(
    (other) =>
      !collects(other) &&
      !filled.includes(other.index) &&
      names.get(namesOf(other).at(0)!)?.length === 1,
  )

  const blank = parameters
    .filter((other) => !collects(other))
    .map(({ optional }) => (optional ? undefined : ABSENT))
  // A name that no open parameter takes has the index -1.
  const indexes = new Map(
    parameters.flatMap((other) =>
      namesOf(other).map((name) => [name, open.includes(other) ? other.index : -1]),
    ),
  )
  // A call site gives its keys in the same order each time, so each position remembers its last.
  const lastKeys = Array<string>(indexes.size + 1).fill('')
  const lastIndexes = lastKeys.map(() => -1)
  const ignores = options.unknown === 'ignore'
  const hasAliases = open.some(({ aliases }) => aliases.length)
  const { ordered } = options
  const start = ordered ? Math.max(0, ...filled) : 0

  const gather = (given: Dictionary): unknown[] | undefined => {
    const values: unknown[] = blank.slice()
    let least = start
    let count = 0
    let position = 0
    for (const key in given) {
      // V8 makes this free inside `for…in`, but only when it is spelt out.
      if (!Object.prototype.hasOwnProperty.call(given, key)) continue
      if (++count > MAX_VALUES) return undefined
      if (lastKeys[position] !== key) {
        const found = indexes.get(key)
        if (found === undefined) {
          if (ignores) continue
          return undefined
        }
        lastKeys[position] = key
        lastIndexes[position] = found
      }
      const index = lastIndexes[position++]!
      if (index < least || (hasAliases && values[index] !== blank[index])) return undefined
      if (ordered) least = index
      values[index] = given[key]
    }
    return values
  }
  return { open, blank, gather }
}
