import { readList } from '../../declarations/entries.js'
import { describeSubject } from '../../declarations/subject.js'
import { unalias } from '../../declarations/symbols.js'
import type { Ts } from '../../project/compiler.js'
import { type Origin, Trail } from '../../implementation/origins.js'
import { checkAgainstCode, type Wrapped } from '../doubts/against-code.js'
import { type Edit, type Finding, insertAt } from '../finding.js'
import { findDrift } from '../lists/drift.js'
import { type Request, suggestList } from '../lists/new-list.js'
import type { ParamImport } from '../lists/param-import.js'
import type { Style } from '../lists/print.js'

/** One use of keywise, and what is needed to judge it. */
export interface Site<Node extends Ts.Node = Ts.CallExpression> {
  readonly node: Node
  readonly program: Ts.Program
  readonly checker: Ts.TypeChecker
  readonly style: Style
  readonly paramImport: ParamImport
}

/** An expression as a message shows it: a path of names as it is, anything else by its kind. */
export const nameOf = (node: Ts.Node, otherwise: string): string =>
  /^[\p{ID_Continue}$.#]+$/u.test(node.getText()) ? node.getText() : otherwise

/** Puts a list after the argument `previous`, or in the place of an `undefined` that stands for it. */
export const listAfter = (
  previous: Ts.Node,
  placeholder: Ts.Node | undefined,
  list: string,
): Edit =>
  placeholder
    ? { start: placeholder.getStart(), end: placeholder.end, text: list }
    : insertAt(previous.end, `, ${list}`)

/** A wrapper has its signature already, and a list for it describes what it leaves open. */
export const isWrapper = (type: Ts.Type, origins: readonly Origin[]): boolean =>
  [type, ...origins.map((origin) => origin.type)].some((each) =>
    each.getNonNullableType().getProperty('~result'),
  ) || origins.some((origin) => origin.isWrapper)

/** `owners` are the origins of the member's object. */
export function describeMember(
  { program, checker, node }: Site,
  owners: readonly Origin[],
  member: Ts.Symbol,
): Wrapped | 'wrapper' {
  const type = checker.getTypeOfSymbolAtLocation(member, node)
  const origins = new Trail(program).ofMember(owners, member.name)
  if (isWrapper(type, origins)) return 'wrapper'
  const subject = describeSubject(checker, member.name, type, unalias(checker, member), node)
  return checkAgainstCode(program, subject, origins, node)
}

/** Reports a list that has drifted. `place` stands for it in the file of the site. */
export function checkList(
  site: Site<Ts.CallExpression | Ts.Decorator>,
  request: Request,
  list: Ts.Expression,
  place: Ts.Node = list,
): Finding[] {
  const { wrapped } = request
  const entries = readList(site.checker, list)
  if (!entries) return []
  const { faults, overload } = findDrift(entries, wrapped)
  if (!faults.length) return []
  const fix = suggestList(site, request, overload)
  return [{ kind: 'drift', position: place.getStart(), name: wrapped.name, faults, list: fix }]
}
