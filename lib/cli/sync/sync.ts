import { existsSync, realpathSync } from 'node:fs'
import { resolve, sep } from 'node:path'
import { createProgram, ts, type Ts } from '../project/compiler.js'
import { expandPaths, loadProjects, type Project, shown } from '../project/config.js'
import { isInNodeModules, WriteError } from '../project/files.js'
import { clearProgress, showProgress } from '../project/progress.js'
import { applyEdits, isWritableText } from './edits.js'
import { inspectFile } from './inspect.js'
import { placeIn, Report } from './report.js'
import { UsageError } from '../usage-error.js'

/** Runs `keywise sync`, and returns its exit status. */
export function sync(
  paths: readonly string[],
  config: string | undefined,
  check: boolean,
  verbose: boolean = false,
): number {
  const report = new Report(check, verbose)
  const named = paths.length ? expandPaths(paths) : undefined
  const projects = loadProjects(config, !!named)
  for (const path of named?.filter(isInNodeModules) ?? [])
    report.skip(shown(path), 'it is in node_modules')

  const done = new Set<string>()
  try {
    for (const project of projects) {
      // A named file that no project lists goes with the first.
      const chosen = named?.filter(
        (path) =>
          (projects.find(({ fileNames }) => fileNames.includes(path)) ?? projects[0]) === project,
      )
      if (!(chosen ?? project.fileNames).length) continue
      showProgress(`Loading ${shown(project.folder)}…`)
      const program = load(project, chosen)
      const files = ownFiles(program, project, chosen)
      files.forEach((file, at) => {
        const path = realpathSync(file.fileName)
        showProgress(`Reading file ${at + 1} of ${files.length}…`)
        if (!done.has(path)) syncFile(program, file, check, report)
        done.add(path)
      })
    }
  } finally {
    clearProgress()
  }
  return report.finish()
}

function load({ fileNames, options }: Project, chosen: readonly string[] | undefined): Ts.Program {
  const lost = fileNames.find((path) => !existsSync(path))
  if (lost) throw new UsageError(`The config lists ${shown(lost)}, which does not exist.`)
  // Named files need the project's other files only for the globals and modules that those declare.
  const roots = chosen
    ? [...fileNames.filter((path) => /\.d\.[cm]?ts$/.test(path)), ...chosen]
    : fileNames
  return createProgram(roots, {
    // Before TypeScript 6, a config with no `types` meant all of them.
    types: ['*'],
    ...options,
    ...(chosen?.some((path) => /\.[cm]?jsx?$/.test(path)) && { allowJs: true }),
    // Without this, a type does not show whether it takes `undefined`.
    strictNullChecks: true,
  })
}

/** The files to sync: those that were named, or else the project's and what they import from it. */
function ownFiles(
  program: Ts.Program,
  { folder, fileNames }: Project,
  chosen: readonly string[] | undefined,
): Ts.SourceFile[] {
  const listed = new Set(chosen ?? fileNames)
  return program.getSourceFiles().filter(({ fileName, isDeclarationFile }) => {
    const path = resolve(fileName)
    const isOwn = listed.has(path) || (!chosen && path.startsWith(folder + sep))
    return isOwn && !isDeclarationFile && !path.endsWith('.json') && !isInNodeModules(path)
  })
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
  const edits = findings.flatMap((finding) => (finding.kind === 'missing' ? finding.edit : []))
  try {
    if (edits.length && !check) applyEdits(fileName, text, edits)
  } catch (failure) {
    if (!(failure instanceof WriteError)) throw failure
    return report.fail(shown(fileName), `it could not be written (${failure.reason})`)
  }
  report.findings(file, findings)
}
