import { ts, type Ts } from '../project/compiler.js'
import { roleOf } from '../declarations/entries.js'
import type { Edit, Finding } from './finding.js'
import { printLabels } from './print.js'
import { candidatesOf, checkList, insertAt, listAfter, type Site } from './site.js'
import { describeSubject } from '../declarations/subject.js'

/** Judges `@signature` and `@signature(list?, options?)`. */
export function inspectDecorator(site: Site<Ts.Decorator>): Finding[] {
  const { node, checker, style } = site
  const { parent, expression } = node
  if (!ts.isClassLike(parent) && !ts.isMethodDeclaration(parent)) return []
  const symbol = parent.name
    ? checker.getSymbolAtLocation(parent.name)
    : checker.getTypeAtLocation(parent).getSymbol()
  if (!symbol) return []
  const name = parent.name?.getText() ?? 'the class'
  const subject = describeSubject(checker, name, checker.getTypeOfSymbol(symbol), symbol, node)

  const call = ts.isCallExpression(expression) ? expression : undefined
  const first = call?.arguments[0]
  const role = first && roleOf(checker, first)
  if (role === 'list') return checkList(site, subject, first!)
  const position = node.getStart()
  const reason = role === 'unknown' ? 'its arguments are only known at run time' : subject.doubt
  if (reason)
    return [{ kind: 'unsure', position, name, reason, candidates: candidatesOf(subject, style) }]

  const list = printLabels(subject.candidates[0]!, style)
  const edit: Edit = !call
    ? insertAt(expression.end, `(${list})`)
    : role === 'none'
      ? listAfter(call, first, list)
      : insertAt(first?.getStart() ?? call.arguments.pos, first ? `${list}, ` : list)
  return [{ kind: 'missing', position, name, list, edit }]
}
