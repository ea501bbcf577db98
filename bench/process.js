import { spawnSync } from 'node:child_process'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { median } from './report.js'

export const TSC = 'node_modules/typescript/bin/tsc'

const REPORT_MEMORY = `data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))`

/** Writes a project inside the package, where it can import `keywise` by name. */
export function writeProject(name, files) {
  const folder = `.build/bench/${name}`
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: 'nodenext',
    types: [],
    skipLibCheck: true,
  }
  rmSync(folder, { recursive: true, force: true })
  for (const [file, text] of Object.entries({
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    ...files,
  })) {
    mkdirSync(dirname(`${folder}/${file}`), { recursive: true })
    writeFileSync(`${folder}/${file}`, text)
  }
  return folder
}

/** Runs Node with `args` once, and returns its wall time and peak memory. It must succeed. */
export function runOnce(args) {
  const start = performance.now()
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', REPORT_MEMORY, ...args],
    {
      encoding: 'utf8',
    },
  )
  if (status !== 0) throw new Error(`${args.join(' ')} failed:\n${stdout.slice(0, 2000)}${stderr}`)
  const megabytes = Number(stderr.trim().split('\n').at(-1)) / 1024
  return { seconds: (performance.now() - start) / 1000, megabytes, stdout }
}

/** Each contender's results. They take turns, so that a slow moment of the machine hits them alike. */
export function inTurns(contenders, rounds) {
  const runs = Array.from({ length: rounds }, () => contenders.map((run) => run()))
  return contenders.map((_, at) => runs.map((round) => round[at]))
}

/** The median time and memory of each contender. */
export const compare = (contenders, rounds = 5) =>
  inTurns(contenders, rounds).map((runs) => ({
    seconds: median(runs.map(({ seconds }) => seconds)),
    megabytes: median(runs.map(({ megabytes }) => megabytes)),
  }))

const TIMING_ROUNDS = 15

/** The least that each command prints. */
export function fastestOf(commands) {
  const contenders = commands.map((args) => () => Number(runOnce(args).stdout))
  return inTurns(contenders, TIMING_ROUNDS).map((times) => Math.min(...times))
}
