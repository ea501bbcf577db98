import { readCommandLine, readRequest } from '../command-line.js'
import type { Request } from '../generate/request.js'
import { ts } from '../project/compiler.js'
import { UsageError } from '../usage-error.js'

export const HEADER_START = '// keywise generate '

/** A plain word, one in single quotes, or one written `$'…'` with the escapes of JavaScript. */
const WORD = /(?:([\w@%+=:,./-]+)|'([^']*)'|\$('(?:[^'\\]|\\.)*'))(?: +|$)/gy

/** Reads the command in a header. No shell sees it, so it can only ever be a `keywise generate`. */
export function readHeader(firstLine: string): Request {
  const text = firstLine.slice(HEADER_START.length).trim()
  const words = [...text.matchAll(WORD)]
  if (words.map(([whole]) => whole).join('') !== text) {
    throw new UsageError('The command in its header cannot be read. Generate it again by hand.')
  }
  const { positionals, values } = readCommandLine(
    words.map(([, plain, quoted, escaped]) => plain ?? quoted ?? unescape(escaped!)),
  )
  return readRequest(positionals, values)
}

function unescape(literal: string): string {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true, undefined, literal)
  scanner.scan()
  return scanner.getTokenValue()
}
