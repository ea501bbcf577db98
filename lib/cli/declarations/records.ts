import { ts, type Ts } from '../project/compiler.js'
import { parametersOf } from './declaration.js'
import { type Entry, readList, readParam, roleOf } from './entries.js'
import { exportAt } from './symbols.js'

/** What decorators record about a method or a constructor. `undefined` marks what cannot be read. */
export interface Records {
  /** The decorated function, whose names stand even for an override that uses others. */
  readonly source: Ts.SignatureDeclaration | undefined
  readonly params: readonly (Entry | undefined)[]
  /** Earlier layers first. */
  readonly lists: readonly (readonly Entry[] | undefined)[]
}

const NONE: Records = { source: undefined, params: [], lists: [] }

/** A decorator without its arguments. */
export const calleeOf = ({ expression }: Ts.Decorator): Ts.Expression =>
  ts.isCallExpression(expression) ? expression.expression : expression

const findDecorator = (
  checker: Ts.TypeChecker,
  node: Ts.Node,
  name: string,
): Ts.Decorator | undefined =>
  (ts.canHaveDecorators(node) ? ts.getDecorators(node) : undefined)?.find(
    (decorator) => exportAt(checker, calleeOf(decorator)) === name,
  )

const readParams = (checker: Ts.TypeChecker, node: Ts.SignatureDeclaration): Records['params'] =>
  parametersOf(node).map((parameter) => {
    const call = findDecorator(checker, parameter, 'param')?.expression
    return call && ts.isCallExpression(call) ? readParam(checker, call) : {}
  })

/** The list of a node's `@signature`, unless that is the one that sync is working on. */
function listsOn(checker: Ts.TypeChecker, node: Ts.Node, except: Ts.Node): Records['lists'] {
  const decorator = findDecorator(checker, node, 'signature')
  const call = decorator !== except && decorator?.expression
  const first = call && ts.isCallExpression(call) && call.arguments[0]
  return first && !['options', 'none'].includes(roleOf(checker, first))
    ? [readList(checker, first)]
    : []
}

function parentOf(
  checker: Ts.TypeChecker,
  node: Ts.ClassLikeDeclaration,
): Ts.ClassLikeDeclaration | undefined {
  const base = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
    ?.types[0]
  const declaration =
    base && checker.getTypeAtLocation(base.expression).getSymbol()?.valueDeclaration
  return declaration && ts.isClassLike(declaration) && declaration !== node
    ? declaration
    : undefined
}

const isStatic = (node: Ts.Declaration): number =>
  ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static

/** Follows the rules of inheritance that `kw` follows at run time. */
export function readRecords(
  checker: Ts.TypeChecker,
  node: Ts.Node | undefined,
  except: Ts.Node,
): Records {
  if (node && ts.isClassLike(node)) {
    const own = node.members.findLast(ts.isConstructorDeclaration)
    const inherited = own
      ? { ...NONE, params: readParams(checker, own) }
      : readRecords(checker, parentOf(checker, node), except)
    return { ...inherited, lists: [...inherited.lists, ...listsOn(checker, node, except)] }
  }
  if (!node || !ts.isClassElement(node) || !ts.isClassLike(node.parent)) return NONE
  const name = node.name?.getText()
  for (
    let owner: Ts.ClassLikeDeclaration | undefined = node.parent;
    owner;
    owner = parentOf(checker, owner)
  ) {
    const source = owner.members
      .filter(ts.isMethodDeclaration)
      .findLast((member) => member.name.getText() === name && isStatic(member) === isStatic(node))
    const params = source ? readParams(checker, source) : []
    if (
      source &&
      (findDecorator(checker, source, 'signature') || params.some((entry) => !entry || entry.maker))
    ) {
      return { source, params, lists: listsOn(checker, source, except) }
    }
  }
  return NONE
}
