import { hasBody, keyOf, membersOf } from '../../declarations/declaration.js'
import { roleOf } from '../../declarations/entries.js'
import { readRecords } from '../../declarations/records.js'
import { ownerTypeAt, valueOf } from '../../declarations/symbols.js'
import { Trail } from '../../implementation/origins.js'
import { ts, type Ts } from '../../project/compiler.js'
import type { Finding } from '../finding.js'
import { relyOn, typingOfMethod } from '../member/typed-use.js'
import { checkList } from '../mend/check-list.js'
import type { Site } from '../site.js'
import { describeMember, nameOf } from './arguments.js'
import { addLists, type Api, leaveAlone, methodsOf } from './methods-lists.js'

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
    : listOrRely(site, api, role === 'none' ? second : undefined)
}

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

/**
 * Where the class's member types every decorated method, the use gets no lists, so that it also
 * takes in the methods that the class gains later.
 */
function listOrRely(site: Site, api: Api, placeholder: Ts.Expression | undefined): Finding[] {
  const { checker, node } = site
  const methods = methodsOf(site, api)
  const typings = methods.map((method) => typingOfMethod(site, api.type, method))
  const typed = methods.filter((_, at) => typings[at])
  const others = methods.filter((_, at) => !typings[at])
  relyOn(
    site,
    typings.filter((typing) => !!typing),
    () => addLists(site, api, placeholder, []),
  )
  const isDecorated = ({ valueDeclaration }: Ts.Symbol): boolean =>
    !!readRecords(checker, valueDeclaration).source
  if (!typed.length || others.some(isDecorated)) return addLists(site, api, placeholder, typed)

  const isUntyped = ({ valueDeclaration: method }: Ts.Symbol): boolean =>
    !!method && ts.isMethodDeclaration(method) && hasBody(method) && method.parameters.length > 0
  const methodNames = others.filter(isUntyped).map(({ name }) => name)
  const name = nameOf(api.object, 'the object')
  return methodNames.length
    ? [{ kind: 'undecorated', position: node.getStart(), name, methods: methodNames }]
    : []
}
