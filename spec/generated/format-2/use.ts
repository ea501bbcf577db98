import { invoke } from 'keywise/fp'
import minus, { plus } from './named-compiled.js'
import { after, start } from './named-counter.js'
import { kwOrders, Orders, total } from './named-orders.js'
import { kwPoint, leaf, pad, Point, range, save } from './named.js'

const point: Point = Point.diagonal({ size: 1 })
export const numbers: number[] = [
  after({ steps: start }),
  kwPoint(point).shift({ by: 1 }),
  minus({ a: plus({ a: 1, b: 2 }), b: minus.twice({ a: 1 }) }),
  kwOrders(new Orders({ shop: 'tea' })).count(),
]
export const results: ['one', 'two', string, string] =
  [range({ max: 1 }), range({ min: 0, max: 1 }), leaf.parent.parent.path({ glue: '/' }), Point.origin]
export const outcome = invoke(total, {})

// @ts-expect-error it takes no positions
save('a')
// @ts-expect-error a string has a length, and is no names object
pad('a')
// @ts-expect-error a name is misspelt
Point.diagonal({ sise: 1 })
