import { ts, type Ts } from '../../project/compiler.js'
import { literal } from '../syntax.js'
import { arrayOf, objectOf } from './combinators.js'

const KEYWORDS = new Map([
  [ts.SyntaxKind.TrueKeyword, 'true'],
  [ts.SyntaxKind.FalseKeyword, 'false'],
  [ts.SyntaxKind.NullKeyword, 'null'],
])

export const writeValue = (value: string | number): string =>
  typeof value === 'string' ? literal(value) : String(value)

/**
 * The text of a default that is a literal, an enum's member, or an array or object of those. Any
 * other is left to the function, which computes it at each call.
 */
export function writeDefault(
  checker: Ts.TypeChecker,
  node: Ts.Node | undefined,
): string | undefined {
  if (!node) return undefined
  if (ts.isStringLiteralLike(node)) return literal(node.text)
  if (ts.isNumericLiteral(node)) return node.text
  if (ts.isPrefixUnaryExpression(node)) {
    const isNegative = node.operator === ts.SyntaxKind.MinusToken
    return isNegative && ts.isNumericLiteral(node.operand) ? `-${node.operand.text}` : undefined
  }
  if (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node)
  ) {
    return writeDefault(checker, node.expression)
  }
  if (ts.isPropertyAccessExpression(node)) {
    const member = checker.getSymbolAtLocation(node)?.valueDeclaration
    const value = member && ts.isEnumMember(member) ? checker.getConstantValue(member) : undefined
    return value === undefined ? undefined : writeValue(value)
  }
  if (ts.isArrayLiteralExpression(node)) {
    const items = node.elements.map((item) => writeDefault(checker, item))
    return items.every((item) => item !== undefined) ? arrayOf(items) : undefined
  }
  if (ts.isObjectLiteralExpression(node)) {
    const entries = node.properties.map((property) => writeEntry(checker, property))
    return entries.every((entry) => entry !== undefined) ? objectOf(entries) : undefined
  }
  return KEYWORDS.get(node.kind)
}

function writeEntry(checker: Ts.TypeChecker, node: Ts.Node): [string, string] | undefined {
  if (!ts.isPropertyAssignment(node) || ts.isComputedPropertyName(node.name)) return undefined
  const value = writeDefault(checker, node.initializer)
  const { text } = node.name
  return value === undefined || text === '__proto__' ? undefined : [text, value]
}
