import {
  decodeEscapes,
  GAP,
  HTML_COMMENT_END,
  LINE_BREAK,
  matchAt,
  NUMBER,
  OPERATOR,
  REGEX,
  STRING,
  TEMPLATE_TEXT,
  WORD,
} from './lexemes.js'
import { slashAfter, slashAt } from './slashes.js'
import type { Place, Token } from './token.js'

export interface Reading {
  readonly tokens: readonly Token[]
  readonly isComplete: boolean
}

const NONE: Token[] = []
const OPENERS = ['(', '[', '{', '${']
const CLOSERS = [')', ']', '}']

/** The parentheses before any other block are the head of a statement, which a regex may follow. */
export const isFunctionBody = ({ text, previous }: Token): boolean =>
  text === '{' && previous?.text === '(' && previous.slash === 'division'

/** Of the functions inside another text, only a constructor is ever looked into. */
const isSkippable = (token: Token): boolean =>
  isFunctionBody(token) && !token.previous!.previous?.text.includes('constructor')

/**
 * Reads a function's text into a tree, in linear time, and returns the outermost tokens. At a slash
 * that is unclear or a bracket that does not match, it stops, and leaves out the pair that it is in.
 * The bodies of inner functions are read and left empty, which spares the garbage collector.
 */
export function tokenize(source: string, isStrict: boolean): Reading {
  const tokens: Token[] = []
  const open: Token[] = []
  /** The outermost open pair whose tokens are not kept. */
  let skipped: Token | undefined
  let offset = 0
  let startsLine = false

  const siblings = (): Token[] => open.at(-1)?.inner ?? tokens
  const here = (): Place => ({
    previous: siblings().at(-1),
    enclosing: open.at(-1)?.text,
    startsLine,
  })

  function take(pattern: RegExp): string | undefined {
    const text = matchAt(pattern, source, offset)
    offset += text?.length ?? 0
    return text
  }

  function add(text: string, takesOperand: boolean): void {
    // Nothing looks back past the end of a statement.
    if (skipped && text === ';') siblings().length = 0
    const place = here()
    const slash = slashAfter(text, takesOperand || (isStrict && text === 'yield'), place)
    const opens = OPENERS.includes(text)
    const token = { text, inner: opens ? [] : NONE, previous: place.previous, startsLine, slash }
    siblings().push(token)
    if (!skipped && open.length && isSkippable(token)) skipped = token
    if (opens) open.push(token)
  }

  function close(): void {
    const pair = open.pop()!
    if (skipped) pair.inner.length = 0
    if (pair === skipped) skipped = undefined
  }

  /** Returns whether the next token could be read. */
  function readToken(): boolean {
    const enclosing = open.at(-1)?.text
    const character = source[offset]
    const endsInterpolation = character === '}' && enclosing === '${'
    if (character === '`' || endsInterpolation) {
      if (endsInterpolation) close()
      const text = take(TEMPLATE_TEXT)
      add(text?.endsWith('`') ? '`' : '${', false)
      return !!text
    }
    const slash = character === '/' && slashAt(here(), source, offset)
    if (slash === 'unclear') return false
    const operand = slash === 'regex' ? take(REGEX) : (take(NUMBER) ?? take(WORD) ?? take(STRING))
    if (operand) {
      const dot = siblings().at(-1)?.text === '.' ? siblings().pop()!.text : ''
      add(dot + decodeEscapes(operand), false)
      return true
    }
    const operator = slash !== 'regex' && take(OPERATOR)
    if (!operator) return false
    if (!CLOSERS.includes(operator)) add(operator, true)
    else if (enclosing === OPENERS[CLOSERS.indexOf(operator)]) close()
    else return false
    return true
  }

  let isReadable = true
  while (isReadable && offset < source.length) {
    const gap: string | undefined = take(GAP) ?? (startsLine ? take(HTML_COMMENT_END) : undefined)
    isReadable = !!gap || readToken()
    startsLine = !!gap && (startsLine || LINE_BREAK.test(gap))
  }
  if (open.length) tokens.pop()
  return { tokens, isComplete: isReadable && !open.length }
}
