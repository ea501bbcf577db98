// What `keywise sync` costs on a large project, against `tsc --noEmit` on the same files,
// and how soon after a save `--watch` has mended a list.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { compare, runOnce, TSC, writeProject } from './process.js'
import { median, printTable, TARGET_HEADER, targetRow } from './report.js'

const FILES = 1000

/** Each file wraps a function of its own and a method from the file before it. */
const source = (id, hasLists) => `import { kw } from 'keywise'
import { Store${Math.max(id - 1, 0)} as Earlier } from './file${Math.max(id - 1, 0)}.js'

export class Store${id} {
  private readonly items = new Map<string, number>()

  put(key${id}: string, count: number, replace = false): number {
    this.items.set(key${id}, replace ? count : count + (this.items.get(key${id}) ?? 0))
    return this.items.size
  }
}

export function label${id}(text${id}: string, width: number, fill?: string): string {
  return text${id}.trim().padStart(width, fill)
}

const label = kw(label${id}${hasLists ? `, ['text${id}', 'width', 'fill?']` : ''})
const put = kw(new Earlier(), 'put'${hasLists ? `, ['key${Math.max(id - 1, 0)}', 'count', 'replace?']` : ''})
export const run${id} = () => put(label({ text${id}: 'a', width: 2 }), { count: 1 })
`

const project = (hasLists) =>
  writeProject(
    'sync',
    Object.fromEntries(
      Array.from({ length: FILES }, (_, id) => [`file${id}.ts`, source(id, hasLists)]),
    ),
  )

function sync(hasLists, flags, added) {
  const result = runOnce(['dist/esm/cli/main.js', 'sync', '-p', project(hasLists), ...flags])
  if (!result.stdout.includes(`Read ${FILES} files: ${added} lists`))
    throw new Error(result.stdout.slice(-200))
  return result
}

const contenders = {
  'tsc, no lists': () => runOnce([TSC, '--noEmit', '-p', project(false)]),
  'sync, no lists': () => sync(false, [], 2 * FILES),
  'tsc, with lists': () => runOnce([TSC, '--noEmit', '-p', project(true)]),
  'sync --check, with lists': () => sync(true, ['--check'], 0),
}
const names = Object.keys(contenders)
const results = compare(Object.values(contenders), 3)
printTable(
  `${FILES} files and ${2 * FILES} wrappers`,
  ['', 'seconds', 'peak MB'],
  results.map(({ seconds, megabytes }, at) => [
    names[at],
    seconds.toFixed(1),
    megabytes.toFixed(0),
  ]),
)
printTable(
  'Against tsc',
  TARGET_HEADER,
  [1, 3].flatMap((at) =>
    ['seconds', 'megabytes'].map((unit) =>
      targetRow(`${names[at]}: ${unit}`, results[at][unit] / results[at - 1][unit], 1.5),
    ),
  ),
)

/** Inserts a parameter in some files' methods, and times the mend of the list in the file after each. */
async function timeSaves(ids) {
  const folder = project(true)
  const watcher = spawn(process.execPath, ['dist/esm/cli/main.js', 'sync', '--watch', '-p', folder])
  let output = ''
  watcher.stdout.on('data', (text) => (output += text))
  const until = async (text) => {
    while (!output.includes(text)) await once(watcher.stdout, 'data')
    output = output.slice(output.indexOf(text) + text.length)
  }
  const seconds = []
  try {
    await until('Watching')
    for (const id of ids) {
      const start = performance.now()
      writeFileSync(
        `${folder}/file${id}.ts`,
        source(id, true).replace('replace = false', 'note?: string, $&'),
      )
      await until('mended the list')
      seconds.push((performance.now() - start) / 1000)
      if (!readFileSync(`${folder}/file${id + 1}.ts`, 'utf8').includes("'note?', 'replace?'")) {
        throw new Error(`The list in file${id + 1}.ts was not mended.`)
      }
      await until('Watching')
    }
  } finally {
    watcher.kill('SIGINT')
  }
  return seconds
}

const saves = await timeSaves([500, 10, 990, 250, 750])
const fullSync = Math.min(results[1].seconds, results[3].seconds)
printTable(
  'From a save to the mended list, under --watch',
  ['', 'seconds'],
  [
    ['median', median(saves).toFixed(2)],
    ['slowest', Math.max(...saves).toFixed(2)],
  ],
)
printTable('Against the quicker full sync', TARGET_HEADER, [
  targetRow('--watch', median(saves) / fullSync, 0.25),
])
