import { printable } from '../../errors/safe-text.js'
import { shown } from '../project/config.js'
import { writeWholeFile } from '../project/files.js'
import { clearProgress, plural, printLine, showProgress } from '../project/progress.js'
import { UsageError } from '../usage-error.js'
import { commandOf, headerOf, readCurrent, readOutput } from './output.js'
import { findLocalFile, resolveFromOutput, specifierOf } from './read/resolve-module.js'
import { loadSetting, type Setting } from './read/setting.js'
import { loadSource, type Source } from './read/source.js'
import type { Request } from './request.js'
import { verify } from './verify.js'
import { select, writeContents } from './write/contents.js'
import type { Failures, Note } from './write/draft.js'
import { writeJavaScript, writeTypes } from './write/file-text.js'

/** What a request comes to. */
export interface Result {
  /** The text of each file, by its absolute path. */
  readonly files: ReadonlyMap<string, string>
  /** The files that were read to write them. */
  readonly inputs: readonly string[]
  readonly notes: readonly Note[]
  /** The command that stands in their header. */
  readonly command: string
}

/** Runs `keywise generate`, and returns its exit status. */
export function generate(request: Request): number {
  const { files, notes, command } = draft(request)
  const paths = [...files.keys()]
  const stale = paths.filter((path) => readCurrent(path) !== files.get(path))
  if (request.check) return reportCheck(paths[0]!, stale, command)
  for (const path of stale) writeWholeFile(path, files.get(path)!)
  reportWritten(paths, notes)
  return 0
}

/** Works out the files of a request, and writes nothing. */
export function draft(request: Request): Result {
  const output = readOutput(request.out)
  const localFile = findLocalFile(request.module)
  if (localFile === output.path || localFile === output.typesPath) {
    throw new UsageError(
      `${shown(localFile)} cannot be generated from itself. Choose another --out.`,
    )
  }
  const command = commandOf(request, localFile)
  const setting = loadSetting(request.project, output)
  try {
    showProgress(`Reading ${printable(request.module)}…`)
    const source = loadSource(localFile ? specifierOf(localFile, setting) : request.module, setting)
    const inputs = source.program.getSourceFiles().map(({ fileName }) => fileName)
    return { ...writeUntilSound(source, setting, request, headerOf(command)), inputs, command }
  } finally {
    clearProgress()
  }
}

/** Writes drafts, each without what failed to compile in the one before. */
function writeUntilSound(
  source: Source,
  setting: Setting,
  request: Request,
  header: string,
): Pick<Result, 'files' | 'notes'> {
  const selection = select(source, request)
  if (!resolveFromOutput('keywise/generated', setting)) {
    throw new UsageError(
      `${shown(setting.output.path)} could not import keywise. Install it with: npm install keywise`,
    )
  }
  const failures: Failures = { declarations: new Map(), copies: new Set() }
  for (;;) {
    showProgress('Writing and compiling the signatures…')
    const contents = writeContents(source, setting, selection, failures)
    const plan = { header, source, setting, contents }
    const types = writeTypes(plan)
    if (!verify(types, setting, selection, contents, failures)) continue
    const { path, typesPath } = setting.output
    const files = new Map([[path, path === typesPath ? types : writeJavaScript(plan)]])
    return { files: files.set(typesPath, types), notes: contents.notes }
  }
}

function reportCheck(path: string, stale: readonly string[], command: string): number {
  for (const each of stale) {
    const state = readCurrent(each) === undefined ? 'is missing' : 'is out of date'
    printLine(`${shown(each)} ${state}. Run: ${command}`)
  }
  if (!stale.length) printLine(`${shown(path)} is up to date.`)
  return stale.length ? 1 : 0
}

function reportWritten(paths: readonly string[], notes: readonly Note[]): void {
  for (const { name, kind, detail } of notes) {
    if (kind === 'unwrapped') printLine(`${printable(name)}: left unwrapped: ${detail}.`)
    if (kind !== 'ambiguous') continue
    printLine(
      `${printable(name)}: a call such as ${printable(name)}${detail} is ambiguous, since two overloads place it differently. Pass it by position.`,
    )
  }
  const count = (kind: Note['kind']): number => notes.filter((note) => note.kind === kind).length
  const parts = [
    plural(count('wrapped'), 'wrapper'),
    count('ambiguous') && `${count('ambiguous')} with an ambiguous form`,
    count('unwrapped') && `${count('unwrapped')} left unwrapped`,
  ]
  printLine(`Wrote ${paths.map(shown).join(' and ')}: ${parts.filter(Boolean).join(', ')}.`)
}
