// What generated wrappers cost the compiler, a hot call and a bundle, against hand-written code.
import { resolve } from 'node:path'
import { gzipSync } from 'node:zlib'
import { writeFileSync } from 'node:fs'
import { buildSync } from 'esbuild'
import { build } from 'vite'
import { generate } from './coverage-process.js'
import { compare, fastestOf, runOnce, TSC, writeProject } from './process.js'
import { printTable, TARGET_HEADER, targetRow } from './report.js'
import { BASELINE, WRAPPERS } from './types-projects.js'

const ROUNDS = 11

/** The project of `npm run bench -- types`, with a generated file in the place of its options objects. */
async function typeCheckingRatio(flags) {
  const lines = BASELINE.split('\n')
  const functions = lines.filter((line) => line.startsWith('declare function'))
  const calls = lines.filter((line) => /^w\d/.test(line)).map((line) => line.replace('w', 'f'))
  const names = Array.from({ length: WRAPPERS }, (_, id) => `f${id}`)
  const generated = writeProject('coverage-types', {
    'library.d.ts': functions.map((line) => `export ${line}`).join('\n'),
    'index.ts': [`import { ${names} } from './named.js'`, ...calls].join('\n'),
  })
  await generate(generated, './library.d.ts', ...flags, '--out', 'named.ts')
  const byHand = writeProject('coverage-types-by-hand', { 'index.ts': BASELINE })
  const [ours, theirs] = compare(
    [generated, byHand].map((folder) => () => runOnce([TSC, '--noEmit', '-p', folder])),
    ROUNDS,
  )
  return ours.seconds / theirs.seconds
}

const LIBRARY = `export function volume(width, height, depth = 2, scale = 1) {
  return width + 3 * height + 5 * depth + 7 * scale
}
export function span(first, second, third) {
  return third === undefined ? first + (second ?? 0) : first + 3 * second + 10 + 7 * third
}`
const TYPINGS = `export function volume(width: number, height: number, depth?: number, scale?: number): number
export function span(size: number): number
export function span(height: number, scale: number): number
export function span(width: number, height: number, scale: number): number`

async function callRatios(flags) {
  const folder = writeProject('coverage-calls', { 'library.js': LIBRARY, 'library.d.ts': TYPINGS })
  await generate(folder, './library.js', ...flags, '--out', 'named.js')
  const [volume, volumeByHand, span, spanByHand] = fastestOf(
    ['volume', 'volume, by hand', 'span', 'span, by hand'].map((contender) => [
      'bench/coverage-contender.js',
      resolve(folder),
      contender,
      ...flags,
    ]),
  )
  return [volume / volumeByHand, span / spanByHand]
}

const BUNDLERS = {
  esbuild: (entry) =>
    buildSync({ entryPoints: [entry], bundle: true, minify: true, format: 'esm', write: false })
      .outputFiles[0].text,
  async Vite(entry) {
    const options = { write: false, rolldownOptions: { input: entry } }
    const { output } = await build({ configFile: false, logLevel: 'error', build: options })
    return output[0].code
  },
}

/** One wrapper of date-fns against the plain function, and then against a file with no others. */
async function bundleRows(flags, limit) {
  const folder = writeProject('coverage-bytes', {})
  await generate(folder, 'date-fns', ...flags, '--out', 'all.js')
  await generate(folder, 'date-fns', ...flags, '--only', 'addDays', '--out', 'one.js')
  const rows = []
  for (const [bundler, bundle] of Object.entries(BUNDLERS)) {
    const textFrom = (module) => {
      writeFileSync(
        `${folder}/entry.js`,
        `import { addDays } from '${module}'; console.log(addDays)`,
      )
      return bundle(resolve(folder, 'entry.js'))
    }
    const [plain, all, one] = [
      await textFrom('date-fns'),
      await textFrom('./all.js'),
      await textFrom('./one.js'),
    ]
    rows.push(
      targetRow(
        `one wrapper, gzipped bytes, ${bundler}`,
        gzipSync(all).length - gzipSync(plain).length,
        limit,
      ),
      targetRow(`the unused wrappers, bytes, ${bundler}`, all.length - one.length, 0),
    )
  }
  return rows
}

const FORMS = [
  { flags: ['--names-only'], types: 1.1, call: 1.25, overloadedCall: 1.25, bytes: 3_000 },
  { flags: [], types: 1.5, call: 2, overloadedCall: 3, bytes: 10_000 },
]

for (const { flags, types, call, overloadedCall, bytes } of FORMS) {
  const [plain, overloaded] = await callRatios(flags)
  printTable(`The wrappers of generate ${flags}`.trim(), TARGET_HEADER, [
    targetRow('a whole tsc run / options objects', await typeCheckingRatio(flags), types),
    targetRow('a hot call / an adapter', plain, call),
    targetRow('a hot call, the last of three overloads / an adapter', overloaded, overloadedCall),
    ...(await bundleRows(flags, bytes)),
  ])
}
