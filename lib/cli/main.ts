#!/usr/bin/env node
import { readFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { UsageError } from './usage-error.js'

const HELP = `Usage: keywise sync [files…] [-p tsconfig] [--check]

Adds a parameter list to each kw(), kw.methods() and @signature that has none,
and reports the lists that no longer match their function.

  files           Files or folders to sync. The default is the whole project.
  -p, --project   A tsconfig.json or jsconfig.json, or its folder. The default is the nearest.
  --check         Write nothing. Exit 1 if a list would be added or one has drifted.
  -h, --help      Print this text.
  -v, --version   Print the version.`

const OPTIONS = {
  project: { type: 'string', short: 'p' },
  check: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const

const misuse = (cause: string): UsageError => new UsageError(`${cause}. See "keywise --help".`)

function readCommandLine(): ReturnType<
  typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>
> {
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

async function main(): Promise<number> {
  const { values, positionals } = readCommandLine()
  if (values.help || values.version) {
    console.log(values.help ? HELP : readVersion())
    return 0
  }
  const [command, ...paths] = positionals
  if (command !== 'sync') {
    throw misuse(
      command === undefined ? 'Name a command: sync' : `Unknown command ${JSON.stringify(command)}`,
    )
  }
  // Loaded late, so that everything above works without ts-morph.
  const { sync } = await import('./sync/sync.js')
  return sync(paths, values.project, !!values.check)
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
