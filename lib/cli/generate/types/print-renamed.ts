import { unalias } from '../../declarations/symbols.js'
import { ts, type Ts } from '../../project/compiler.js'
import { Inexpressible } from '../inexpressible.js'

/** Gives the text by which the generated file names a symbol, as a type or after `typeof`. */
export type Namer = (symbol: Ts.Symbol, isValue: boolean) => string

type Name = Ts.EntityName | Ts.Expression

const { factory } = ts
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed })
const NO_FILE = ts.createSourceFile('', '', ts.ScriptTarget.Latest)

/** A node that was read from a file, and not made by the checker. */
export const isWritten = (node: Ts.Node): boolean => node.pos >= 0 && !!node.parent

/** Prints a type or a declaration on one line, with each name in it replaced by what `namer` gives. */
export function printRenamed(checker: Ts.TypeChecker, root: Ts.Node, namer: Namer): string {
  function symbolOf(name: Name): Ts.Symbol | undefined {
    const last = splitName(name)?.last ?? name
    // The checker notes the symbol on each name that it makes.
    const symbol = (last as { symbol?: Ts.Symbol }).symbol ?? checker.getSymbolAtLocation(last)
    return symbol && checker.getMergedSymbol(unalias(checker, symbol))
  }

  function textOf(name: Name, isValue: boolean): string {
    const symbol = symbolOf(name)
    const { Property, Method, Accessor } = ts.SymbolFlags
    const parts = splitName(name)
    if (parts && (!symbol || symbol.flags & (Property | Method | Accessor))) {
      return `${textOf(parts.start, isValue)}.${parts.last.text}`
    }
    if (symbol) return namer(symbol, isValue)
    if (ts.isIdentifier(name) && !isWritten(name)) return name.text
    throw new Inexpressible('its type has a name that does not resolve')
  }

  const rename = (name: Name, isValue: boolean = false): Ts.Identifier =>
    factory.createIdentifier(textOf(name, isValue))

  function renameExpression(name: Name, isValue: boolean): Ts.Identifier {
    const renamed = rename(name, isValue)
    if (!renamed.text.startsWith('import(')) return renamed
    throw new Inexpressible('its type is built on one that is not exported')
  }

  const visitAll = (nodes: readonly Ts.TypeNode[] | undefined): Ts.TypeNode[] | undefined =>
    nodes?.map((node) => visit(node) as Ts.TypeNode)

  const reference = (name: Name, isValue: boolean, node: Ts.NodeWithTypeArguments): Ts.TypeNode =>
    isValue
      ? factory.createTypeQueryNode(rename(name, true), visitAll(node.typeArguments))
      : factory.createTypeReferenceNode(rename(name), visitAll(node.typeArguments))

  function visit(node: Ts.Node): Ts.Node {
    if (ts.isTypeReferenceNode(node)) return reference(node.typeName, false, node)
    if (ts.isTypeQueryNode(node)) return reference(node.exprName, true, node)
    if (ts.isImportTypeNode(node)) {
      if (node.qualifier) return reference(node.qualifier, node.isTypeOf, node)
      throw new Inexpressible('its type refers to a whole module')
    }
    if (ts.isExpressionWithTypeArguments(node)) {
      const typeArguments = visitAll(node.typeArguments)
      return factory.createExpressionWithTypeArguments(
        renameExpression(node.expression, false),
        typeArguments,
      )
    }
    if (ts.isComputedPropertyName(node) && !ts.isLiteralExpression(node.expression)) {
      return factory.createComputedPropertyName(renameExpression(node.expression, true))
    }
    if (isElided(node)) throw new Inexpressible('its type refers to itself and has no name')
    return onOneLine(copyLiteral(node) ?? ts.visitEachChild(node, visit, undefined))
  }

  return printer.printNode(ts.EmitHint.Unspecified, visit(root), NO_FILE)
}

function splitName(name: Name): { start: Name; last: Ts.MemberName } | undefined {
  if (ts.isQualifiedName(name)) return { start: name.left, last: name.right }
  return ts.isPropertyAccessExpression(name)
    ? { start: name.expression, last: name.name }
    : undefined
}

/** The checker writes a commented `any` where it gives up. */
const isElided = (node: Ts.Node): boolean =>
  node.kind === ts.SyntaxKind.AnyKeyword && !!ts.getSyntheticLeadingComments(node)?.length

/** The printer would look for a written literal's text in the file that it prints. */
function copyLiteral(node: Ts.Node): Ts.Node | undefined {
  if (ts.isStringLiteralLike(node)) return factory.createStringLiteral(node.text, true)
  if (ts.isNumericLiteral(node)) return factory.createNumericLiteral(node.text)
  if (ts.isBigIntLiteral(node)) return factory.createBigIntLiteral(node.text)
  if (ts.isTemplateHead(node)) return factory.createTemplateHead(node.text)
  if (ts.isTemplateMiddle(node)) return factory.createTemplateMiddle(node.text)
  return ts.isTemplateTail(node) ? factory.createTemplateTail(node.text) : undefined
}

const onOneLine = (node: Ts.Node): Ts.Node =>
  ts.isTypeLiteralNode(node) || ts.isTupleTypeNode(node) || ts.isMappedTypeNode(node)
    ? ts.setEmitFlags(node, ts.EmitFlags.SingleLine)
    : node
