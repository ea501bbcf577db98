import { keyOf, parameterName, parametersOf } from '../declarations/declaration.js'
import { walk } from '../declarations/symbols.js'
import { ts, type Ts } from '../project/compiler.js'
import { remember } from '../project/remember.js'

/** What the project's own code holds, for the questions that reach beyond one declaration. */
export interface Catalogue {
  /** Assignments, by the name of the variable or the property that they set. */
  readonly assignments: ReadonlyMap<string, readonly Ts.BinaryExpression[]>
  /** The members of classes and object literals, by key. */
  readonly members: ReadonlyMap<string, readonly Ts.NamedDeclaration[]>
  /** Functions and constructors, by the name of each of their parameters. */
  readonly functions: ReadonlyMap<string, readonly Ts.FunctionLikeDeclaration[]>
  readonly calls: readonly Ts.CallExpression[]
}

const catalogues = new WeakMap<Ts.Program, Catalogue>()

export const catalogueOf = (program: Ts.Program): Catalogue =>
  remember(catalogues, program, () => collect(program))

function file<Item>(shelves: Map<string, Item[]>, name: string | undefined, item: Item): void {
  if (name !== undefined) remember(shelves, name, () => []).push(item)
}

function collect(program: Ts.Program): Catalogue {
  const assignments = new Map<string, Ts.BinaryExpression[]>()
  const members = new Map<string, Ts.NamedDeclaration[]>()
  const functions = new Map<string, Ts.FunctionLikeDeclaration[]>()
  const calls: Ts.CallExpression[] = []
  const visit = (node: Ts.Node): void => {
    if (ts.isCallExpression(node)) calls.push(node)
    if (isAssignment(node)) file(assignments, nameSetBy(node), node)
    if (ts.isClassElement(node) || ts.isObjectLiteralElementLike(node))
      file(members, keyOf(node), node)
    if (ts.isFunctionLike(node) && 'body' in node && node.body) {
      for (const parameter of parametersOf(node)) file(functions, parameterName(parameter), node)
    }
  }
  for (const source of program.getSourceFiles()) {
    if (!source.isDeclarationFile) nodesOfInterest(source).forEach(visit)
  }
  return { assignments, members, functions, calls }
}

const interesting = new WeakMap<Ts.SourceFile, Ts.Node[]>()

/** Under `--watch`, a file that has not changed is walked once for all the programs that hold it. */
function nodesOfInterest(source: Ts.SourceFile): Ts.Node[] {
  const { isCallExpression, isClassElement, isObjectLiteralElementLike, isFunctionLike } = ts
  const tests = [
    isCallExpression,
    isAssignment,
    isClassElement,
    isObjectLiteralElementLike,
    isFunctionLike,
  ]
  return remember(interesting, source, () => {
    const nodes: Ts.Node[] = []
    walk(source, (node) => {
      if (tests.some((test) => test(node))) nodes.push(node)
    })
    return nodes
  })
}

const isAssignment = (node: Ts.Node): node is Ts.BinaryExpression =>
  ts.isBinaryExpression(node) &&
  node.operatorToken.kind >= ts.SyntaxKind.FirstAssignment &&
  node.operatorToken.kind <= ts.SyntaxKind.LastAssignment

function nameSetBy({ left }: Ts.BinaryExpression): string | undefined {
  if (ts.isPropertyAccessExpression(left)) return left.name.text
  return ts.isIdentifier(left) ? left.text : undefined
}
