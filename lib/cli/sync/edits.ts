import { isUtf8 } from 'node:buffer'
import { existsSync, readFileSync } from 'node:fs'
import type { Ts } from '../project/compiler.js'
import { WriteError, writeWholeFile } from '../project/files.js'

/** Replaces the text from `start` to `end`, which are the same for an insertion. */
export interface Edit {
  readonly start: number
  readonly end: number
  readonly text: string
}

export const insertAt = (position: number, text: string): Edit => ({
  start: position,
  end: position,
  text,
})

export const replace = (node: Ts.Node, text: string): Edit => ({
  start: node.getStart(),
  end: node.end,
  text,
})

/** Applies edits to a text that starts at `offset` in its file. Several uses may ask for one edit. */
export function applyTo(text: string, edits: readonly Edit[], offset: number = 0): string {
  const distinct = new Map(
    edits.map((edit) => [JSON.stringify([edit.start, edit.end, edit.text]), edit]),
  )
  let edited = ''
  let done = 0
  for (const { start, end, text: inserted } of [...distinct.values()].sort(
    (a, b) => a.start - b.start,
  )) {
    // What lies inside a text that is replaced has to wait for the next pass.
    if (start - offset < done) continue
    edited += text.slice(done, start - offset) + inserted
    done = end - offset
  }
  return edited + text.slice(done)
}

const BYTE_ORDER_MARK = '\uFEFF'

/** Under `--watch`, a file may be gone a moment after it was read. */
const bytesOf = (path: string): Buffer => (existsSync(path) ? readFileSync(path) : Buffer.of())

export function isWritableText(path: string): boolean {
  const bytes = bytesOf(path)
  // UTF-16 with no byte-order mark is valid UTF-8 too, with a zero in every other byte.
  return isUtf8(bytes) && !bytes.subarray(0, 2).includes(0)
}

/** Applies edits to a file whose text, as the compiler read it, is `text`. Returns the new one. */
export function applyEdits(path: string, text: string, edits: readonly Edit[]): string {
  const current = bytesOf(path).toString()
  // The compiler drops a byte-order mark.
  const mark = current.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : ''
  if (current !== mark + text) throw new WriteError(path, 'it changed while sync was running')
  const edited = applyTo(text, edits)
  writeWholeFile(path, mark + edited)
  return edited
}
