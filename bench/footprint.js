// What keywise costs before any call is hot: bytes, import time, wrapping time and heap.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { inTurns, runOnce } from './process.js'
import { buildRelease, RELEASES } from './releases.js'
import { median, printTable, TARGET_HEADER, targetRow } from './report.js'

const WRAPPERS = 5000

function gzippedBytes(contents) {
  const stdin = { contents, resolveDir: process.cwd() }
  const { outputFiles } = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  })
  return gzipSync(outputFiles[0].contents).length
}

const printedBy = (code) =>
  Number(runOnce(['--expose-gc', '--input-type=module', '--eval', code]).stdout)

/** The median of what a module prints, over several processes. */
const measure = (code) => median(Array.from({ length: 7 }, () => printedBy(code)))

function importTimes(...packages) {
  const timer = (name) => () =>
    printedBy(
      `const start = performance.now(); await import('${name}'); console.log(performance.now() - start)`,
    )
  return inTurns(packages.map(timer), 21).map(median)
}

/** Milliseconds for a chain of `partial` calls on a rest parameter. */
const chainTime = (length) =>
  measure(`import { kw } from 'keywise'
    let f = kw((...items) => items.length)
    const start = performance.now()
    for (let count = 0; count < ${length}; count++) f = f.partial(1)
    if (f() !== ${length}) throw new Error('wrong')
    console.log(performance.now() - start)`)

/** A module that wraps distinct functions, calls each `calls` times, and prints `result` for one. */
const wrapping = (list, calls, result, entry = 'keywise') =>
  `import { kw } from '${entry}'
    const functions = Array.from({ length: ${WRAPPERS} }, (_, id) => new Function('a, b, c = 1, d = 2', 'return a + b + c + d + ' + id))
    gc()
    const [start, heap] = [performance.now(), process.memoryUsage().heapUsed]
    globalThis.kept = functions.map((fn, id) => {
      const f = kw(fn, ${list})
      for (let call = 0; call < ${calls}; call++) if (f({ b: 1, a: call }) !== id + call + 4) throw new Error('wrong')
      return f
    })
    const microseconds = (performance.now() - start) * 1000
    gc()
    const bytes = process.memoryUsage().heapUsed - heap
    console.log(${result} / ${WRAPPERS})`

const perWrapper = (...settings) => measure(wrapping(...settings))

/** The time of `kw()` and a first call, against that of the latest release. The two take turns. */
function againstRelease(lists) {
  const parent = mkdtempSync(join(tmpdir(), 'keywise-release-'))
  try {
    const release = pathToFileURL(`${buildRelease(RELEASES.latest, parent)}/dist/esm/index.js`)
    const ratio = (list) =>
      printedBy(wrapping(list, 1, 'microseconds')) /
      printedBy(wrapping(list, 1, 'microseconds', release))
    return lists.map((list) => median(Array.from({ length: 11 }, () => ratio(list))))
  } finally {
    rmSync(parent, { recursive: true })
  }
}

const LIST = "['a', 'b', 'c?', 'd?']"

const [main, jitless, ioTs] = importTimes('keywise', 'keywise/jitless', 'io-ts')

printTable(
  'Start-up',
  ['', 'measured'],
  [
    ['import keywise', `${main.toFixed(0)} ms`],
    ['import keywise/jitless', `${jitless.toFixed(0)} ms`],
    ['import io-ts', `${ioTs.toFixed(0)} ms`],
    ...[1000, 10_000].map((length) => [
      `${length} chained partials`,
      `${chainTime(length).toFixed(0)} ms`,
    ]),
    [
      'kw() and the first call, with a list',
      `${perWrapper(LIST, 1, 'microseconds').toFixed(0)} µs`,
    ],
    [
      'kw() and the first call, names from source',
      `${perWrapper(undefined, 1, 'microseconds').toFixed(0)} µs`,
    ],
    [
      'kw() and 101 calls, with code generation',
      `${perWrapper(LIST, 101, 'microseconds').toFixed(0)} µs`,
    ],
    ['heap per wrapper, hot', `${perWrapper(LIST, 101, 'bytes').toFixed(0)} bytes`],
  ],
)
const [withList, fromSource] = againstRelease([LIST, undefined])
printTable('kw() and the first call', TARGET_HEADER, [
  targetRow(`time against ${RELEASES.latest}, with a list`, withList, 0.75),
  targetRow(`time against ${RELEASES.latest}, names from source`, fromSource, 0.75),
  targetRow('heap bytes, with a list', Math.round(perWrapper(LIST, 1, 'bytes')), 3300),
  targetRow('heap bytes, names from source', Math.round(perWrapper(undefined, 1, 'bytes')), 3300),
])
printTable('Import time', TARGET_HEADER, [targetRow('keywise / io-ts', main / ioTs, 0.75)])
printTable('Bundle bytes, minified and gzipped, with dependencies', TARGET_HEADER, [
  targetRow('{ kw, brand }', gzippedBytes("export { kw, brand } from 'keywise'"), 19_500),
  targetRow('the whole main entry', gzippedBytes("export * from 'keywise'"), 26_000),
])
