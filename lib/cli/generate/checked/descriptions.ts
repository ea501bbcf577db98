import { ts, type Ts } from '../../project/compiler.js'

type Documented = Ts.Symbol | Ts.Signature

/** `{@link Order}` and `{@link Order the order}` read as "Order" and "the order". */
const toPlainText = (text = ''): string =>
  text
    .replace(/\{@link\w*\s+([^\s|}]+)[\s|]*([^}]*)\}/g, (_, target, words) => words || target)
    .replaceAll('\r\n', '\n')
    .trim()

/** The compiler drops the space after a link's target. */
const join = (parts: readonly Ts.SymbolDisplayPart[] = []): string =>
  parts.map(({ kind, text }) => (kind === 'linkName' ? `${text} ` : text)).join('')

/** What follows the name in a `@param` tag. */
const toParameterText = (text: string | undefined): string => toPlainText(text).replace(/^- /, '')

function textOf(checker: Ts.TypeChecker, documented: Documented): string {
  const tagged = (name: string): Ts.SymbolDisplayPart[] | undefined =>
    documented.getJsDocTags(checker).find((tag) => tag.name === name)?.text
  const texts = [
    documented.getDocumentationComment(checker),
    tagged('description'),
    tagged('summary'),
  ]
  return toPlainText(texts.map(join).find(Boolean))
}

/** The JSDoc of the first of these that has any, without its tags. */
export function descriptionOf(checker: Ts.TypeChecker, ...candidates: Documented[]): string {
  return candidates.map((each) => textOf(checker, each)).find(Boolean) ?? ''
}

/** A parameter's own `doc`, or else what the method that it implements says of it. */
export function descriptionOfParameter(
  checker: Ts.TypeChecker,
  doc: string,
  declaration: Ts.ParameterDeclaration | undefined,
): string {
  if (!declaration) return toPlainText(doc)
  // A destructured parameter gets the tag at its position, even if that is about a field.
  if (ts.getJSDocParameterTags(declaration).some(({ name }) => ts.isQualifiedName(name))) return ''
  const symbol = checker.getSymbolAtLocation(declaration.name)
  const own = toParameterText(join(symbol?.getDocumentationComment(checker)) || doc)
  if (own || !ts.isMethodDeclaration(declaration.parent)) return own
  const tags = checker.getSignatureFromDeclaration(declaration.parent)?.getJsDocTags() ?? []
  const isOwn = ({ name, text }: Ts.JSDocTagInfo): boolean =>
    name === 'param' && text?.[0]?.text === declaration.name.getText()
  return toParameterText(join(tags.find(isOwn)?.text?.slice(1)))
}

/** A field's own JSDoc or, in a type that a parameter spells out, its tag `@param options.field`. */
export function descriptionOfField(checker: Ts.TypeChecker, field: Ts.Symbol): string {
  const own = textOf(checker, field)
  const parameter = field.valueDeclaration?.parent?.parent
  if (own || !parameter || !ts.isParameter(parameter)) return own
  const isOwn = ({ name }: Ts.JSDocParameterTag): boolean =>
    ts.isQualifiedName(name) &&
    name.right.text === field.name &&
    (!ts.isIdentifier(parameter.name) || name.left.getText() === parameter.name.text)
  const tag = ts.getAllJSDocTags(parameter.parent, ts.isJSDocParameterTag).find(isOwn)
  return toParameterText(ts.getTextOfJSDocComment(tag?.comment))
}
