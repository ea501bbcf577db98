// Times one generated wrapper or its adapter in a process of its own, and prints nanoseconds per call.
import { pathToFileURL } from 'node:url'
import { named as wrapNamed, wrap } from 'keywise/generated'
import { adapter } from './adapters.js'

const OTHER_WRAPPERS = 40
const CALLS = 200_000

const [folder, name, namesOnly] = process.argv.slice(2)
const library = await import(pathToFileURL(`${folder}/library.js`))
const named = await import(pathToFileURL(`${folder}/named.js`))

/** Picks the overload by its names, and rejects unknown and missing ones. */
const overloadAdapter = (fn) => (names) => {
  for (const key in names) {
    if (key !== 'size' && key !== 'width' && key !== 'height' && key !== 'scale')
      throw new TypeError(key)
  }
  const { size, width, height, scale } = names
  if (size !== undefined) return fn(size)
  if (height === undefined || scale === undefined) throw new TypeError('missing')
  return width === undefined ? fn(height, scale) : fn(width, height, scale)
}

const CONTENDERS = {
  ...named,
  'volume, by hand': adapter(library.volume),
  'span, by hand': overloadAdapter(library.span),
}

// A real program has many wrappers, which spoils what V8 learns about any code that they share.
for (let id = 0; id < OTHER_WRAPPERS; id++) {
  const find = () => new Function('a', 'b', `return a + b + ${id}`)
  const stored = { name: 'other', lists: [[`a${id}`, `b${id}`]], find }
  const other = namesOnly ? wrapNamed({ format: 2, ...stored }) : wrap({ format: 1, ...stored })
  new Function('f', `for (let n = 0; n < 20000; n++) f({ b${id}: 1, a${id}: n })`)(other)
}

const inputs = Int32Array.from({ length: 1024 }, (_, at) => 1 + ((at * 7919) % 1000))
const contender = CONTENDERS[name]
const byName = (a, b, c) => contender({ height: b, scale: c, width: a })
const direct = (a, b, c) => library.volume(a, b, undefined, c)

function loop(call, count) {
  let sum = 0
  for (let n = 0; n < count; n++) {
    sum = (sum + call(inputs[n & 1023], inputs[(n + 1) & 1023], inputs[(n + 2) & 1023])) | 0
  }
  return sum
}

function time() {
  const start = performance.now()
  loop(byName, CALLS)
  return performance.now() - start
}

for (let round = 0; round < 200; round++) loop(byName, 1000)
const samples = Array.from({ length: 100 }, time)
if (loop(byName, CALLS) !== loop(direct, CALLS)) throw new Error(`${name} gave a wrong result`)
// Other work on the machine only ever adds time, so the fastest sample is the truest.
console.log((Math.min(...samples) * 1e6) / CALLS)
