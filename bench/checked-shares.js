// The share of each API's parameters that gets a codec. Each overload's parameters count.
import { readFileSync } from 'node:fs'
import { parse } from 'acorn'
import { simple } from 'acorn-walk'
import { generate, inParallel } from './coverage-process.js'
import { writeProject } from './process.js'
import { printTable } from './report.js'

const APIS = [
  ...['node:fs', 'node:fs/promises', 'node:crypto', 'node:child_process'],
  ...['lodash', 'date-fns', 'semver', 'rxjs', 'three', 'd3-array'],
  ...['gl-matrix', 'luxon', 'fs-extra', 'ramda', 'dayjs'],
  'globalThis --methods CanvasRenderingContext2D',
  'sharp --methods Sharp',
  'pdfkit --methods PDFDocument',
  'ioredis --only Redis --methods Redis',
]

const folder = writeProject('checked-shares', {})

/** The entries of all the lists in a generated file. */
function entriesIn(code) {
  const entries = []
  simple(parse(code, { ecmaVersion: 'latest', sourceType: 'module' }), {
    Property({ key, value }) {
      if (key.name === 'lists')
        entries.push(...(value.elements ?? []).flatMap((list) => list.elements))
    },
  })
  return entries
}

const counts = await inParallel(APIS, async (api) => {
  const file = `${api.replace(/\W+/g, '-')}.js`
  const report = await generate(folder, ...api.split(' '), '--checked', '--out', file)
  const entries = entriesIn(readFileSync(`${folder}/${file}`, 'utf8'))
  const typed = entries.filter(({ properties = [] }) =>
    properties.some(({ key }) => key.name === 'type'),
  )
  const lines = (text) => report.split('\n').filter((line) => line.includes(text)).length
  const open = lines('takes any value')
  return [
    entries.length,
    typed.length,
    open,
    lines('is not checked') - open,
    lines('is checked in part'),
  ]
})

const row = (title, [all, typed, ...reported]) => [
  title,
  all,
  `${((100 * typed) / all).toFixed(1)}%`,
  ...reported,
]
const total = counts.reduce((sum, each) => sum.map((count, at) => count + each[at]))

printTable(
  'Parameters that get a check, and the lines of the report about the others',
  ['', 'parameters', 'checked', 'take any value', 'not expressible', 'checked in part'],
  [...APIS.map((api, at) => row(api.split(' --methods ').at(-1), counts[at])), row('all', total)],
)
