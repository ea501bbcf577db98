import type { Problem } from '../errors/kw-error.js'
import { MAX_NAME_LENGTH, quote } from '../errors/safe-text.js'

export function explainUnknownName(labels: Iterable<string>, name: string): Problem {
  const suggestion = closest(name, labels)
  const fix = suggestion
    ? `Did you mean ${quote(suggestion)}?`
    : 'Remove it, or use a name from the signature.'
  const message = `unknown name ${quote(name)}. ${fix}`
  return { code: 'unknown', parameter: name, ...(suggestion && { suggestion }), message }
}

/** The label that `name` is most likely a slip for. */
export function closest(name: string, labels: Iterable<string>): string | undefined {
  // Edit distance is quadratic, and no typo is this long.
  if (name.length > MAX_NAME_LENGTH) return undefined
  let best: string | undefined
  // Swapping two letters costs two edits, which only a name of some length can afford.
  let limit = name.length < 4 ? Math.min(name.length, 2) : Math.max(3, name.length / 3 + 1)
  for (const label of labels) {
    const distance = countEdits(name.toLowerCase(), label.toLowerCase())
    if (distance < limit) [best, limit] = [label, distance]
  }
  return best
}

/** The Levenshtein distance. Even a small library for it would add a twentieth to a generated wrapper. */
function countEdits(from: string, to: string): number {
  // A row holds the edits from the letters read so far to each start of `to`.
  let row = [...Array(to.length + 1).keys()]
  for (const letter of from) {
    const above = row
    row = [above[0]! + 1]
    for (let at = 0; at < to.length; at++) {
      row.push(Math.min(above[at + 1]! + 1, row[at]! + 1, above[at]! + Number(letter !== to[at])))
    }
  }
  return row.at(-1)!
}
