import { parseArgs } from 'node:util'
import type { Request } from './generate/request.js'
import { UsageError } from './usage-error.js'

const OPTIONS = {
  project: { type: 'string', short: 'p' },
  check: { type: 'boolean' },
  fix: { type: 'boolean' },
  watch: { type: 'boolean' },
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
export type Flags = CommandLine['values']

export const SYNC_FLAGS = ['fix', 'watch', 'verbose'] as const
/** The flags that say what to generate from a module. */
export const MODULE_FLAGS = ['out', 'names-only', 'checked', 'only', 'methods'] as const

export const misuse = (cause: string): UsageError =>
  new UsageError(`${cause}. See "keywise --help".`)

export function readCommandLine(args: readonly string[]): CommandLine {
  try {
    return parseArgs({ args: [...args], options: OPTIONS, allowPositionals: true })
  } catch (error) {
    throw misuse((error as Error).message.split(/\.\s/)[0]!)
  }
}

export function refuseFlags(
  command: string,
  flags: Flags,
  foreign: readonly (keyof Flags)[],
): void {
  const given = foreign.find((flag) => flag in flags)
  if (given) throw misuse(`${command} has no option --${given}`)
}

/** The names given to a flag, which may be repeated or hold commas. */
function readNames(flags: Flags, flag: 'only' | 'methods'): string[] | undefined {
  const names = flags[flag]?.flatMap((list) => list.split(',').map((name) => name.trim()))
  if (names && !names.some(Boolean)) throw misuse(`--${flag} needs a name`)
  return names && [...new Set(names.filter(Boolean))]
}

/** Reads the arguments of `keywise generate`, from a shell or from the header of a file. */
export function readRequest([module, ...others]: readonly string[], flags: Flags): Request {
  const { out, project, check = false, checked = false } = flags
  if (!module) throw misuse('Name the module to generate from')
  if (others.length) {
    throw misuse('generate takes one module. Put commas between the names of --only')
  }
  if (!out) throw misuse('Name the file to write with --out')
  const [only, methods = []] = [readNames(flags, 'only'), readNames(flags, 'methods')]
  const namesOnly = checked || !!flags['names-only']
  return { module, out, only, methods, namesOnly, checked, project, check }
}
