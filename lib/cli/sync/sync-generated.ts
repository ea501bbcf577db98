import { resolve } from 'node:path'
import { printable } from '../../errors/safe-text.js'
import { draft } from '../generate/generate.js'
import { readCurrent } from '../generate/output.js'
import { shown } from '../project/config.js'
import { WriteError, writeWholeFile } from '../project/files.js'
import { type Generated, inRootOf, type Unreadable } from '../regenerate/find-generated.js'
import { changedLists } from '../regenerate/stored-lists.js'
import { UsageError } from '../usage-error.js'
import { firstFew, RUN_FIX } from './describe-finding.js'
import type { Report } from './report.js'
import type { Workspace } from './workspace.js'

/** Where files are named, a generated file is synced if it or its module is among them. */
export const isAskedFor = (file: Generated | Unreadable, { named }: Workspace): boolean =>
  !named ||
  named.has(file.path) ||
  ('root' in file && named.has(resolve(file.root, file.request.module)))

interface Outcome {
  /** The files that it is made from, unless it cannot be made. */
  readonly inputs?: readonly string[]
  readonly written: ReadonlyMap<string, string>
}

/** Reports a generated file whose lists are wrong. `--fix` writes it again if it differs at all. */
export function syncGenerated(file: Generated | Unreadable, report: Report): Outcome {
  const place = shown(file.path)
  const written = new Map<string, string>()
  if ('reason' in file) {
    report.skip(place, asClause(file.reason))
    return { written }
  }
  try {
    const { files, inputs } = inRootOf(file, () => draft(file.request))
    if (report.mode !== 'fix') compare(file, files.get(file.path)!, report)
    for (const [path, text] of files) {
      if (report.mode !== 'fix' || readCurrent(path) === text) continue
      writeWholeFile(path, text)
      written.set(path, text)
    }
    if (written.size) report.say('mended', `${place}: generated it again`)
    return { inputs, written }
  } catch (error) {
    if (!(error instanceof UsageError)) throw error
    if (error instanceof WriteError) report.fail(place, `it could not be written (${error.reason})`)
    else report.say('drift', `${place}: it cannot be generated again. ${error.message}`)
    return { written }
  }
}

const asClause = (sentence: string): string =>
  sentence.replace(/^./, (first) => first.toLowerCase()).replace(/\.$/, '')

function compare({ path, request }: Generated, fresh: string, report: Report): void {
  // Without --names-only, a function that has no wrapper yet still takes the calls that it always did.
  const changed = changedLists(readCurrent(path) ?? '', fresh, request.namesOnly)
  if (!changed.length) return
  const names = firstFew(changed.map(printable))
  report.say(
    'mendable',
    `${shown(path)}: its lists no longer match the declarations, for ${names}. ${RUN_FIX}`,
  )
}
