import { keyOf } from '../declarations/declaration.js'
import { unwrap } from '../declarations/symbols.js'
import { ts, type Ts } from '../project/compiler.js'

/** What decides where a value goes and whether it passes. Descriptions and the like do not. */
const ENTRY_FIELDS = ['label', 'takesObject', 'type', 'default']

/**
 * The names of the wrappers whose lists differ between a generated file and its fresh text. Texts are
 * not compared, since a formatter or another release of keywise writes the same lists otherwise.
 */
export function changedLists(current: string, fresh: string, countsNew: boolean): string[] {
  const [before, after] = [listsIn(current), listsIn(fresh)]
  const names = new Set([...before.keys(), ...(countsNew ? after.keys() : [])])
  return [...names].filter((name) => before.get(name) !== after.get(name))
}

/** The lists of each wrapper and member by its path, and the text of each named codec. */
function listsIn(text: string): Map<string, string> {
  const lists = new Map<string, string>()
  const read = (path: string, node: Ts.Expression): void => {
    if (ts.isArrayLiteralExpression(node)) {
      for (const each of node.elements)
        read(`${path}.${keyOf({ name: fieldOf(each, 'name') })}`, each)
      return
    }
    const own = fieldOf(node, 'lists')
    if (own) lists.set(path, `${!!fieldOf(node, 'constructs')} ${describeLists(own)}`)
    const members = fieldOf(node, 'members') ?? fieldOf(node, 'methods')
    if (members) read(path, members)
  }
  for (const [name, value] of constantsIn(text)) {
    const stored = ts.isCallExpression(value) ? value.arguments[0] : undefined
    if (stored && fieldOf(stored, 'format')) read(name, stored)
    else if (ts.isArrayLiteralExpression(value)) read(name, value)
    else if (isCodec(name, value)) lists.set(name, describe(value))
  }
  return lists
}

/** A file's own constants start with `$`. Those that are no codec load a module. */
const isCodec = (name: string, value: Ts.Expression): boolean =>
  name.startsWith('$') && /^\$(t|keywise)\.(?!read)/.test(value.getText())

/** The top-level constants, and the assignments to `exports` in CommonJS. */
function constantsIn(text: string): (readonly [name: string, value: Ts.Expression])[] {
  const { statements } = ts.createSourceFile('generated.ts', text, ts.ScriptTarget.Latest, true)
  return statements.flatMap((statement) => {
    if (ts.isVariableStatement(statement)) {
      return statement.declarationList.declarations.flatMap(({ name, initializer }) =>
        initializer ? [[name.getText(), unwrap(initializer)] as const] : [],
      )
    }
    const node = ts.isExpressionStatement(statement) && statement.expression
    if (!node || !ts.isBinaryExpression(node)) return []
    return [[node.left.getText().replace(/^exports\W+|['"]\]$/g, ''), unwrap(node.right)] as const]
  })
}

function fieldOf(node: Ts.Node, name: string): Ts.Expression | undefined {
  const properties = ts.isObjectLiteralExpression(node) ? [...node.properties] : []
  return properties.filter(ts.isPropertyAssignment).find((each) => keyOf(each) === name)
    ?.initializer
}

function describeLists(node: Ts.Expression): string {
  if (ts.isArrayLiteralExpression(node)) return `[${node.elements.map(describeLists).join()}]`
  const fields = ENTRY_FIELDS.map((name) =>
    name === 'label' && ts.isStringLiteral(node) ? node : fieldOf(node, name),
  )
  return fields.map((field) => field && describe(field)).join(' ')
}

/** The structure of some code, whatever its layout, quotes and descriptions. */
function describe(node: Ts.Node): string {
  if (ts.isParenthesizedExpression(node)) return describe(node.expression)
  if (ts.isCallExpression(node) && node.expression.getText() === '$keywise.described') {
    return describe(node.arguments[0]!)
  }
  if (ts.isIdentifier(node) || ts.isLiteralExpression(node)) {
    const isName = ts.isPropertyAssignment(node.parent) && node.parent.name === node
    return `${isName ? '' : node.kind}${JSON.stringify(node.text)}`
  }
  const parts: (string | number)[] = ts.isPrefixUnaryExpression(node) ? [node.operator] : []
  node.forEachChild((child) => void parts.push(describe(child)))
  return `${node.kind}(${parts.join()})`
}
