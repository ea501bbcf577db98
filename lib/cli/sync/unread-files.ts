import { extname } from 'node:path'
import { ts } from '../project/compiler.js'
import {
  COMPONENT_EXTENSIONS,
  filesIn,
  javaScriptLeftOutOf,
  type Project,
} from '../project/config.js'

/** Through a re-export, a file can use keywise and never name it. */
const SIGN_OF_USE = /['"]keywise(\/jitless)?['"]|\bkw(\.methods|\.generic)?\(|@signature\b/

export const isComponent = (path: string): boolean => COMPONENT_EXTENSIONS.includes(extname(path))

/** The files beside a project's own that the compiler does not read. */
export const unreadFilesOf = (project: Project): string[] => [
  ...filesIn(project.folder, COMPONENT_EXTENSIONS),
  ...javaScriptLeftOutOf(project),
]

/** Why a file that the compiler did not read is skipped. One with no use of keywise needs no word. */
export function reasonToSkip(path: string): string | undefined {
  const text = ts.sys.readFile(path)
  if (text === undefined) return 'it could not be read'
  if (!SIGN_OF_USE.test(text)) return undefined
  return isComponent(path)
    ? `sync does not read ${extname(path)} files. Write its lists yourself, or wrap in a module`
    : 'the project leaves out JavaScript. Set "allowJs", or name the file'
}
