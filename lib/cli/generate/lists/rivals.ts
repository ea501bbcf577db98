import { labelsOf, type List } from './lists.js'
import { isRequired } from '../read/overloads.js'

/** The shortest example of a call that two lists would place differently, such as `(a, { c })`. */
export function findAmbiguousCall(lists: readonly List[]): string | undefined {
  const longest = Math.max(...lists.map(({ length }) => length))
  for (let positions = 0; positions < longest; positions++) {
    for (const [at, first] of lists.entries()) {
      for (const second of lists.slice(at + 1)) {
        const names = findAmbiguousNames(first, second, positions)
        const values = first.slice(0, positions).map(({ label = '_' }) => label)
        if (names) return `(${[...values, `{ ${names.join(', ')} }`].join(', ')})`
      }
    }
  }
  return undefined
}

/** Names that both lists accept after so many positions, one of which they put in different places. */
function findAmbiguousNames(first: List, second: List, positions: number): string[] | undefined {
  const [open, otherOpen] = [first.slice(positions), second.slice(positions)]
  const shared = labelsOf(open).filter((label) => labelsOf(otherOpen).includes(label))
  const required = [...open, ...otherOpen].filter(isRequired).map(({ label }) => label)
  if (!required.every((label) => label !== undefined && shared.includes(label))) return undefined

  const moved = shared.filter((name) => {
    const at = open.findIndex(({ label }) => label === name)
    return otherOpen[at]?.label !== name || otherOpen[at].isRest !== open[at]!.isRest
  })
  if (!moved.length) return undefined
  const culprit = moved.find((name) => required.includes(name)) ?? moved[0]
  return shared.filter((name) => name === culprit || required.includes(name))
}
