import { ts, type Ts } from '../project/compiler.js'
import { hasBody, keyOf, parameterName, parametersOf } from './declaration.js'
import { type Entry, readList, readParam, roleOf } from './entries.js'
import { isStatic } from './member.js'
import { exportAt, interfaceOf, valueOf } from './symbols.js'

/** What decorators record about a method or a constructor. `undefined` marks what cannot be read. */
export interface Records {
  /** The decorated method, whose names stand even for an override that uses others. */
  readonly source: Ts.MethodDeclaration | undefined
  readonly params: readonly (Entry | undefined)[]
  /** The `@signature` decorators, their lists and their options. Earlier layers come first. */
  readonly signatures: readonly Ts.Decorator[]
  readonly lists: readonly (readonly Entry[] | undefined)[]
  readonly options: readonly Ts.Expression[]
}

const NONE: Records = { source: undefined, params: [], signatures: [], lists: [], options: [] }

export const hasParamDecorator = ({ params }: Records): boolean =>
  params.some((entry) => !entry || entry.maker)

/** Whether a list or a `@param` states something that the function's type does not show. */
export const declaresAnything = (records: Records): boolean =>
  records.lists.length > 0 || hasParamDecorator(records)

/** A decorator without its arguments. */
export const calleeOf = (expression: Ts.Expression): Ts.Expression =>
  ts.isCallExpression(expression) ? expression.expression : expression

const decoratorsOf = (node: Ts.Node): readonly Ts.Decorator[] =>
  (ts.canHaveDecorators(node) && ts.getDecorators(node)) || []

/** What a helper of the user's own returns is known by its type, but cannot be read. */
const isMadeBy = (checker: Ts.TypeChecker, value: Ts.Expression, name: string): boolean =>
  interfaceOf(checker.getTypeAtLocation(value)) === name

function readParamDecorators(checker: Ts.TypeChecker, node: Ts.Node): Entry | undefined {
  const entries = decoratorsOf(node).flatMap(({ expression }) => {
    const value = valueOf(checker, expression)
    if (ts.isCallExpression(value) && exportAt(checker, value.expression) === 'param') {
      const entry = readParam(checker, value)
      return [entry?.type ? { ...entry, typeHolders: { entry: expression } } : entry]
    }
    return isMadeBy(checker, value, 'Param') ? [undefined] : []
  })
  if (!entries.length) return {}
  return entries.length === 1 ? entries[0] : undefined
}

const readParams = (checker: Ts.TypeChecker, node: Ts.SignatureDeclaration): Records['params'] =>
  parametersOf(node).map((parameter) => readParamDecorators(checker, parameter))

const argumentsOf = (value: Ts.Expression): readonly Ts.Expression[] =>
  ts.isCallExpression(value) ? value.arguments : []

/** The list of a `@signature`, if it has one. */
export const listsOf = (checker: Ts.TypeChecker, { expression }: Ts.Decorator): Records['lists'] =>
  argumentsOf(valueOf(checker, expression))
    .filter((argument) => !['options', 'none'].includes(roleOf(checker, argument)))
    .map((argument) => readList(checker, argument))

/** Adds a node's `@signature`, without its list if that is the one that sync is working on. */
function addSignature(
  checker: Ts.TypeChecker,
  earlier: Records,
  node: Ts.Node,
  except: Ts.Node | undefined,
): Records {
  const signatures = [...earlier.signatures]
  const lists = [...earlier.lists]
  const options = [...earlier.options]
  for (const decorator of decoratorsOf(node)) {
    const value = valueOf(checker, decorator.expression)
    if (exportAt(checker, calleeOf(value)) === 'signature') {
      signatures.push(decorator)
      options.push(...argumentsOf(value).filter((each) => roleOf(checker, each) === 'options'))
      if (decorator !== except) lists.push(...listsOf(checker, decorator))
    } else if (isMadeBy(checker, value, 'ListDecorator')) {
      signatures.push(decorator)
      lists.push(undefined)
    }
  }
  return { ...earlier, signatures, lists, options }
}

/** What follows a class's `extends`. */
export const baseOf = ({ heritageClauses }: Ts.ClassLikeDeclaration): Ts.Expression | undefined =>
  heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0]?.expression

/** The classes that a class extends: several, the nearest first, if mixins make its base. */
function parentsOf(
  checker: Ts.TypeChecker,
  node: Ts.ClassLikeDeclaration,
): Ts.ClassLikeDeclaration[] {
  const base = baseOf(node)
  if (!base) return []
  const type = checker.getTypeAtLocation(base)
  return (type.isIntersection() ? type.types : [type]).flatMap((part) => {
    const declaration = part.getSymbol()?.valueDeclaration
    return declaration && ts.isClassLike(declaration) ? [declaration] : []
  })
}

/** A class, and then all that it inherits from. */
export function lineageOf(
  checker: Ts.TypeChecker,
  node: Ts.ClassLikeDeclaration,
): Ts.ClassLikeDeclaration[] {
  const lineage = new Set([node])
  for (const each of lineage) parentsOf(checker, each).forEach((parent) => lineage.add(parent))
  return [...lineage]
}

/** Follows the rules of inheritance that `kw` follows at run time. */
export function readRecords(
  checker: Ts.TypeChecker,
  node: Ts.Node | undefined,
  except?: Ts.Node,
): Records {
  if (node && ts.isClassLike(node)) return readClassRecords(checker, node, except)
  if (!node || !ts.isClassElement(node) || !ts.isClassLike(node.parent)) return NONE
  for (const owner of lineageOf(checker, node.parent)) {
    const source = owner.members
      .filter(ts.isMethodDeclaration)
      .find(
        (each) => hasBody(each) && keyOf(each) === keyOf(node) && isStatic(each) === isStatic(node),
      )
    if (!source) continue
    const params = readParams(checker, source)
    const records = addSignature(checker, { ...NONE, source, params }, source, except)
    if (records.signatures.length || hasParamDecorator(records)) return records
  }
  return NONE
}

function readClassRecords(
  checker: Ts.TypeChecker,
  node: Ts.ClassLikeDeclaration,
  except: Ts.Node | undefined,
): Records {
  const layers: Ts.ClassLikeDeclaration[] = []
  let records = NONE
  for (const owner of lineageOf(checker, node)) {
    layers.unshift(owner)
    const constructor = owner.members.findLast(ts.isConstructorDeclaration)
    if (!constructor) continue
    records = { ...NONE, params: readParams(checker, constructor) }
    break
  }
  return layers.reduce((earlier, owner) => addSignature(checker, earlier, owner, except), records)
}

/** The label that each parameter has at run time, for a function whose own names are `names`. */
export function labelsOf(
  { source, params, lists }: Records,
  names: readonly (string | undefined)[],
): (string | undefined)[] {
  const recorded = source ? parametersOf(source).map(parameterName) : names
  return names.map((name, index) => {
    const stated = [params, ...lists].findLast((layer) => layer?.[index]?.label)?.[index]?.label
    // A parameter that an override adds is in no record.
    if (index >= recorded.length) return stated ?? name
    // With a list, the function's own names count for nothing.
    return stated ?? (lists.length ? undefined : recorded[index])
  })
}
