import { misuse } from '../command-line.js'
import { generate } from '../generate/generate.js'
import { loadProjects, shown } from '../project/config.js'
import { printLine } from '../project/progress.js'
import { UsageError } from '../usage-error.js'
import { findGenerated, type Generated, inRootOf, type Unreadable } from './find-generated.js'

/** Runs `keywise generate` with no module, and returns the worst exit status of any file. */
export function regenerate(config: string | undefined, check: boolean): number {
  const files = findGenerated(loadProjects(config, true))
  if (!files.length)
    throw misuse('Name the module to generate from, as the project has no generated file')
  return Math.max(...files.map((file) => run(file, check)))
}

/** One file that fails does not keep the others from being written. */
function run(file: Generated | Unreadable, check: boolean): number {
  try {
    if ('reason' in file) throw new UsageError(file.reason)
    if (file.root !== process.cwd()) printLine(`In ${shown(file.root)}:`)
    return inRootOf(file, () => generate({ ...file.request, check }))
  } catch (error) {
    if (!(error instanceof UsageError)) throw error
    console.error(`keywise: ${shown(file.path)}: ${error.message}`)
    return 2
  }
}
