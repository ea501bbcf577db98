import { keyOf, parameterName, parametersOf } from '../declarations/declaration.js'
import { walk } from '../declarations/symbols.js'
import { ts, type Ts } from '../project/compiler.js'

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

export function catalogueOf(program: Ts.Program): Catalogue {
  if (!catalogues.has(program)) catalogues.set(program, collect(program))
  return catalogues.get(program)!
}

function file<Item>(shelves: Map<string, Item[]>, name: string | undefined, item: Item): void {
  if (name === undefined) return
  if (!shelves.has(name)) shelves.set(name, [])
  shelves.get(name)!.push(item)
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
  for (const source of program.getSourceFiles()) if (!source.isDeclarationFile) walk(source, visit)
  return { assignments, members, functions, calls }
}

const isAssignment = (node: Ts.Node): node is Ts.BinaryExpression =>
  ts.isBinaryExpression(node) &&
  node.operatorToken.kind >= ts.SyntaxKind.FirstAssignment &&
  node.operatorToken.kind <= ts.SyntaxKind.LastAssignment

function nameSetBy({ left }: Ts.BinaryExpression): string | undefined {
  if (ts.isPropertyAccessExpression(left)) return left.name.text
  return ts.isIdentifier(left) ? left.text : undefined
}
