import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'
import { WriteError, writeWholeFile } from '../project/files.js'
import type { Edit } from './finding.js'

const BYTE_ORDER_MARK = '\uFEFF'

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
  if (current !== mark + text) throw new WriteError(path, 'it changed while sync was running')
  let edited = mark
  let done = 0
  for (const { start, end, text: inserted } of edits.toSorted((a, b) => a.start - b.start)) {
    edited += text.slice(done, start) + inserted
    done = end
  }
  writeWholeFile(path, edited + text.slice(done))
}
