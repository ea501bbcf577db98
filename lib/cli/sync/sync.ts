import { existsSync, realpathSync } from 'node:fs'
import { resolve, sep } from 'node:path'
import { createProgram, ts, type Ts } from '../project/compiler.js'
import { expandPaths, loadProjects, placeIn, type Project, shown } from '../project/config.js'
import { isInNodeModules, WriteError } from '../project/files.js'
import { clearProgress, showProgress } from '../project/progress.js'
import { UsageError } from '../usage-error.js'
import { applyEdits, isWritableText } from './edits.js'
import { inspectFile } from './inspect.js'
import { Report } from './report.js'
import { isComponent, reasonToSkip, unreadFilesOf } from './unread-files.js'

/** Runs `keywise sync`, and returns its exit status. */
export function sync(
  paths: readonly string[],
  config: string | undefined,
  check: boolean,
  verbose: boolean,
): number {
  const report = new Report(check, verbose)
  const named = paths.length ? expandPaths(paths) : undefined
  const projects = loadProjects(config, !!named)
  const done = new Set<string>()
  try {
    for (const { program, file } of filesToSync(projects, named)) {
      const path = realpathSync(file.fileName)
      if (!done.has(path)) syncFile(program, file, check, report)
      done.add(path)
    }
  } finally {
    clearProgress()
  }

  const expected = named ?? projects.flatMap((each) => [...each.fileNames, ...unreadFilesOf(each)])
  for (const path of new Set(expected)) {
    if (isInNodeModules(path)) {
      if (named) report.skip(shown(path), 'it is in node_modules')
    } else if (!isDataOrTypings(path) && !done.has(realpathSync(path))) {
      const reason = reasonToSkip(path)
      if (reason) report.skip(shown(path), reason)
    }
  }
  return report.finish()
}

const isDataOrTypings = (path: string): boolean => /\.json$|\.d\.(\w+\.)?[cm]?ts$/.test(path)

/** Loads one project at a time, so that only one program is in memory. */
function* filesToSync(
  projects: readonly Project[],
  named: readonly string[] | undefined,
): Generator<{ program: Ts.Program; file: Ts.SourceFile }> {
  const homes = new Map(
    projects
      .toReversed()
      .flatMap((project) => project.fileNames.map((path) => [path, project] as const)),
  )
  for (const project of projects) {
    // A named file that no project lists goes with the first.
    const chosen = named?.filter(
      (path) => !isComponent(path) && (homes.get(path) ?? projects[0]) === project,
    )
    if (!(chosen ?? project.fileNames).length) continue
    showProgress(`Loading ${shown(project.folder)}…`)
    const program = load(project, chosen ?? [])
    const wanted = new Set(chosen ?? project.fileNames)
    const isImported = (path: string): boolean =>
      !chosen && !homes.has(path) && path.startsWith(project.folder + sep)
    const files = program.getSourceFiles().filter(({ fileName }) => {
      const path = resolve(fileName)
      return (
        (wanted.has(path) || isImported(path)) && !isDataOrTypings(path) && !isInNodeModules(path)
      )
    })
    for (const [at, file] of files.entries()) {
      showProgress(`Reading file ${at + 1} of ${files.length}…`)
      yield { program, file }
    }
  }
}

/** Named files need the whole project too, since any file of it may hold an override. */
function load({ fileNames, options, references }: Project, named: readonly string[]): Ts.Program {
  const lost = fileNames.find((path) => !existsSync(path))
  if (lost) throw new UsageError(`The config lists ${shown(lost)}, which does not exist.`)
  const settings = {
    // Before TypeScript 6, a config with no `types` meant all of them.
    types: ['*'],
    ...options,
    ...(named.some((path) => /\.[cm]?jsx?$/.test(path)) && { allowJs: true }),
    // Without this, a type does not show whether it takes `undefined`.
    strictNullChecks: true,
  }
  return createProgram([...new Set([...fileNames, ...named])], settings, { references })
}

function syncFile(program: Ts.Program, file: Ts.SourceFile, check: boolean, report: Report): void {
  const { fileName, text } = file
  if (!isWritableText(fileName)) return report.skip(shown(fileName), 'it is not UTF-8')
  const [error] = program.getSyntacticDiagnostics(file)
  if (error) {
    const cause = ts.flattenDiagnosticMessageText(error.messageText, ' ').replace(/\.$/, '')
    return report.skip(placeIn(file, error.start), `it has a syntax error (${cause})`)
  }
  const findings = inspectFile(program, file)
  // Several lists may share one import.
  const edits = new Set(findings.flatMap((each) => (each.kind === 'missing' ? each.edits : [])))
  try {
    if (edits.size && !check) applyEdits(fileName, text, [...edits])
  } catch (failure) {
    if (!(failure instanceof WriteError)) throw failure
    return report.fail(shown(fileName), `it could not be written (${failure.reason})`)
  }
  report.findings(file, findings)
}
