import { isUtf8 } from 'node:buffer'
import {
  chmodSync,
  chownSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import type { Edit } from '../sync/finding.js'

const BYTE_ORDER_MARK = '\uFEFF'

/** Also sees through a link that leads there. */
export const isInNodeModules = (path: string): boolean =>
  [path, realpathSync(path)].some((each) => each.split(/[\\/]/).includes('node_modules'))

export function isWritableText(path: string): boolean {
  const bytes = readFileSync(path)
  // UTF-16 with no byte-order mark is valid UTF-8 too, with a zero in every other byte.
  return isUtf8(bytes) && !bytes.subarray(0, 2).includes(0)
}

/** Applies edits to a file whose text, as the compiler read it, is `text`. */
export function applyEdits(path: string, text: string, edits: readonly Edit[]): void {
  const current = readFileSync(path, 'utf8')
  // The compiler drops a byte-order mark.
  const mark = current.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : ''
  if (current !== mark + text) throw new Error('it changed while sync was running')
  let edited = mark
  let done = 0
  for (const { start, end, text: inserted } of edits.toSorted((a, b) => a.start - b.start)) {
    edited += text.slice(done, start) + inserted
    done = end
  }
  replaceFile(realpathSync(path), edited + text.slice(done))
}

/** A reader sees the old file or the new one, and never a part. */
function replaceFile(path: string, text: string): void {
  const { mode, uid, gid } = statSync(path)
  const temporary = `${path}.${process.pid}.tmp`
  try {
    writeFileSync(temporary, text, { mode })
    // Only root can give a file away, and only root would otherwise take it from its owner unasked.
    if (process.getuid?.() === 0) chownSync(temporary, uid, gid)
    chmodSync(temporary, mode)
    renameSync(temporary, path)
  } finally {
    rmSync(temporary, { force: true })
  }
}
