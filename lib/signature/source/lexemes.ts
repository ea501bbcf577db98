// The patterns of the smallest pieces of JavaScript. A text has been through the engine's parser
// before it gets here, so they only need to find where a piece ends. No library serves here: small
// tokenizers guess what a slash is and cannot be corrected, and a parser is twice keywise's size.

/** White space or a comment. Scripts may have HTML's comments too. */
export const GAP = /\s+|\/\*[^]*?\*\/|(?:\/\/|<!--).*/y
export const HTML_COMMENT_END = /-->.*/y
export const NUMBER = /\.?\d[\w.]*/y
export const WORD = /(?:\\u\{\w+\}|[\\#$\p{ID_Continue}\u200c\u200d])+/uy
/** To the first like quote that has an even number of backslashes before it. */
export const STRING = /(['"])[^]*?(?<!\\)(?:\\\\)*\1/y
/** From a backtick or the brace after an interpolation, to the next interpolation or the end. */
export const TEMPLATE_TEXT = /.(?:\\[^]|[^\\])*?(?:`|\$\{)/y
export const REGEX = /\/(?:\\.|\[(?:\\.|[^\\\]\n])*\]|[^\\[\n])+?\/\w*/y
/** Other operators of several characters read the same in pieces. */
export const OPERATOR = /\.\.\.|=>|[=!]==?|\+\+|--|\|\||<<|[^'"`]/y

export const LINE_BREAK = /[\n\r\u2028\u2029]/

const ESCAPE = /\\(?:u\{(\w+)\}|u(\w{4})|x(\w\w)|\s+|(?=[cos]))/g

/** Decodes the escapes that can spell a parameter's name, or `'constructor'`. */
export const decodeEscapes = (text: string): string =>
  !text.includes('\\')
    ? text
    : text.replace(ESCAPE, (_escape, braced?: string, unicode?: string, hex?: string) => {
        const codePoint = parseInt(braced ?? unicode ?? hex ?? '', 16)
        return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : ''
      })

/** The text that a pattern matches at `offset`. */
export function matchAt(pattern: RegExp, source: string, offset: number): string | undefined {
  pattern.lastIndex = offset
  return pattern.test(source) ? source.slice(offset, pattern.lastIndex) : undefined
}
