import { printable } from '../../errors/safe-text.js'
import { shown } from '../project/config.js'
import { writeWholeFile } from '../project/files.js'
import { clearProgress, showProgress } from '../project/progress.js'
import { UsageError } from '../usage-error.js'
import { commandOf, headerOf, readCurrent, readOutput } from './output.js'
import { findLocalFile, resolveFromOutput, specifierOf } from './read/resolve-module.js'
import { select } from './read/selection.js'
import { loadSetting, type Setting } from './read/setting.js'
import { loadSource, type Source } from './read/source.js'
import { reportCheck, reportWritten } from './report.js'
import type { Request } from './request.js'
import { styleOf } from './style.js'
import { verify } from './verify.js'
import { writeContents } from './write/contents.js'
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
  reportWritten(paths, notes, styleOf(request))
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
    return {
      ...writeUntilSound(source, setting, request, headerOf(command, styleOf(request))),
      inputs,
      command,
    }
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
  if (request.checked && !resolveFromOutput('io-ts', setting)) {
    throw new UsageError(
      `${shown(setting.output.path)} could not import io-ts. Install it with: npm install io-ts fp-ts`,
    )
  }
  const failures: Failures = { declarations: new Map(), copies: new Set() }
  for (;;) {
    showProgress('Writing and compiling the signatures…')
    const contents = writeContents(source, setting, styleOf(request), selection, failures)
    const plan = { header, source, setting, contents }
    const types = writeTypes(plan)
    if (!verify(types, setting, selection, contents, failures)) continue
    const { path, typesPath } = setting.output
    const files = new Map([[path, path === typesPath ? types : writeJavaScript(plan)]])
    return { files: files.set(typesPath, types), notes: contents.notes }
  }
}
