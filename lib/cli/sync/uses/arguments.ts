import { describeSubject } from '../../declarations/subject.js'
import { unalias } from '../../declarations/symbols.js'
import type { Ts } from '../../project/compiler.js'
import { type Origin, Trail } from '../../implementation/origins.js'
import { checkAgainstCode, type Wrapped } from '../doubts/against-code.js'
import { type Edit, insertAt, replace } from '../edits.js'
import type { Site } from '../site.js'

/** An expression as a message shows it: a path of names as it is, anything else by its kind. */
export const nameOf = (node: Ts.Node, otherwise: string): string =>
  /^[\p{ID_Continue}$.#]+$/u.test(node.getText()) ? node.getText() : otherwise

/** Puts a list after the argument `previous`, or in the place of an `undefined` that stands for it. */
export const listAfter = (
  previous: Ts.Node,
  placeholder: Ts.Node | undefined,
  list: string,
): Edit => (placeholder ? replace(placeholder, list) : insertAt(previous.end, `, ${list}`))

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
