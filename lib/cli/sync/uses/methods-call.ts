import { keyOf, membersOf, signaturesOf } from '../../declarations/declaration.js'
import { roleOf } from '../../declarations/entries.js'
import { isVisibleAt, ownerTypeAt, valueOf } from '../../declarations/symbols.js'
import { ts, type Ts } from '../../project/compiler.js'
import { plural } from '../../project/progress.js'
import { isMissingFromHost } from '../doubts/missing-from-host.js'
import { type Origin, Trail } from '../../implementation/origins.js'
import { type Edit, type Finding, FIRST_FEW, type UnclearMember } from '../finding.js'
import { listFor, suggestLists } from '../lists/new-list.js'
import { printKey, printLists } from '../lists/print.js'
import { commandForObject } from './generate-command.js'
import { checkList, describeMember, listAfter, nameOf, type Site } from './site.js'

/** The object that a call wraps, and its options. */
interface Api {
  readonly object: Ts.Expression
  readonly type: Ts.Type
  readonly origins: readonly Origin[]
  readonly options: readonly Ts.Expression[]
}

/** Longer lists are counted in the report, and not shown. */
const MAX_SHOWN = 160

/** Judges `kw.methods(object, lists?, options?)`. */
export function inspectMethods(site: Site): Finding[] {
  const { node, program, checker } = site
  const [object, second, third] = node.arguments
  if (!object) return []
  const role = second && roleOf(checker, second)
  if (ts.isSpreadElement(object) || (role === 'unknown' && !third)) {
    return [leaveAlone(site, object, 'its arguments are only known at run time')]
  }
  const hasLists = second && role !== 'none' && (third || !holdsOptions(checker, second))
  const options = third ?? (hasLists || role === 'none' ? undefined : second)
  const api = {
    object,
    type: ownerTypeAt(checker, object),
    origins: new Trail(program).ofExpression(object),
    options: options ? [options] : [],
  }
  return hasLists
    ? checkLists(site, api, second)
    : addLists(site, api, role === 'none' ? second : undefined)
}

const leaveAlone = ({ node }: Site, object: Ts.Expression, reason: string): Finding => ({
  kind: 'unsure',
  position: node.getStart(),
  name: nameOf(object, 'the object'),
  reason,
  candidates: [],
})

/** The second argument holds options if it has a value that is no list, as at run time. */
function holdsOptions(checker: Ts.TypeChecker, node: Ts.Expression): boolean {
  const value = valueOf(checker, node)
  const isScalar = ({ flags }: Ts.Type): boolean =>
    !!(flags & (ts.TypeFlags.StringLike | ts.TypeFlags.BooleanLike))
  const isWrittenList = (property: Ts.ObjectLiteralElementLike): boolean =>
    ts.isPropertyAssignment(property) && ts.isArrayLiteralExpression(property.initializer)
  if (ts.isObjectLiteralExpression(value) && value.properties.some(isWrittenList)) return false
  return checker
    .getTypeAtLocation(node)
    .getNonNullableType()
    .getProperties()
    .some((member) => membersOf(checker.getTypeOfSymbol(member)).some(isScalar))
}

function checkLists(site: Site, { type, origins, options }: Api, lists: Ts.Expression): Finding[] {
  const value = valueOf(site.checker, lists)
  if (!ts.isObjectLiteralExpression(value)) return []
  const isHere = value.getSourceFile() === site.node.getSourceFile()
  return value.properties.flatMap((property) => {
    const list = ts.isPropertyAssignment(property)
      ? property.initializer
      : ts.isShorthandPropertyAssignment(property) && property.name
    const member = list && type.getProperty(keyOf(property)!)
    const wrapped = member && describeMember(site, origins, member)
    if (!wrapped || wrapped === 'wrapper') return []
    return checkList(site, { wrapped, options, isPlain: false }, list, isHere ? list : lists)
  })
}

function isPublicMethod({ program, checker, node }: Site, api: Api, member: Ts.Symbol): boolean {
  const declaration = member.valueDeclaration
  const isHidden =
    declaration &&
    ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier
  if (isHidden || member.flags & ts.SymbolFlags.Accessor) return false
  const isFunction = (type: Ts.Type): boolean =>
    membersOf(type.getNonNullableType()).every(
      (each) => signaturesOf(each).length || each.getSymbol()?.name === 'Function',
    )
  const type = checker.getTypeOfSymbolAtLocation(member, node)
  if (!(type.flags & ts.TypeFlags.Any)) return isFunction(type)
  return new Trail(program).ofMember(api.origins, member.name).some(({ type }) => isFunction(type))
}

