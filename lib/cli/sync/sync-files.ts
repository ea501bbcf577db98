import { resolve } from 'node:path'
import { ts, type Ts } from '../project/compiler.js'
import { placeIn, shown } from '../project/config.js'
import { WriteError } from '../project/files.js'
import { showProgress } from '../project/progress.js'
import { remember } from '../project/remember.js'
import { applyEdits, type Edit, isWritableText } from './edits.js'
import type { Finding } from './finding.js'
import { Inspection } from './inspect.js'
import type { Report } from './report.js'
import type { Mode } from './site.js'

/**
 * Inspects some files of a program, writes what the report's mode allows, and returns the texts that
 * it wrote. A class or a shared list may lie in another file, which is written if it `isInScope`.
 */
export function syncFiles(
  program: Ts.Program,
  files: readonly Ts.SourceFile[],
  isInScope: (path: string) => boolean,
  report: Report,
): Map<string, string> {
  const flaws = new Map<Ts.SourceFile, Flaw | undefined>()
  const flawIn = (file: Ts.SourceFile): Flaw | undefined =>
    remember(flaws, file, () => findFlaw(program, file))
  const inspection = new Inspection(
    program,
    report.mode,
    (file) => !file.isDeclarationFile && isInScope(resolve(file.fileName)) && !flawIn(file),
  )
  for (const [at, file] of files.entries()) {
    showProgress(`Reading file ${at + 1} of ${files.length}…`)
    const flaw = flawIn(file)
    if (flaw) report.skip(flaw.place, flaw.reason)
    else inspection.inspect(file)
  }

  const found = inspection.finish()
  const edits = new Map<Ts.SourceFile, Edit[]>()
  for (const [file, findings] of found) {
    for (const finding of findings) {
      const own = editsOf(finding, report.mode)
      if (own.length) remember(edits, targetOf(finding, file), () => []).push(...own)
    }
  }
  const written = new Map<string, string>()
  const failed = new Set<Ts.SourceFile>()
  for (const [file, each] of edits) {
    try {
      written.set(resolve(file.fileName), applyEdits(file.fileName, file.text, each))
    } catch (failure) {
      if (!(failure instanceof WriteError)) throw failure
      report.fail(shown(file.fileName), `it could not be written (${failure.reason})`)
      failed.add(file)
    }
  }

  for (const file of files) if (!flawIn(file) && !failed.has(file)) report.countFile()
  for (const [file, findings] of found) {
    report.findings(
      file,
      findings.filter((finding) => !failed.has(targetOf(finding, file))),
    )
  }
  return written
}

interface Flaw {
  readonly place: string
  readonly reason: string
}

function findFlaw(program: Ts.Program, file: Ts.SourceFile): Flaw | undefined {
  const { fileName } = file
  if (!isWritableText(fileName)) return { place: shown(fileName), reason: 'it is not UTF-8' }
  const [error] = program.getSyntacticDiagnostics(file)
  if (!error) return undefined
  const cause = ts.flattenDiagnosticMessageText(error.messageText, ' ').replace(/\.$/, '')
  return { place: placeIn(file, error.start), reason: `it has a syntax error (${cause})` }
}

function editsOf(finding: Finding, mode: Mode): readonly Edit[] {
  if (finding.kind === 'missing' || finding.kind === 'untyped') {
    return mode === 'check' ? [] : finding.edits
  }
  const mend = finding.kind === 'drift' ? finding.mend : finding
  return mode === 'fix' && 'edits' in mend ? mend.edits : []
}

/** The file that the edits of a finding in `file` go to. */
const targetOf = (finding: Finding, file: Ts.SourceFile): Ts.SourceFile =>
  finding.kind === 'drift' ? finding.literal.getSourceFile() : file
