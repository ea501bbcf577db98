// What reading names from source costs on the worst inputs, at two sizes and under a 512 MB heap.
import { fileURLToPath } from 'node:url'
import { runInThisContext } from 'node:vm'
import { kw } from 'keywise'
import { runOnce } from './process.js'
import { printTable, TARGET_HEADER, targetRow } from './report.js'

const [SMALL, LARGE] = [100_000, 1_000_000]
/** Linear growth is 10 and quadratic 100. The rest is room for the garbage collector. */
const MAX_GROWTH = 25

const inMethod = (code) => `class { m(bond) { ${code} } constructor(width, height) {} }`
const inSubclass = (code) => `class extends Parent { constructor(...args) { ${code} } }`
const inFunction = (code) => `function Make(width, height) { this.width = width; ${code} }`

/** For each input, the piece that is repeated on one line, and where it stands. */
const INPUTS = {
  'keywords as properties': ['bond.yield / 100;', inMethod],
  'generators with no yield': ['(function* () {});', inMethod],
  'regexes after `of`': ['for (const m of /\\(/.exec(bond));', inMethod],
  'regexes after a function': ['function f() {} /[(]/.test(bond);', inMethod],
  'divisions before a bracket': ['bond.new / "[";', inMethod],
  templates: ['`${`${bond / 2}`}`;', inMethod],
  'one-character tokens': ['[{}];', inMethod],
  'one string of escapes': ['\\"', (code) => inMethod(`"${code}"`)],
  'calls of super': ['if (!args) super(...args);', (code) => inSubclass(`super(...args); ${code}`)],
  'uses of this and arguments': ['this.f(void 0, arguments);', inFunction],
}

/** The least CPU time, in milliseconds, that wrapping a new function of this size takes. */
function measure(name, size) {
  const [piece, place] = INPUTS[name]
  const source = place(piece.repeat(size / piece.length))
  const create = runInThisContext(`(Parent) => ${source}`)
  const times = Array.from({ length: 5 }, () => {
    const fn = create(class {})
    const start = process.cpuUsage()
    kw(fn)
    const { user, system } = process.cpuUsage(start)
    return (user + system) / 1000
  })
  return Math.min(...times)
}

/** Each input gets a process of its own, so that its peak memory is its own too. */
function report() {
  const rows = Object.keys(INPUTS).map((name) => {
    const script = fileURLToPath(import.meta.url)
    const { stdout, megabytes } = runOnce(['--max-old-space-size=512', script, '--input', name])
    return { name, megabytes, ...JSON.parse(stdout) }
  })
  printTable(
    'Reading names from source',
    ['', '100 KB, ms', '1 MB, ms', 'peak MB'],
    rows.map(({ name, small, large, megabytes }) => [
      name,
      small.toFixed(1),
      large.toFixed(0),
      megabytes.toFixed(0),
    ]),
  )
  const growth = Math.max(...rows.map(({ small, large }) => large / small))
  printTable('Growth', TARGET_HEADER, [targetRow('ten times the text, worst', growth, MAX_GROWTH)])
}

const [flag, name] = process.argv.slice(2)
if (flag === '--input') {
  console.log(JSON.stringify({ large: measure(name, LARGE), small: measure(name, SMALL) }))
} else report()
