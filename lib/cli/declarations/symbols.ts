import { readFileSync } from 'node:fs'
import { ts, type Ts } from '../project/compiler.js'

/** The exports of keywise that sync reads. */
export type Export = 'kw' | 'methods' | 'signature' | 'param'

/** Each export is known by the interface that types it, however it was imported or renamed. */
const INTERFACES: ReadonlyMap<string, Export> = new Map([
  ['Kw', 'kw'],
  ['Methods', 'methods'],
  ['SignatureDecorator', 'signature'],
  ['ParamFactory', 'param'],
])

const isKeywise = new Map<string, boolean>()

function isInKeywise({ fileName }: Ts.SourceFile): boolean {
  const root = /^(.*)\/dist\/(esm|cjs)\/static-types\//.exec(fileName)?.[1]
  if (root === undefined) return false
  if (!isKeywise.has(root)) {
    const manifest = `${root}/package.json`
    isKeywise.set(
      root,
      ts.sys.fileExists(manifest) && /"name":\s*"keywise"/.test(readFileSync(manifest, 'utf8')),
    )
  }
  return isKeywise.get(root)!
}

/** The symbol that an expression names, past imports and re-exports. */
export function symbolAt(checker: Ts.TypeChecker, node: Ts.Node): Ts.Symbol | undefined {
  const symbol = checker.getSymbolAtLocation(node)
  return symbol && unalias(checker, symbol)
}

export const unalias = (checker: Ts.TypeChecker, symbol: Ts.Symbol): Ts.Symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol

/** Which of keywise's exports an expression is, if any. */
export function exportAt(checker: Ts.TypeChecker, node: Ts.Expression): Export | undefined {
  const declaration = symbolAt(checker, node)?.valueDeclaration
  // Most callees are functions or wrappers. A wrapper's type is costly, and of no use here.
  const initializer =
    declaration && ts.isVariableDeclaration(declaration) && declaration.initializer
  if (ts.isFunctionLike(declaration) || (initializer && ts.isCallExpression(initializer)))
    return undefined
  const symbol = checker.getTypeAtLocation(node).getSymbol()
  const found = symbol && INTERFACES.get(symbol.name)
  return found && symbol.declarations?.some((each) => isInKeywise(each.getSourceFile()))
    ? found
    : undefined
}

/** An expression without its parentheses and assertions, and a constant as what it was set to. */
export function valueOf(
  checker: Ts.TypeChecker,
  node: Ts.Expression,
  depth: number = 0,
): Ts.Expression {
  if (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node)
  ) {
    return valueOf(checker, node.expression, depth)
  }
  const declaration = ts.isIdentifier(node) && symbolAt(checker, node)?.valueDeclaration
  const isConstant =
    declaration &&
    ts.isVariableDeclaration(declaration) &&
    declaration.parent.flags & ts.NodeFlags.Const
  // The depth ends a cycle of constants.
  return isConstant && declaration.initializer && depth < 10
    ? valueOf(checker, declaration.initializer, depth + 1)
    : node
}

/** Whether a name, or a path of names, means at `site` what it means where it stands. */
export function isVisibleAt(checker: Ts.TypeChecker, node: Ts.Expression, site: Ts.Node): boolean {
  if (ts.isPropertyAccessExpression(node)) return isVisibleAt(checker, node.expression, site)
  const there =
    ts.isIdentifier(node) &&
    checker.resolveName(node.text, site, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, false)
  if (!there || there.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration)) return false
  return unalias(checker, checker.getExportSymbolOfSymbol(there)) === symbolAt(checker, node)
}
