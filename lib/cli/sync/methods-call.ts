import { ts, type Ts } from '../project/compiler.js'
import { signaturesOf } from '../declarations/declaration.js'
import { roleOf } from '../declarations/entries.js'
import type { Finding } from './finding.js'
import { describeMember, isWrapper } from './kw-call.js'
import { printLists } from './print.js'
import { candidatesOf, checkList, listAfter, listFor, nameOf, type Site } from './site.js'
import { valueOf } from '../declarations/symbols.js'

/** The second argument holds options if it has a value that is no list, as at run time. */
function holdsOptions(checker: Ts.TypeChecker, node: Ts.Expression): boolean {
  const value = valueOf(checker, node)
  const isScalar = (type: Ts.Type): boolean =>
    type.isUnion()
      ? type.types.some(isScalar)
      : !!(type.flags & (ts.TypeFlags.StringLike | ts.TypeFlags.BooleanLike))
  const isWrittenList = (property: Ts.ObjectLiteralElementLike): boolean =>
    ts.isPropertyAssignment(property) && ts.isArrayLiteralExpression(property.initializer)
  if (ts.isObjectLiteralExpression(value) && value.properties.every(isWrittenList)) return false
  return checker
    .getTypeAtLocation(node)
    .getProperties()
    .some((member) => isScalar(checker.getTypeOfSymbol(member)))
}

function isPublicMethod({ checker, node }: Site, member: Ts.Symbol): boolean {
  const declaration = member.valueDeclaration
  const isHidden =
    declaration &&
    ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier
  // The compiler names a private or a symbol key with `#` or `__@`.
  if (
    isHidden ||
    member.flags & ts.SymbolFlags.Accessor ||
    /^(#|__@|constructor$)/.test(member.name)
  )
    return false
  const type = checker.getNonNullableType(checker.getTypeOfSymbolAtLocation(member, node))
  return signaturesOf(type).length > 0
}

function checkLists(site: Site, owner: Ts.Type, lists: Ts.Expression): Finding[] {
  const value = valueOf(site.checker, lists)
  // A finding's position is one in this file.
  if (!ts.isObjectLiteralExpression(value) || value.getSourceFile() !== site.node.getSourceFile())
    return []
  return value.properties.filter(ts.isPropertyAssignment).flatMap(({ name, initializer }) => {
    const member = 'text' in name && owner.getProperty(name.text)
    return member ? checkList(site, describeMember(site, member), initializer) : []
  })
}

/** Judges `kw.methods(object, lists?, options?)`. */
export function inspectMethods(site: Site): Finding[] {
  const { node, checker, style } = site
  const [object, second, third] = node.arguments
  if (!object || ts.isSpreadElement(object)) return []
  const owner = checker.getApparentType(checker.getTypeAtLocation(object))
  const isPlaceholder = second && roleOf(checker, second) === 'none'
  if (second && !isPlaceholder && (third || !holdsOptions(checker, second)))
    return checkLists(site, owner, second)

  const position = node.getStart()
  const name = nameOf(object, 'the object')
  const members = owner.getProperties().filter((member) => isPublicMethod(site, member))
  const lists: [string, string][] = []
  const reasons = members.length ? [] : ['its type shows no methods']
  const candidates: string[] = []
  for (const member of members) {
    const subject = describeMember(site, member)
    const isUnfit =
      member.flags & ts.SymbolFlags.Optional || isWrapper(checker.getTypeOfSymbol(member))
    const result = isUnfit
      ? { reason: 'it is optional, or a wrapper already' }
      : listFor(site, subject, third ?? second)
    if ('list' in result) lists.push([member.name, result.list])
    else reasons.push(`${member.name}: ${result.reason}`)
    candidates.push(...candidatesOf(subject, style).map((list) => `${member.name}: ${list}`))
  }
  // Lists also choose which methods are wrapped, so it has to be all of them or none.
  if (reasons.length) {
    const reason =
      reasons[0] + (reasons.length > 1 ? `, and ${reasons.length - 1} more are unclear` : '')
    return [{ kind: 'unsure', position, name, reason, candidates }]
  }
  const file = node.getSourceFile()
  const lineStart = position - file.getLineAndCharacterOfPosition(position).character
  const list = printLists(lists, /^[ \t]*/.exec(file.text.slice(lineStart, position))![0], style)
  return [
    {
      kind: 'missing',
      position,
      name,
      list,
      edit: listAfter(object, isPlaceholder ? second : undefined, list),
    },
  ]
}
