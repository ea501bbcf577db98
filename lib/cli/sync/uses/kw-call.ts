import { roleOf } from '../../declarations/entries.js'
import { describeSubject } from '../../declarations/subject.js'
import { memberNamed, ownerTypeAt, symbolAt, unwrap } from '../../declarations/symbols.js'
import { ts, type Ts } from '../../project/compiler.js'
import { Trail } from '../../implementation/origins.js'
import { checkAgainstCode, type Wrapped } from '../doubts/against-code.js'
import type { Finding } from '../finding.js'
import { listFor, suggestLists } from '../lists/new-list.js'
import { relyOn, type Typing, typingOfClass, typingOfMethod } from '../member/typed-use.js'
import { checkList } from '../mend/check-list.js'
import type { Site } from '../site.js'
import { describeMember, isWrapper, listAfter, nameOf } from './arguments.js'
import { commandForFunction } from './generate-command.js'

type Described = Wrapped | 'wrapper' | { readonly reason: string }

function describeFunction({ program, checker, node }: Site, fn: Ts.Expression): Described {
  const type = checker.getTypeAtLocation(fn)
  const origins = new Trail(program).ofExpression(fn)
  if (isWrapper(type, origins)) return 'wrapper'
  const name = nameOf(fn, 'the function')
  const subject = describeSubject(checker, name, type, symbolAt(checker, unwrap(fn)), node)
  return checkAgainstCode(program, subject, origins, node)
}

/** The name that the compiler gives the property with this key. */
function propertyName(checker: Ts.TypeChecker, key: Ts.Expression): string | undefined {
  if (ts.isStringLiteralLike(key)) return key.text
  const type = checker.getTypeAtLocation(key)
  if (type.isStringLiteral() || type.isNumberLiteral()) return String(type.value)
  const isSymbol = type.flags & ts.TypeFlags.UniqueESSymbol
  return isSymbol ? String((type as Ts.UniqueESSymbolType).escapedName) : undefined
}

function describeMethod(site: Site, object: Ts.Expression, key: Ts.Expression): Described {
  const { program, checker } = site
  const owner = ownerTypeAt(checker, object)
  if (owner.flags & ts.TypeFlags.Any) return { reason: `its object's type is any` }
  const name = propertyName(checker, key)
  if (name === undefined) return { reason: 'its key is only known at run time' }
  const member = memberNamed(owner, name)
  if (!member) return { reason: `its object's type has no such member` }
  return describeMember(site, new Trail(program).ofExpression(object), member)
}

/** Judges `kw(fn, list?, options?)` and `kw(object, key, list?, options?)`, and `kw.generic` alike. */
export function inspectKw(site: Site, keepsGenerics: boolean): Finding[] {
  const { node, checker } = site
  const [first, second] = node.arguments
  if (!first) return []
  const key = second && roleOf(checker, second) === 'key' ? second : undefined
  const next = node.arguments[key ? 2 : 1]
  const hasNoList = !next || ['none', 'options'].includes(roleOf(checker, next))
  const typing = hasNoList && !keepsGenerics && typingOf(site, first, key)
  const judge = (): Finding[] => judgeList(site, first, key, keepsGenerics)
  if (!typing) return judge()
  relyOn(site, [typing], judge)
  return []
}

function typingOf(
  site: Site,
  first: Ts.Expression,
  key: Ts.Expression | undefined,
): Typing | undefined {
  const { checker } = site
  if (!key) return typingOfClass(site, checker.getTypeAtLocation(first))
  const owner = ownerTypeAt(checker, first)
  const method = memberNamed(owner, propertyName(checker, key) ?? '')
  return method && typingOfMethod(site, owner, method)
}

/** Checks the list of a use, or finds the one that it lacks. */
function judgeList(
  site: Site,
  first: Ts.Expression,
  key: Ts.Expression | undefined,
  keepsGenerics: boolean,
): Finding[] {
  const { node, checker } = site
  const [next, last] = node.arguments.slice(key ? 2 : 1)
  const role = next && roleOf(checker, next)
  const position = node.getStart()
  const name = key && ts.isStringLiteralLike(key) ? key.text : nameOf(key ?? first, 'the function')
  const unsure = (reason: string, candidates: string[] = [], notes: string[] = []): Finding[] => [
    { kind: 'unsure', position, name, reason, candidates, notes },
  ]
  if (ts.isSpreadElement(first) || role === 'unknown') {
    return last ? [] : unsure('its arguments are only known at run time')
  }

  const described = key ? describeMethod(site, first, key) : describeFunction(site, first)
  if (described === 'wrapper') return []
  if ('reason' in described) return role === 'list' ? [] : unsure(described.reason)
  const wrapped = { ...described, name }
  const options = last ?? (role === 'options' ? next : undefined)
  const request = { wrapped, options: options ? [options] : [], isPlain: keepsGenerics }
  if (role === 'list') return checkList(site, request, next!)

  const result =
    keepsGenerics && wrapped.isOverloaded
      ? { reason: `it has overloads, which kw.generic cannot keep` }
      : listFor(site, request)
  const command = (): string => commandForFunction(site, wrapped, first, key)
  const notes = wrapped.isOverloaded ? [`To keep every overload, ${command()}`] : []
  if ('reason' in result) return unsure(result.reason, suggestLists(site, request), notes)
  if (wrapped.isGeneric && !wrapped.isOverloaded && !keepsGenerics) {
    const isCalled = !key && !checker.getTypeAtLocation(first).getConstructSignatures().length
    const remedy = isCalled ? 'use kw.generic in place of kw' : command()
    notes.push(
      `It is generic, and with a list kw loses its type parameters. To keep them, ${remedy}`,
    )
  }
  const { list, imports } = result
  const edit = listAfter(key ?? first, role === 'none' ? next : undefined, list)
  return [{ kind: 'missing', position, name, list, edits: [edit, ...imports], notes }]
}
