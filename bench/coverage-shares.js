// The share of each API that is usable by name, and the size of its file. A function is usable if its
// wrapper finds it at run time, and each overload, called by name, is typed as the direct call is.
import { measureProject } from './coverage-project.js'
import { printTable, TARGET_HEADER, targetRow } from './report.js'

const olderCompilers = ['typescript-5', 'typescript']
const esm = await measureProject({ type: 'module', namesOnly: true, olderCompilers })
const commonJs = await measureProject({ type: 'commonjs', namesOnly: true })
const mixed = await measureProject({ type: 'module', namesOnly: false })

const membersOf = (apis) => apis.flatMap(({ members }) => members)
const unusable = (apis) => membersOf(apis).flatMap(({ name, isUsable }) => (isUsable ? [] : name))
const shareOf = (apis) => 100 * (1 - unusable(apis).length / membersOf(apis).length)
const percent = (apis) => (membersOf(apis).length ? `${shareOf(apis).toFixed(1)}%` : '')

/** One row for each API, and one for all. `row` gets that part of each project. */
const rowsOf = (projects, row) => [
  ...esm.map(({ title }, at) => [
    title,
    ...row(
      projects.map((apis) => [apis[at]]),
      false,
    ),
  ]),
  ['all', ...row(projects, true)],
]

printTable(
  '--names-only: all with two or more parameters, members included. ES modules on TypeScript 5.9, 6 and 7, CommonJS on 7',
  ['', 'functions', 'ES module', 'CommonJS', 'at least', '', 'not usable'],
  rowsOf([esm, commonJs], (parts, isAll) => {
    const target = isAll ? 98 : 90
    const verdict = parts.every((apis) => shareOf(apis) >= target) ? 'met' : 'MISSED'
    const names = isAll ? '' : [...new Set(parts.flatMap(unusable))].join(' ')
    return [membersOf(parts[0]).length, ...parts.map(percent), `${target}%`, verdict, names]
  }),
)

printTable(
  'Without the flag: the exports and methods alone, on TypeScript 7',
  ['', 'functions', 'usable', 'not usable'],
  rowsOf([mixed], ([apis], isAll) => [
    membersOf(apis).length,
    percent(apis),
    isAll ? '' : unusable(apis).join(' '),
  ]),
)

const sizeOf = (apis) => apis.reduce((sum, { size }) => sum + size, 0)
const wrappersOf = (apis) =>
  apis.reduce((sum, { report }) => sum + Number(/(\d+) wrappers?\b[^\n]*\n$/.exec(report)[1]), 0)
printTable(
  'The files of the same command, with --names-only and without',
  ['', 'wrappers', 'without', 'KB', 'without', 'ratio'],
  rowsOf([esm, mixed], (parts) => [
    ...parts.map(wrappersOf),
    ...parts.map((apis) => Math.round(sizeOf(apis) / 1000)),
    (sizeOf(parts[0]) / sizeOf(parts[1])).toFixed(2),
  ]),
)
printTable('File size', TARGET_HEADER, [
  targetRow('--names-only, with its members / the other form', sizeOf(esm) / sizeOf(mixed), 0.5),
])
