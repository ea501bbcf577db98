import { membersOf, signaturesOf } from '../../declarations/declaration.js'
import { isVisibleAt } from '../../declarations/symbols.js'
import { type Origin, Trail } from '../../implementation/origins.js'
import { ts, type Ts } from '../../project/compiler.js'
import { plural } from '../../project/progress.js'
import { isMissingFromHost } from '../doubts/missing-from-host.js'
import { firstFew } from '../describe-finding.js'
import type { Edit } from '../edits.js'
import type { Finding, UnclearMember } from '../finding.js'
import { listFor, suggestLists } from '../lists/new-list.js'
import { printKey, printLists } from '../lists/print.js'
import type { Site } from '../site.js'
import { indentOf } from '../style.js'
import { describeMember, listAfter, nameOf } from './arguments.js'
import { commandForObject } from './generate-command.js'

/** The object that a call wraps, and its options. */
export interface Api {
  readonly object: Ts.Expression
  readonly type: Ts.Type
  readonly origins: readonly Origin[]
  readonly options: readonly Ts.Expression[]
}

/** Longer lists are counted in the report, and not shown. */
const MAX_SHOWN = 160

export const leaveAlone = ({ node }: Site, object: Ts.Expression, reason: string): Finding => ({
  kind: 'unsure',
  position: node.getStart(),
  name: nameOf(object, 'the object'),
  reason,
  candidates: [],
})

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

/** The methods that a list can be written for. */
export const methodsOf = (site: Site, api: Api): Ts.Symbol[] =>
  api.type
    .getProperties()
    .filter((member) => keyFor(site, member) && isPublicMethod(site, api, member))

/** The lists for a `kw.methods` that has none. The `typed` methods need none, and get `undefined`. */
export function addLists(
  site: Site,
  api: Api,
  placeholder: Ts.Expression | undefined,
  typed: readonly Ts.Symbol[],
): Finding[] {
  const { node, checker, style } = site
  const { object, type, origins, options } = api
  const members = methodsOf(site, api)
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
  for (const member of members.filter((each) => !typed.includes(each))) {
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
  const count = plural(names.length, 'generic method')
  return `A list loses the type parameters of ${count} (${firstFew(names)}). kw.generic keeps those of one function.`
}
