import { ts, type Ts } from '../project/compiler.js'

/** The exports of keywise that sync reads. */
export type Export = 'kw' | 'methods' | 'generic' | 'signature' | 'param'

/** Each export is known by the interface that types it, however it was imported or renamed. */
const INTERFACES: ReadonlyMap<string | undefined, Export> = new Map([
  ['Kw', 'kw'],
  ['Methods', 'methods'],
  ['Generic', 'generic'],
  ['SignatureDecorator', 'signature'],
  ['ParamFactory', 'param'],
])

const isKeywise = new Map<string, boolean>()

/** The path of a file among keywise's typings, such as `jitless.d.ts`. */
export function pathInKeywise({ fileName }: Ts.SourceFile): string | undefined {
  const [, root, path] = /^(.*)\/dist\/(?:esm|cjs)\/(.*)$/.exec(fileName) ?? []
  if (root === undefined) return undefined
  if (!isKeywise.has(root)) {
    isKeywise.set(root, /"name":\s*"keywise"/.test(ts.sys.readFile(`${root}/package.json`) ?? ''))
  }
  return isKeywise.get(root) ? path : undefined
}

/** The name of a type, if keywise declares it. */
export function interfaceOf(type: Ts.Type): string | undefined {
  const symbol = type.getNonNullableType().getSymbol()
  const isOurs = symbol?.declarations?.some((each) => pathInKeywise(each.getSourceFile()))
  return isOurs ? symbol!.name : undefined
}

/** The symbol that an expression names, past imports and re-exports. */
export function symbolAt(checker: Ts.TypeChecker, node: Ts.Node): Ts.Symbol | undefined {
  const symbol = checker.getSymbolAtLocation(node)
  return symbol && unalias(checker, symbol)
}

export const unalias = (checker: Ts.TypeChecker, symbol: Ts.Symbol): Ts.Symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol

/** The type whose members an expression's value has, if it has a value at all. */
export const ownerTypeAt = (checker: Ts.TypeChecker, object: Ts.Expression): Ts.Type =>
  checker.getApparentType(checker.getTypeAtLocation(object).getNonNullableType())

/** `getProperty` alone misses a member under a symbol. */
export const memberNamed = (owner: Ts.Type, name: string): Ts.Symbol | undefined =>
  owner.getProperty(name) ?? owner.getProperties().find((each) => each.name === name)

/** Which of keywise's exports a value of this type is, if any. */
export const exportOf = (type: Ts.Type): Export | undefined => INTERFACES.get(interfaceOf(type))

/** Which of keywise's exports an expression is, if any. */
export function exportAt(checker: Ts.TypeChecker, node: Ts.Expression): Export | undefined {
  const declaration = symbolAt(checker, node)?.valueDeclaration
  // Most callees are functions or wrappers. A wrapper's type is costly, and of no use here.
  const initializer =
    declaration && ts.isVariableDeclaration(declaration) && declaration.initializer
  const isWrapper =
    initializer &&
    ts.isCallExpression(initializer) &&
    exportOf(checker.getTypeAtLocation(initializer.expression))
  return ts.isFunctionLike(declaration) || isWrapper
    ? undefined
    : exportOf(checker.getTypeAtLocation(node))
}

/** An expression without its parentheses and assertions. */
export const unwrap = (node: Ts.Expression): Ts.Expression =>
  ts.isParenthesizedExpression(node) ||
  ts.isAssertionExpression(node) ||
  ts.isSatisfiesExpression(node) ||
  ts.isNonNullExpression(node)
    ? unwrap(node.expression)
    : node

/** Constants that are set to each other in a cycle end here. */
const MAX_CONSTANTS = 10

/** An unwrapped expression, with a constant or a property of one as what it was set to. */
export function valueOf(
  checker: Ts.TypeChecker,
  given: Ts.Expression,
  depth: number = 0,
): Ts.Expression {
  const node = unwrap(given)
  const initializer = depth < MAX_CONSTANTS && constantAt(checker, node, depth)
  return initializer ? valueOf(checker, initializer, depth + 1) : node
}

function constantAt(
  checker: Ts.TypeChecker,
  node: Ts.Expression,
  depth: number,
): Ts.Expression | undefined {
  if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) return undefined
  const symbol = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node)
  const declaration = symbol && unalias(checker, symbol).valueDeclaration
  if (!declaration) return undefined
  if (ts.isVariableDeclaration(declaration)) {
    return declaration.parent.flags & ts.NodeFlags.Const ? declaration.initializer : undefined
  }
  const isOwnProperty =
    ts.isPropertyAssignment(declaration) &&
    ts.isPropertyAccessExpression(node) &&
    valueOf(checker, node.expression, depth + 1) === declaration.parent
  return isOwnProperty ? declaration.initializer : undefined
}

/** The value that a name has at `site`. A name that is imported as a type has none. */
export function valueNamed(
  checker: Ts.TypeChecker,
  name: string,
  site: Ts.Node,
): Ts.Symbol | undefined {
  const symbol = checker.resolveName(name, site, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, false)
  if (!symbol || symbol.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration)) return undefined
  return unalias(checker, checker.getExportSymbolOfSymbol(symbol))
}

/** Whether a name, or a path of names, means at `site` what it means where it stands. */
export function isVisibleAt(checker: Ts.TypeChecker, node: Ts.Expression, site: Ts.Node): boolean {
  if (ts.isPropertyAccessExpression(node)) return isVisibleAt(checker, node.expression, site)
  const there = ts.isIdentifier(node) && valueNamed(checker, node.text, site)
  return !!there && there === symbolAt(checker, node)
}

export const contains = (outer: Ts.Node, node: Ts.Node): boolean =>
  !!ts.findAncestor(node, (each) => each === outer)

/** Visits every node under `root`, in a loop, since generated code can nest deeper than the stack. */
export function walk(root: Ts.Node, visit: (node: Ts.Node) => void | 'skip'): void {
  const pending = [root]
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) !== 'skip') node.forEachChild((child) => void pending.push(child))
  }
}
