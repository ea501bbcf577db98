import { realpathSync } from 'node:fs'
import { findGenerated } from '../regenerate/find-generated.js'
import { shown } from '../project/config.js'
import { isInNodeModules } from '../project/files.js'
import { clearProgress } from '../project/progress.js'
import { Report } from './report.js'
import type { Mode } from './site.js'
import { syncFiles } from './sync-files.js'
import { isAskedFor, syncGenerated } from './sync-generated.js'
import { reasonToSkip, unreadFilesOf } from './unread-files.js'
import { isDataOrTypings, Workspace } from './workspace.js'

/** What the command line asks of `keywise sync`. */
export interface SyncRequest {
  readonly paths: readonly string[]
  readonly config: string | undefined
  readonly mode: Mode
  readonly verbose: boolean
}

/** Runs `keywise sync`, and returns its exit status. */
export function sync({ paths, config, mode, verbose }: SyncRequest): number {
  const report = new Report(mode, verbose)
  const workspace = new Workspace(paths, config)
  const done = new Set<string>()
  const isFirstSight = (path: string): boolean => !done.has(path) && !!done.add(path)
  try {
    // One project is loaded at a time, so that only one program is in memory.
    for (const project of workspace.projects) {
      const program = workspace.load(project)
      if (!program) continue
      const files = workspace
        .filesOf(project, program)
        .filter(({ fileName }) => isFirstSight(realpathSync(fileName)))
      syncFiles(program, files, workspace.includes, report)
    }
    // These come last, since a generated file may be made from one that was just written.
    for (const file of findGenerated(workspace.projects)) {
      if (isAskedFor(file, workspace)) syncGenerated(file, report)
    }
  } finally {
    clearProgress()
  }
  reportUnread(workspace, done, report)
  return report.finish()
}

function reportUnread(
  { named, projects }: Workspace,
  done: ReadonlySet<string>,
  report: Report,
): void {
  const expected = named ?? projects.flatMap((each) => [...each.fileNames, ...unreadFilesOf(each)])
  for (const path of new Set(expected)) {
    if (isInNodeModules(path)) {
      if (named) report.skip(shown(path), 'it is in node_modules')
    } else if (!isDataOrTypings(path) && !done.has(realpathSync(path))) {
      const reason = reasonToSkip(path)
      if (reason) report.skip(shown(path), reason)
    }
  }
}
