import { ts, type Ts } from '../project/compiler.js'
import { roleOf } from '../declarations/entries.js'
import type { Finding } from './finding.js'
import { candidatesOf, checkList, listAfter, listFor, nameOf, type Site } from './site.js'
import { describeSubject, type Subject } from '../declarations/subject.js'
import { symbolAt, unalias } from '../declarations/symbols.js'

/** A wrapper already has its signature. */
export const isWrapper = (type: Ts.Type): boolean => !!type.getProperty('~result')

export function describeMember({ checker, node }: Site, member: Ts.Symbol): Subject {
  const type = checker.getTypeOfSymbolAtLocation(member, node)
  return describeSubject(checker, member.name, type, unalias(checker, member), node)
}

function describeMethod(site: Site, owner: Ts.Expression, key: Ts.Expression): Subject | string {
  const { checker } = site
  const ownerType = checker.getApparentType(
    checker.getNonNullableType(checker.getTypeAtLocation(owner)),
  )
  const keyType = ts.isStringLiteralLike(key) ? undefined : checker.getTypeAtLocation(key)
  const name = keyType
    ? (keyType.isStringLiteral() || keyType.isNumberLiteral()) && String(keyType.value)
    : (key as Ts.StringLiteral).text
  const escaped =
    keyType &&
    keyType.flags & ts.TypeFlags.UniqueESSymbol &&
    (keyType as Ts.UniqueESSymbolType).escapedName
  const member =
    name === false
      ? ownerType.getProperties().find(({ escapedName }) => escapedName === escaped)
      : ownerType.getProperty(name)
  if (member)
    return {
      ...describeMember(site, member),
      ...(name === false && { name: nameOf(key, 'the method') }),
    }
  if (ownerType.flags & ts.TypeFlags.Any) return `its object's type is any`
  return name === false
    ? 'its key is only known at run time'
    : `its object's type has no such member`
}

/** Judges `kw(fn, list?, options?)` and `kw(object, key, list?, options?)`. */
export function inspectKw(site: Site): Finding[] {
  const { node, checker, style } = site
  const [first, second] = node.arguments
  if (!first) return []
  const key = second && roleOf(checker, second) === 'key' ? second : undefined
  const [next, last] = node.arguments.slice(key ? 2 : 1)
  const role = next && roleOf(checker, next)
  const position = node.getStart()
  const name = key && ts.isStringLiteralLike(key) ? key.text : nameOf(key ?? first, 'the function')
  const unsure = (reason: string, candidates: string[] = []): Finding[] => [
    { kind: 'unsure', position, name, reason, candidates },
  ]

  if (ts.isSpreadElement(first) || role === 'unknown')
    return last ? [] : unsure('its arguments are only known at run time')
  const type = key ? undefined : checker.getTypeAtLocation(first)
  if (type && isWrapper(type)) return []
  const subject = type
    ? describeSubject(checker, name, type, symbolAt(checker, first), node)
    : describeMethod(site, first, key!)
  if (role === 'list') return typeof subject === 'string' ? [] : checkList(site, subject, next!)
  if (typeof subject === 'string') return unsure(subject)

  const result = listFor(site, subject, last ?? next)
  if ('reason' in result) return unsure(result.reason, candidatesOf(subject, style))
  const edit = listAfter(key ?? first, role === 'none' ? next : undefined, result.list)
  return [{ kind: 'missing', position, name, list: result.list, edit }]
}
