// A checked `invoke`, against io-ts's own `decode` of the same object followed by the call.
import { generate } from './coverage-process.js'
import { fastestOf, writeProject } from './process.js'
import { printTable, TARGET_HEADER, targetRow } from './report.js'

const CASES = [
  'four numbers',
  'an order of three lines',
  'with a date and fields to drop',
  'a tree of 15 nodes',
]

const folder = writeProject('checked-costs', {
  'shop.js': `
    /** @typedef {{ sku: string, qty: number }} Line */
    /** @typedef {{ size: number, kids: Tree[] }} Tree */
    /** @param {number} width @param {number} height @param {number} depth @param {number} scale */
    export const volume = (width, height, depth, scale) => width * height * depth * scale
    /** @param {string} shop @param {Line[]} lines @param {'post' | 'pickup'} delivery */
    export const place = (shop, lines, delivery) => shop.length + lines[0].qty + delivery.length
    /** @param {Line[]} lines @param {Date} day */
    export const ship = (lines, day) => Object.keys(lines[0]).length + day.getUTCDate()
    /** @param {Tree} tree */
    export const measure = (tree) => tree.size`,
})
await generate(folder, './shop.js', '--checked', '--out', 'named.js')

const costs = CASES.map((name) => [
  name,
  ...fastestOf(
    ['keywise', 'io-ts'].map((side) => ['bench/checked-contender.js', folder, name, side]),
  ),
])

printTable(
  'Nanoseconds per call with outside data',
  ['', 'checked invoke', 'decode and call'],
  costs.map(([name, ...times]) => [name, ...times.map((each) => each.toFixed(0))]),
)
printTable(
  'Ratios',
  TARGET_HEADER,
  costs.map(([name, ours, theirs]) => targetRow(name, ours / theirs, 1.5)),
)
