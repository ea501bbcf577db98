import { existsSync } from 'node:fs'
import { dirname, join, resolve, sep } from 'node:path'
import { readCurrent } from '../generate/output.js'
import type { Request } from '../generate/request.js'
import { ts } from '../project/compiler.js'
import { filesIn, type Project, shown } from '../project/config.js'
import { isInNodeModules } from '../project/files.js'
import { UsageError } from '../usage-error.js'
import { HEADER_START, readHeader } from './header.js'

/** A file that `keywise generate` wrote, and the command that writes it again. */
export interface Generated {
  readonly path: string
  /** The folder in which the command is run. */
  readonly root: string
  readonly request: Request
}

/** One whose command cannot be run. */
export interface Unreadable {
  readonly path: string
  readonly reason: string
}

const EXTENSIONS = ['.ts', '.mts', '.cts', '.js', '.mjs', '.cjs']

/** A config may leave out a generated file that its code imports, so its whole folder is searched. */
export function findGenerated(projects: readonly Project[]): (Generated | Unreadable)[] {
  const paths = projects.flatMap((project) => [
    ...project.fileNames,
    ...filesIn(project.folder, EXTENSIONS).filter((path) => isOwnSource(path, project)),
  ])
  const found = [...new Set(paths)].sort().flatMap((path) => generatedAt(path) ?? [])
  // JavaScript and its typings have one header.
  return [...new Map(found.map((each) => [each.path, each])).values()]
}

const isOwnSource = (path: string, { folder, options: { outDir } }: Project): boolean =>
  !isInOtherPackage(dirname(path), folder) &&
  !(outDir && resolve(outDir) !== folder && path.startsWith(resolve(outDir) + sep))

const isInOtherPackage = (inner: string, folder: string): boolean =>
  inner.length > folder.length &&
  (existsSync(join(inner, 'package.json')) || isInOtherPackage(dirname(inner), folder))

/** The generated file that this is, or holds the typings of. A compiler's copy of one is neither. */
export function generatedAt(file: string): Generated | Unreadable | undefined {
  if (!ts.sys.readFile(file)?.startsWith(HEADER_START) || isInNodeModules(file)) return undefined
  const [command, stamp] = readCurrent(file)!.split('\n', 2)
  if (!stamp?.startsWith('// Written by that command')) return undefined
  const path = file.replace(/\.d\.([cm]?)ts$/, '.$1js')
  try {
    const request = readHeader(command!)
    const root = rootOf(path, request.out)
    if (root !== undefined) return { path, root, request }
    const reason = `Its header names another file, ${shown(request.out)}. Generate it again with the right --out.`
    return isCopy(path, request.out) ? undefined : { path, reason }
  } catch (error) {
    if (!(error instanceof UsageError)) throw error
    return { path, reason: error.message }
  }
}

/** The folders round a file, the nearest first. */
const foldersAbove = (path: string): string[] =>
  dirname(path) === path ? [] : [dirname(path), ...foldersAbove(dirname(path))]

/** The folder from which `out` leads to the file: that of its package, if it has one. */
function rootOf(path: string, out: string): string | undefined {
  const folders = foldersAbove(path)
  const root = folders.find((folder) => existsSync(join(folder, 'package.json')))
  const candidates = root ? [root] : [process.cwd(), ...folders]
  return candidates.find((folder) => join(folder, out) === path)
}

const isCopy = (path: string, out: string): boolean =>
  foldersAbove(path).some((folder) => existsSync(join(folder, out)))

/** Runs an action in the folder of a generated file's command, since its paths start there. */
export function inRootOf<Result>({ root }: Generated, action: () => Result): Result {
  const before = process.cwd()
  process.chdir(root)
  try {
    return action()
  } finally {
    process.chdir(before)
  }
}
