import { after, start } from './named-counter.js'
import { grid, keep, kwPoint, Point, tuple } from './named.js'

export const numbers: number[] = [after({ steps: start }), kwPoint(Point({ x: 1 })).shift({ by: 1 })]
export const results: [string[], { a: number }[], [number, string], string] =
  [keep('a'), keep({ a: 1 }, {}), tuple(1, 'a'), Point.origin]

// @ts-expect-error it would be read as the names
keep({ a: 1 })
// @ts-expect-error so would this
tuple(1, { a: 1 })
// @ts-expect-error a name is misspelt
grid({ colums: 1 })
