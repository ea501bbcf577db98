import { ts, type Ts } from '../../project/compiler.js'
import type { Member } from '../read/members.js'
import { isIdentifier, literal } from '../syntax.js'

// Builds the text of a type from the texts of others, with parentheses only where they are needed.

function parse(type: string): Ts.TypeNode {
  const file = ts.createSourceFile('', `type T = ${type}`, ts.ScriptTarget.Latest, true)
  return (file.statements[0] as Ts.TypeAliasDeclaration).type
}

/** Such a type would swallow whatever came after it. */
const isOpenEnded = (node: Ts.TypeNode): boolean =>
  ts.isFunctionOrConstructorTypeNode(node) || ts.isConditionalTypeNode(node)

/** A type as an operand of `&` or `[]`. */
export function operand(type: string): string {
  const node = parse(type)
  const isCompound = ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node)
  return isOpenEnded(node) || isCompound || ts.isTypeOperatorNode(node) ? `(${type})` : type
}

export function union(types: readonly string[]): string {
  const members = [...new Set(types)]
  if (members.length < 2) return members[0] ?? 'never'
  return members.map((type) => (isOpenEnded(parse(type)) ? `(${type})` : type)).join(' | ')
}

export function orUndefined(type: string): string {
  const node = parse(type)
  const members = ts.isUnionTypeNode(node) ? node.types : [node]
  const hasUndefined = members.some((each) => /^(any|unknown|undefined)$/.test(each.getText()))
  return hasUndefined ? type : union([type, 'undefined'])
}

/** The type of a member, given the type of its holder, such as `typeof $module`. */
export const memberType = (holder: string, name: string): string =>
  ts.isTypeQueryNode(parse(holder)) && isIdentifier(name)
    ? `${holder}.${name}`
    : `${operand(holder)}[${literal(name)}]`

/** The same for a member that may be optional, without its `undefined`. */
export const typeOfMember = (
  holder: string,
  { name, isOptional }: Pick<Member, 'name' | 'isOptional'>,
): string => (isOptional ? `(${memberType(holder, name)} & {})` : memberType(holder, name))

/** The item of a type that is written as an array. */
function writtenItemOf(array: string): string | undefined {
  const node = parse(array.replace(/^readonly /, ''))
  if (ts.isArrayTypeNode(node)) return node.elementType.getText()
  const isNamed = ts.isTypeReferenceNode(node) && /^(Readonly)?Array$/.test(node.typeName.getText())
  return isNamed && node.typeArguments ? operand(node.typeArguments[0]!.getText()) : undefined
}

export const itemOf = (array: string): string => writtenItemOf(array) ?? `${operand(array)}[number]`

/** A spread keeps the literal types of a generic rest, which a plain array would widen. */
export function asReadonly(array: string): string {
  if (array.startsWith('[') && ts.isTupleTypeNode(parse(array))) return `readonly ${array}`
  const item = writtenItemOf(array)
  return item ? `readonly ${item}[]` : `readonly [...${array}]`
}
