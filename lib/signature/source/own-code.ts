import type { Token } from './token.js'
import { isFunctionBody } from './tokenize.js'

/** The tokens that a function runs itself, in order: each pair of brackets, then what it holds. */
export type Code = readonly Token[]

/** Flattens a function's body. Nested functions have their own `this` and `arguments`, so they stay shut. */
export function ownCode(tokens: readonly Token[], code: Token[] = []): Code {
  for (const token of tokens) {
    code.push(token)
    if (!isFunctionBody(token)) ownCode(token.inner, code)
  }
  return code
}

/**
 * Where `shape` first occurs, or -1. A shape is tokens with spaces between them and with no closing
 * brackets, in which `_` stands for any token.
 */
export function findShape(code: Code, shape: string): number {
  const texts = shape.split(' ')
  return code.findIndex((_token, start) => {
    let at = 0
    while (at < texts.length && (texts[at] === '_' || texts[at] === code[start + at]?.text)) at++
    return at === texts.length
  })
}

export const hasShape = (code: Code, ...shapes: string[]): boolean =>
  shapes.some((shape) => findShape(code, shape) >= 0)

/** The items of a list in brackets, such as parameters or arguments. */
export function itemsOf({ inner }: Token): Token[][] {
  const items: Token[][] = [[]]
  for (const token of inner) {
    if (token.text === ',') items.push([])
    else items.at(-1)!.push(token)
  }
  return items.filter(({ length }) => length)
}

/** The outermost tokens as one text, in which `f(a, b)` reads `f(`. */
export const outline = (tokens: readonly Token[] = []): string =>
  tokens.map(({ text }) => text).join('')
