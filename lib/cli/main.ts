#!/usr/bin/env node
import { readFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { UsageError } from './usage-error.js'

const HELP = `Usage: keywise sync [files…] [-p tsconfig] [--check] [--verbose]
       keywise generate <module> --out <file> [--names-only] [--checked]
                        [--only a,b] [--methods Type] [-p tsconfig] [--check]

sync adds a parameter list to each kw(), kw.methods() and @signature that has none,
and reports the lists that no longer match their function.

  files           Files or folders to sync. The default is the whole project.
  --check         Write nothing. Exit 1 if a list would be added or one has drifted.
  --verbose       List every member of a kw.methods that sync left unlisted.

generate writes a module in which the functions and classes of another take names.

  module          A package, a node: module, a local file, or globalThis.
  --out           The file to write: .ts for TypeScript, or .js for JavaScript and a .d.ts.
  --names-only    Each wrapper takes one object, the names. Members are wrapped too.
  --checked       The same, and each value is checked against its declared type.
  --only          The exports to include, with commas between. The default is all.
  --methods       A class or an interface. Exports kwType(object), which wraps its methods.
  --check         Write nothing. Exit 1 if the file is out of date.

For both:

  -p, --project   A tsconfig.json or jsconfig.json, or its folder. The default is the nearest.
  -h, --help      Print this text.
  -v, --version   Print the version.`

const OPTIONS = {
  project: { type: 'string', short: 'p' },
  check: { type: 'boolean' },
  verbose: { type: 'boolean' },
  out: { type: 'string' },
  'names-only': { type: 'boolean' },
  checked: { type: 'boolean' },
  only: { type: 'string', multiple: true },
  methods: { type: 'string', multiple: true },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const

type CommandLine = ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>>
type Flags = CommandLine['values']

const misuse = (cause: string): UsageError => new UsageError(`${cause}. See "keywise --help".`)

function readCommandLine(): CommandLine {
  try {
    return parseArgs({ options: OPTIONS, allowPositionals: true })
  } catch (error) {
    throw misuse((error as Error).message.split(/\.\s/)[0]!)
  }
}

function readVersion(): string {
  const manifest = readFileSync(new URL('../../../package.json', import.meta.url), 'utf8')
  return (JSON.parse(manifest) as { version: string }).version
}

function refuseFlags(command: string, flags: Flags, foreign: readonly (keyof Flags)[]): void {
  const given = foreign.find((flag) => flag in flags)
  if (given) throw misuse(`${command} has no option --${given}`)
}

/** The names given to a flag, which may be repeated or hold commas. */
function readNames(flags: Flags, flag: 'only' | 'methods'): string[] | undefined {
  const names = flags[flag]?.flatMap((list) => list.split(',').map((name) => name.trim()))
  if (names && !names.some(Boolean)) throw misuse(`--${flag} needs a name`)
  return names && [...new Set(names.filter(Boolean))]
}

// Each command is loaded late, so that help and usage errors work without ts-morph.

async function runSync(paths: readonly string[], flags: Flags): Promise<number> {
  refuseFlags('sync', flags, ['out', 'names-only', 'checked', 'only', 'methods'])
  const { sync } = await import('./sync/sync.js')
  return sync(paths, flags.project, !!flags.check, !!flags.verbose)
}

async function runGenerate([module, ...others]: readonly string[], flags: Flags): Promise<number> {
  refuseFlags('generate', flags, ['verbose'])
  const { out, project, check = false, checked = false } = flags
  if (!module) throw misuse('Name the module to generate from')
  if (others.length)
    throw misuse('generate takes one module. Put commas between the names of --only')
  if (!out) throw misuse('Name the file to write with --out')
  const [only, methods = []] = [readNames(flags, 'only'), readNames(flags, 'methods')]
  const namesOnly = checked || !!flags['names-only']
  const { generate } = await import('./generate/generate.js')
  return generate({ module, out, only, methods, namesOnly, checked, project, check })
}

async function main(): Promise<number> {
  const { values, positionals } = readCommandLine()
  if (values.help || values.version) {
    console.log(values.help ? HELP : readVersion())
    return 0
  }
  const [command, ...operands] = positionals
  if (command === 'sync') return runSync(operands, values)
  if (command === 'generate') return runGenerate(operands, values)
  throw misuse(
    command === undefined
      ? 'Name a command: sync or generate'
      : `Unknown command ${JSON.stringify(command)}`,
  )
}

// A reader such as `head` may stop early, which must not cut a sync short.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

try {
  process.exitCode = await main()
} catch (error) {
  // Status 1 means findings, so a crash must not end with it.
  console.error(error instanceof UsageError ? `keywise: ${error.message}` : error)
  process.exitCode = 2
}
