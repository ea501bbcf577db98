import { currentRecords, symbolOf } from '../../declarations/current-records.js'
import { keyOf } from '../../declarations/declaration.js'
import { roleOf } from '../../declarations/entries.js'
import { dropsUnknown } from '../../declarations/options.js'
import { readRecords } from '../../declarations/records.js'
import { describeSubject } from '../../declarations/subject.js'
import { exportAt } from '../../declarations/symbols.js'
import { ts, type Ts } from '../../project/compiler.js'
import { remember } from '../../project/remember.js'
import { catalogueOf } from '../../implementation/catalogue.js'
import { showLabels } from '../../implementation/parameters.js'
import { moveIn } from '../doubts/moved-names.js'
import { checkAgainstCode } from '../doubts/against-code.js'
import { type Edit, insertAt } from '../edits.js'
import type { Finding } from '../finding.js'
import { listFor, suggestLists } from '../lists/new-list.js'
import { checkList } from '../mend/check-list.js'
import type { Site } from '../site.js'
import { listAfter } from './arguments.js'

/** Judges `@signature` and `@signature(list?, options?)`. */
export function inspectDecorator(site: Site<Ts.Decorator>): Finding[] {
  const { node, program, checker } = site
  const { parent, expression } = node
  if (!ts.isClassLike(parent) && !ts.isMethodDeclaration(parent)) return []
  const symbol = symbolOf(checker, parent)
  if (!symbol) return []
  const name = parent.name?.getText() ?? 'the class'
  const type = checker.getTypeOfSymbol(symbol)
  const subject = describeSubject(checker, name, type, symbol, node)
  const wrapped = checkAgainstCode(program, subject, [{ type, isOpen: false }], node)

  const call = ts.isCallExpression(expression) ? expression : undefined
  const first = call?.arguments[0]
  const role = first && roleOf(checker, first)
  const request = { wrapped, options: droppingOptionsFor(site, keyOf(parent)), isPlain: true }
  if (role === 'list') return checkList(site, request, first!)
  const position = node.getStart()
  const result =
    role === 'unknown'
      ? { reason: 'its arguments are only known at run time' }
      : listFor(site, request)
  if ('reason' in result) {
    return [{ kind: 'unsure', position, name, ...result, candidates: suggestLists(site, request) }]
  }
  const { list, entries, imports } = result
  return [
    {
      kind: 'missing',
      position,
      name,
      list,
      entries,
      edits: [addList(node, role, list), ...imports],
    },
  ]
}

function addList({ expression }: Ts.Decorator, role: string | undefined, list: string): Edit {
  if (!ts.isCallExpression(expression)) return insertAt(expression.end, `(${list})`)
  const [first] = expression.arguments
  if (!first) return insertAt(expression.arguments.pos, list)
  return role === 'none'
    ? listAfter(expression, first, list)
    : insertAt(first.getStart(), `${list}, `)
}

/** A decorator's marks show through every wrapper, also one whose options drop unknown names. */
function droppingOptionsFor(
  { node, program, checker }: Site<Ts.Decorator>,
  key: string | undefined,
): Ts.Expression[] {
  return droppingCallsOf(program).flatMap((call) => {
    const [first, second] = call.arguments
    if (key !== undefined && ts.isStringLiteralLike(second!) && second.text !== key) return []
    const type = checker.getTypeAtLocation(first!).getNonNullableType()
    const isWrapped = [
      type.getSymbol(),
      key === undefined ? undefined : type.getProperty(key),
    ].some((symbol) => readRecords(checker, symbol?.valueDeclaration).signatures.includes(node))
    return isWrapped ? call.arguments.slice(-1) : []
  })
}

const droppingCalls = new WeakMap<Ts.Program, Ts.CallExpression[]>()

function droppingCallsOf(program: Ts.Program): Ts.CallExpression[] {
  const checker = program.getTypeChecker()
  const isDropping = ({ expression, arguments: given }: Ts.CallExpression): boolean =>
    given.length > 1 &&
    !ts.isLiteralExpression(given.at(-1)!) &&
    !ts.isArrayLiteralExpression(given.at(-1)!) &&
    ['kw', 'methods', 'generic'].includes(exportAt(checker, expression) ?? '') &&
    roleOf(checker, given.at(-1)!) === 'options' &&
    dropsUnknown(checker, given.slice(-1))
  return remember(droppingCalls, program, () => catalogueOf(program).calls.filter(isDropping))
}

/** Reports an override that moves a name of the record that it inherits. `kw` refuses it. */
export function inspectOverride(checker: Ts.TypeChecker, member: Ts.ClassElement): Finding[] {
  const move = moveIn(checker, member, currentRecords(checker, member))
  if (!move) return []
  const [position, name] = [member.getStart(), keyOf(member)!]
  return [{ kind: 'moved', position, name, moved: move.name, recorded: showLabels(move.recorded) }]
}
