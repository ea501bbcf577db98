#!/usr/bin/env node
import { readFileSync } from 'node:fs'
import {
  type Flags,
  misuse,
  MODULE_FLAGS,
  readCommandLine,
  readRequest,
  refuseFlags,
  SYNC_FLAGS,
} from './command-line.js'
import { UsageError } from './usage-error.js'

const HELP = `Usage: keywise sync [files…] [-p tsconfig] [--check | --fix | --watch] [--verbose]
       keywise generate <module> --out <file> [--names-only] [--checked]
                        [--only a,b] [--methods Type] [-p tsconfig] [--check]
       keywise generate [-p tsconfig] [--check]

sync adds a parameter list to each kw(), kw.methods() and @signature that has none,
types each decorated class, and reports the lists and generated files that have drifted.

  files           Files or folders to sync. The default is the whole project.
  --check         Write nothing. Exit 1 if something would be added or has drifted.
  --fix           Also rewrite what has drifted. Exit 1 if some drift remains.
  --watch         Do as --fix does, now and after every save.
  --verbose       List every member of a kw.methods that sync left unlisted.

generate writes a module in which the functions and classes of another take names.
With no module, it writes every generated file of the project again.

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

function readVersion(): string {
  const manifest = readFileSync(new URL('../../../package.json', import.meta.url), 'utf8')
  return (JSON.parse(manifest) as { version: string }).version
}

// Each command is loaded late, so that help and usage errors work without ts-morph.

async function runSync(paths: readonly string[], flags: Flags): Promise<number> {
  refuseFlags('sync', flags, MODULE_FLAGS)
  if (flags.check) refuseFlags('sync --check', flags, ['fix', 'watch'])
  const mode = flags.check ? 'check' : flags.fix || flags.watch ? 'fix' : 'add'
  const request = { paths, config: flags.project, mode, verbose: !!flags.verbose } as const
  return flags.watch
    ? (await import('./watch/watch.js')).watch(request)
    : (await import('./sync/sync.js')).sync(request)
}

async function runGenerate(operands: readonly string[], flags: Flags): Promise<number> {
  refuseFlags('generate', flags, SYNC_FLAGS)
  if (!operands.length && !MODULE_FLAGS.some((flag) => flag in flags)) {
    const { regenerate } = await import('./regenerate/regenerate.js')
    return regenerate(flags.project, !!flags.check)
  }
  const request = readRequest(operands, flags)
  const { generate } = await import('./generate/generate.js')
  return generate(request)
}

async function main(): Promise<number> {
  const { values, positionals } = readCommandLine(process.argv.slice(2))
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
