import { basename } from 'node:path'
import { clearProgress, printLine } from '../project/progress.js'
import { Report } from '../sync/report.js'
import type { SyncRequest } from '../sync/sync.js'
import { Workspace } from '../sync/workspace.js'
import { UsageError } from '../usage-error.js'
import { Saves } from './saves.js'
import { Session } from './session.js'

/** These change when packages are installed. */
const MANIFEST = /^package\.json$|[-.]lock(b|\.json|\.yaml)?$/

/** Runs `keywise sync --watch` until it is interrupted. A config that is wrong at the start ends it. */
export async function watch(request: SyncRequest): Promise<never> {
  // A listener runs only between two pieces of work, so no write is cut short.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, stop)
  const saves = new Saves()
  let workspace = new Workspace(request.paths, request.config)
  await saves.follow(workspace.places())

  let session: Session | undefined
  let report: Report | undefined
  for (;;) {
    try {
      const paths = await saves.take()
      const isSetting = (path: string): boolean =>
        MANIFEST.test(basename(path)) || workspace.isConfig(path)
      if (!session || paths.some(isSetting)) {
        workspace = new Workspace(request.paths, request.config)
        await saves.follow(workspace.places())
        session = new Session(request, workspace)
        report ??= new Report('fix', request.verbose)
      } else {
        session.notice(paths)
      }
      if (session.hasWork) {
        session.step((report ??= new Report('fix', request.verbose)))
        continue
      }
      report?.finish()
    } catch (error) {
      if (!(error instanceof UsageError)) throw error
      // The config may be half typed. All is read again at the next save.
      session = undefined
      printLine(`keywise: ${error.message}`)
    }
    if (report || !session) printLine('Watching for changes.')
    report = undefined
    await saves.wait()
  }
}

function stop(): never {
  clearProgress()
  process.exit(0)
}
