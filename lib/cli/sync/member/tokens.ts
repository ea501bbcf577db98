import { ts } from '../../project/compiler.js'

/** A type without what a formatter may change: white space, comments, quotes and separators. */
export function tokensOf(text: string): string {
  const { CommaToken, SemicolonToken, StringLiteral, EndOfFileToken } = ts.SyntaxKind
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true, undefined, text)
  const tokens: string[] = []
  for (let kind = scanner.scan(); kind !== EndOfFileToken; kind = scanner.scan()) {
    if (kind === CommaToken || kind === SemicolonToken) continue
    tokens.push(
      kind === StringLiteral ? JSON.stringify(scanner.getTokenValue()) : scanner.getTokenText(),
    )
  }
  return tokens.join(' ')
}