/** A member's key as the site can write it. The compiler names a symbol key with `__@`. */
function keyFor({ checker, node, style }: Site, member: Ts.Symbol): string | undefined {
  const name = ts.getNameOfDeclaration(member.valueDeclaration)
  if (member.name === 'constructor' || (name && ts.isPrivateIdentifier(name))) return undefined
  if (!member.name.startsWith('__@')) return printKey(member.name, style)
  const isVisible =
    name && ts.isComputedPropertyName(name) && isVisibleAt(checker, name.expression, node)
  return isVisible ? name.getText() : undefined
}

function addLists(site: Site, api: Api, placeholder: Ts.Expression | undefined): Finding[] {
  const { node, checker, style } = site
  const { object, type, origins, options } = api
  const members = type
    .getProperties()
    .filter((member) => keyFor(site, member) && isPublicMethod(site, api, member))
  if (!members.length) return [leaveAlone(site, object, 'its type shows no methods')]
  // Lists also choose which methods are wrapped.
  const others = checker.getIndexInfoOfType(type, ts.IndexKind.String)?.type
  if (others && (signaturesOf(others).length || others.flags & ts.TypeFlags.Any)) {
    return [leaveAlone(site, object, 'its type allows methods that it does not name')]
  }

  const lists = new Map(members.map((member) => [keyFor(site, member)!, 'undefined']))
  const unclear: UnclearMember[] = []
  const generic: string[] = []
  const imports: Edit[] = []
  let isOverloaded = false
  for (const member of members) {
    const name = keyFor(site, member)!
    const wrapped = describeMember(site, origins, member)
    if (wrapped === 'wrapper') continue
    const request = { wrapped, options, isPlain: false }
    const result = absenceOf(site, member) ?? listFor(site, request)
    isOverloaded ||= wrapped.isOverloaded
    if ('reason' in result) {
      unclear.push({ name, reason: result.reason, candidates: suggestLists(site, request) })
      continue
    }
    lists.set(name, result.list)
    imports.push(...result.imports)
    if (wrapped.isGeneric) generic.push(name)
  }

  const notes = generic.length ? [describeGenerics(generic)] : []
  if (isOverloaded || generic.length) {
    notes.push(`To keep every overload and type parameter, ${commandForObject(site, object)}`)
  }
  const count = [...lists.values()].filter((list) => list !== 'undefined').length
  if (!count) {
    const finding = leaveAlone(site, object, 'no method of it can get a list')
    return unclear.length ? [{ ...finding, unclear, notes }] : []
  }

  const text = printLists([...lists], indentOf(node), style)
  const oneLine = text.replace(/\s*\n\s*/g, ' ').replace(/, }$/, ' }')
  return [
    {
      kind: 'missing',
      position: node.getStart(),
      name: nameOf(object, 'the object'),
      list: oneLine.length > MAX_SHOWN ? `the lists of ${plural(count, 'method')}` : oneLine,
      edits: [listAfter(object, placeholder, text), ...imports],
      unclear,
      notes,
    },
  ]
}

/** `kw.methods` refuses a list for a method that is not there. */
function absenceOf({ checker, node }: Site, member: Ts.Symbol): { reason: string } | undefined {
  const isOptional = membersOf(checker.getTypeOfSymbolAtLocation(member, node)).some(
    ({ flags }) => flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Null),
  )
  if (isOptional) return { reason: 'it is optional' }
  return isMissingFromHost(member) ? { reason: 'this version of Node does not have it' } : undefined
}

function describeGenerics(names: readonly string[]): string {
  const shown = names.slice(0, FIRST_FEW).join(', ') + (names.length > FIRST_FEW ? ', …' : '')
  const count = plural(names.length, 'generic method')
  return `A list loses the type parameters of ${count} (${shown}). kw.generic keeps those of one function.`
}

function indentOf(node: Ts.Node): string {
  const file = node.getSourceFile()
  const start = node.getStart()
  const lineStart = start - file.getLineAndCharacterOfPosition(start).character
  return /^[ \t]*/.exec(file.text.slice(lineStart, start))![0]
}
