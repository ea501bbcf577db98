import { ts, type Ts } from '../../project/compiler.js'

/** The text of a declaration's own JSDoc, tags included, as its author laid it out. */
export function docOf(node: Ts.Node | undefined): string {
  const comment = node && ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc)
  if (!comment) return ''
  const inside = comment.getSourceFile().text.slice(comment.pos + '/**'.length, comment.end - 2)
  return inside.replace(/^[ \t]*\* ?/gm, '').trim()
}

/** What `@param` says about a parameter. */
export const docOfParameter = (checker: Ts.TypeChecker, symbol: Ts.Symbol): string =>
  ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/^- /, '').trim()

/** The `@deprecated` tag with its text, if there is one. */
export const deprecationIn = (doc: string): string =>
  /(?<=^|\s)@deprecated\b[^]*?(?=\n\s*@|$)/.exec(doc)?.[0].trim() ?? ''

/** The first paragraph, and whether it is deprecated. */
export function summaryOf(doc: string): string {
  const [paragraph = ''] = doc.split(/\n\s*\n|(?:^|\n)\s*@(?!summary|description)|@deprecated/)
  const summary =
    paragraph.trim() || (/^@summary .*/m.exec(doc)?.[0].replace('@summary ', '') ?? '')
  return [summary, deprecationIn(doc)].filter(Boolean).join('\n')
}
