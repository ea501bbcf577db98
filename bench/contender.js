// Times one scenario in a process of its own, and prints nanoseconds per call.
import { brand, kw, param } from 'keywise'
import { kw as jitless } from 'keywise/jitless'
import { direct, SCENARIOS } from './scenarios.js'

const OTHER_WRAPPERS = 40
const SAMPLE_MILLISECONDS = 2

/** A real program has many wrappers, which spoils what V8 learns about any code that they share. */
function heatOthers(wrap) {
  for (let id = 0; id < OTHER_WRAPPERS; id++) {
    const Tag = brand(`Tag${id}`, Number)
    const [a, b] = [`a${id}`, `b${id}`]
    const f = wrap(new Function('a', 'b', `return a + b + ${id}`), [param(a, Tag), b, 'c?'])
    const args = [`{ ${b}: 1, ${a}: n }`, `Tag(n), { ${b}: 1 }`, 'Tag(n), 1'][id % 3]
    new Function('f', 'Tag', `for (let n = 0; n < 20000; n++) f(${args})`)(f, Tag)
  }
}

const inputs = Int32Array.from({ length: 1024 }, (_, at) => 1 + ((at * 7919) % 1000))

// The contender is a constant of the loop, as an imported function is in a program.
const loopOver = (call) =>
  new Function(
    'call',
    'inputs',
    `return (count) => {
      let sum = 0
      for (let n = 0; n < count; n++) {
        sum = (sum + call(inputs[n & 1023], inputs[(n + 1) & 1023], inputs[(n + 2) & 1023])) | 0
      }
      return sum
    } // ${Math.random()}`,
  )(call, inputs)

const name = process.argv[2]
heatOthers(/jitless|binder/.test(name) ? jitless : kw)
const loop = loopOver(SCENARIOS[name]())

let sum
function time(count) {
  const start = performance.now()
  sum = loop(count)
  return performance.now() - start
}

for (let round = 0; round < 200; round++) time(1000)
const count = Math.ceil((SAMPLE_MILLISECONDS / time(100_000)) * 100_000)
const samples = Array.from({ length: 200 }, () => time(count))
if (sum !== loopOver(direct)(count)) throw new Error(`${name} gave a wrong result`)
// Other work on the machine only ever adds time, so the fastest sample is the truest.
console.log((Math.min(...samples) * 1e6) / count)
