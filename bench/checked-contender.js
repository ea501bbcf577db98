// Times one side of one case in a process of its own, and prints nanoseconds per call.
import { pathToFileURL } from 'node:url'
import * as t from 'io-ts'
import { invoke } from 'keywise/fp'

const [folder, name, side] = process.argv.slice(2)
const shop = await import(pathToFileURL(`${folder}/shop.js`))
const named = await import(pathToFileURL(`${folder}/named.js`))

const Line = t.type({ sku: t.string, qty: t.number })
const Tree = t.recursion('Tree', () => t.type({ size: t.number, kids: t.array(Tree) }))
const IsoDate = new t.Type(
  'IsoDate',
  (value) => value instanceof Date,
  (text, context) => {
    const date = new Date(typeof text === 'string' ? text : NaN)
    return Number.isNaN(date.getTime()) ? t.failure(text, context) : t.success(date)
  },
  (date) => date.toISOString(),
)

const linesOf = (n, more) => ['a', 'b', 'c'].map((sku) => ({ sku, qty: n, ...more }))
const treeOf = (size, depth) => ({
  size,
  kids: depth ? [1, 2].map((n) => treeOf(n, depth - 1)) : [],
})

/** For each case: the wrapper, the codec and the call that one would write by hand, and an input. */
const CASES = {
  'four numbers': [
    named.volume,
    t.type({ width: t.number, height: t.number, depth: t.number, scale: t.number }),
    ({ width, height, depth, scale }) => shop.volume(width, height, depth, scale),
    (n) => ({ width: n, height: 2, depth: 3, scale: 4 }),
  ],
  'an order of three lines': [
    named.place,
    t.type({
      shop: t.string,
      lines: t.array(Line),
      delivery: t.keyof({ post: null, pickup: null }),
    }),
    (input) => shop.place(input.shop, input.lines, input.delivery),
    (n) => ({ shop: 'tea', lines: linesOf(n), delivery: 'post' }),
  ],
  'with a date and fields to drop': [
    named.ship,
    t.type({ lines: t.array(t.exact(Line)), day: IsoDate }),
    ({ lines, day }) => shop.ship(lines, day),
    (n) => ({ lines: linesOf(n, { admin: true }), day: new Date(n * 1e9).toISOString() }),
  ],
  'a tree of 15 nodes': [
    named.measure,
    t.type({ tree: Tree }),
    ({ tree }) => shop.measure(tree),
    (n) => ({ tree: treeOf(n, 3) }),
  ],
}

/** Returns a function that makes 64 calls, with inputs that came from JSON. */
function runnerOf([wrapper, codec, call, inputOf], isKeywise) {
  const inputs = Array.from({ length: 64 }, (_, n) => JSON.parse(JSON.stringify(inputOf(n))))
  const run = isKeywise
    ? (input) => invoke(wrapper, input).right
    : (input) => call(codec.decode(input).right)
  return () => inputs.reduce((sum, input) => sum + run(input), 0)
}

// A server has many endpoints, which spoils what V8 learns about the code that they share.
for (const each of Object.values(CASES)) {
  const warm = runnerOf(each, side === 'keywise')
  for (let round = 0; round < 300; round++) warm()
}

const run = runnerOf(CASES[name], side === 'keywise')
let sum
const samples = Array.from({ length: 300 }, () => {
  const start = performance.now()
  for (let round = 0; round < 10; round++) sum = run()
  return performance.now() - start
})
if (sum !== runnerOf(CASES[name], side !== 'keywise')())
  throw new Error(`${name} gave a wrong result`)
// Other work on the machine only ever adds time, so the fastest sample is the truest.
console.log((Math.min(...samples) * 1e6) / 640)
