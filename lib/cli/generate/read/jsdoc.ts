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

/** A `@param` tag: its type, its name with any `[…=default]`, and its text up to the next tag. */
const PARAMETER_TAG =
  /(?<=^|\s)@param\s+(?:\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}\s*)?(?:\[([^\s=\]]+)(?:[^[\]]|\[[^[\]]*\])*\]|(?:\.\.\.)?([\p{ID_Continue}$.[\]]+))([^]*?)(?:\s+(?=@(?:param|returns?)\s)|\n\s*(?=@)|$)/gu

/** The `@param` tags of a comment. The name of one about a field is a path, such as `options.zone`. */
export const parameterTagsIn = (doc: string): { name: string; text: string }[] =>
  [...doc.matchAll(PARAMETER_TAG)].map(([, optional, name = optional!, text]) => ({
    name: name.replaceAll('[]', ''),
    text: text!.replace(/^\s*[-:]?\s*/, '').trim(),
  }))

/** A comment without the `@param` tags whose text the names carry. Those about fields stay. */
export const withoutParameterTags = (doc: string): string =>
  doc
    .replace(PARAMETER_TAG, (tag, optional?: string, name: string = optional!) =>
      name.includes('.') ? tag : '',
    )
    .trim()

/** The first sentence, and whether it is deprecated. */
export const headlineOf = (doc: string): string =>
  summaryOf(withoutParameterTags(doc)).replace(
    /(?<=[^.]{3}\.)\s+\p{Lu}[^]*?(?=\n@deprecated|$)/u,
    '',
  )
