import jsTokens from 'js-tokens'

export interface Token {
  readonly text: string
  /** How many brackets are open around it. A bracket counts as outside its own pair. */
  readonly depth: number
}

/** Stands for any name after a dot, so that `x.static` never reads as a keyword. */
const PROPERTY = '#'

const decodeEscapes = (text: string): string =>
  text.replace(/\\u\{(\w+)\}|\\u(\w{4})|\\x(\w\w)/g, (escape, ...digits: string[]) => {
    const codePoint = parseInt(digits[0] ?? digits[1] ?? digits[2]!, 16)
    return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : escape
  })

/** The significant tokens of `source`, up to and with the first top-level one in `stopAt`. */
export function tokenize(source: string, stopAt: readonly string[] = []): Token[] {
  const tokens: Token[] = []
  let depth = 0
  let offset = 0
  for (const { type, value } of jsTokens(source)) {
    const previous = tokens.at(-1)?.text
    if (type === 'RegularExpressionLiteral' && previous === PROPERTY) {
      // js-tokens takes the slash in `x.return / 2` for a regex. Another operator reads the same.
      return tokenize(source.slice(0, offset) + '%' + source.slice(offset + 1), stopAt)
    }
    offset += value.length
    if (/Space|Comment|Terminator/.test(type)) continue
    if (/^[)\]}]/.test(value)) depth--
    const isProperty = type === 'IdentifierName' && (previous === '.' || previous === '?.')
    tokens.push({ text: isProperty ? PROPERTY : decodeEscapes(value), depth })
    if (/^[([{]$|^[`}][^]*\$\{$/.test(value)) depth++
    if (!depth && stopAt.includes(value)) break
  }
  return tokens
}

/** The index of the bracket that closes the one at `open`. */
export function closerOf(tokens: readonly Token[], open: number): number {
  let index = open + 1
  while (index < tokens.length && tokens[index]!.depth > tokens[open]!.depth) index++
  return index
}

export const textAt = (tokens: readonly Token[], index: number): string | undefined =>
  tokens.at(index)?.text
