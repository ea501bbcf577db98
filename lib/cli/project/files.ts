import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  existsSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname } from 'node:path'
import { UsageError } from '../usage-error.js'
import { shown } from './config.js'

const ANYONE_MAY_WRITE = 0o222

/** Also sees through a link that leads there. */
export const isInNodeModules = (path: string): boolean =>
  [path, existsSync(path) ? realpathSync(path) : path].some((each) =>
    each.split(/[\\/]/).includes('node_modules'),
  )

/** A file that could not be written. `reason` says why, without the path. */
export class WriteError extends UsageError {
  constructor(
    path: string,
    readonly reason: string,
  ) {
    super(`${shown(path)} could not be written: ${reason}.`)
  }
}

/**
 * Writes a whole file, so that a reader sees the old text or the new, and never a part. An existing
 * file keeps its mode, its owner and the links to it. A new one gets its folders.
 */
export function writeWholeFile(path: string, text: string): void {
  try {
    const existing = statSync(path, { throwIfNoEntry: false })
    if (existing) requireWritable(path, existing)
    else mkdirSync(dirname(path), { recursive: true })
    replaceFile(existing ? realpathSync(path) : path, text, existing)
  } catch (error) {
    throw new WriteError(path, (error as Error).message)
  }
}

/** A rename asks only the folder's permission, and root needs none, so the file is asked here. */
function requireWritable(path: string, existing: Stats): void {
  if (!existing.isFile()) throw new Error('it is not a file')
  if (!(existing.mode & ANYONE_MAY_WRITE)) throw new Error('it is read-only')
  accessSync(path, constants.W_OK)
}

function replaceFile(path: string, text: string, existing: Stats | undefined): void {
  const temporary = `${path}.${process.pid}.tmp`
  try {
    writeFileSync(temporary, text, { mode: existing?.mode })
    if (existing) {
      // Only root can give a file away, and only root would otherwise take it from its owner unasked.
      if (process.getuid?.() === 0) chownSync(temporary, existing.uid, existing.gid)
      chmodSync(temporary, existing.mode)
    }
    renameSync(temporary, path)
  } finally {
    rmSync(temporary, { force: true })
  }
}
