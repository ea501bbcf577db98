import { hasBody, keyOf } from '../declarations/declaration.js'
import { isStatic } from '../declarations/member.js'
import { walk } from '../declarations/symbols.js'
import { ts, type Ts } from '../project/compiler.js'

type FunctionsByPath = ReadonlyMap<string, readonly Ts.SignatureDeclaration[]>

const byTypings = new WeakMap<Ts.SourceFile, FunctionsByPath>()

/**
 * The JavaScript function that a signature in a `.d.ts` file describes. It is found only if the file
 * of the same name, beside the typings or in the package that they are for, has just one such.
 */
export function shippedCodeOf(node: Ts.SignatureDeclaration): Ts.SignatureDeclaration | undefined {
  const typings = node.getSourceFile()
  const path = pathOf(node)
  if (!typings.isDeclarationFile || path === undefined) return undefined
  if (!byTypings.has(typings)) byTypings.set(typings, readFunctions(typings.fileName))
  const found = byTypings.get(typings)!.get(path)
  return found?.length === 1 ? found[0] : undefined
}

function readFunctions(typings: string): FunctionsByPath {
  const fileName = typings
    .replace(/\.d\.([cm]?)ts$/, '.$1js')
    .replace('/node_modules/@types/', '/node_modules/')
  const functions = new Map<string, Ts.SignatureDeclaration[]>()
  const text = ts.sys.readFile(fileName) ?? ''
  walk(ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest, true), (node) => {
    if (!ts.isFunctionLike(node)) return undefined
    const path = hasBody(node) ? pathOf(node) : undefined
    if (path !== undefined) functions.set(path, [...(functions.get(path) ?? []), node])
    return 'skip'
  })
  return functions
}

/** `name` for a function, `Class#name` for a method, and `Class.name` for a static one. */
function pathOf(node: Ts.SignatureDeclaration): string | undefined {
  const { parent } = node
  if (ts.isClassLike(parent)) {
    return `${keyOf(parent)}${isStatic(node) ? '.' : '#'}${keyOf(node) ?? 'constructor'}`
  }
  if (ts.isFunctionDeclaration(node)) return keyOf(node)
  if (ts.isVariableDeclaration(parent)) return keyOf(parent)
  const isAssigned =
    ts.isBinaryExpression(parent) && /^(module\.)?exports\.\w+$/.test(parent.left.getText())
  return isAssigned ? parent.left.getText().split('.').at(-1) : undefined
}
