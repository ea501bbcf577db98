import { printable } from '../../errors/safe-text.js'
import { keyOf } from '../declarations/declaration.js'
import { ts, type Ts } from '../project/compiler.js'
import { shown } from '../project/config.js'
import { UsageError } from '../usage-error.js'
import type { Selection } from './read/selection.js'
import { compileAsOutput, type Setting } from './read/setting.js'
import type { Contents } from './write/contents.js'
import type { Failures } from './write/draft.js'

/**
 * Compiles a draft, and returns whether it is sound. If not, it adds what is at fault to `failures`,
 * for the next draft to leave out.
 */
export function verify(
  text: string,
  setting: Setting,
  { owners }: Selection,
  { declarations, shared, copies }: Contents,
  failures: Failures,
): boolean {
  const { program, file } = compileAsOutput(setting, text, false)
  const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
  const countFailures = (): number => failures.declarations.size + failures.copies.size
  const known = countFailures()

  for (const error of errors) {
    const path = pathTo(file, error.start ?? 0)
    const statement = path[0]
    const local = statement && declaredName(statement)
    const name = [...declarations, ...shared].find((each) => each.local === local)?.name
    const copy = copies.find((each) => each.name === local)
    const owner = owners.find((each) => each.name === name)
    const members = membersAlong(path)
    const reason = `its signatures do not compile (${messageOf(error)})`

    if (copy) failures.copies.add(copy.symbol)
    else if (name === undefined) continue
    else if (!ts.isVariableStatement(statement!) && !shared.some((each) => each.local === local)) {
      failures.declarations.set(`type ${name}`, reason)
    } else if (!owner || members.length) {
      failures.declarations.set([owner?.typeName ?? name, ...members].join('.'), reason)
    }
  }
  if (errors.length && countFailures() === known) {
    const { typesPath } = setting.output
    throw new UsageError(
      `${shown(typesPath)} would not compile, and was not written: ${messageOf(errors[0]!)}.`,
    )
  }
  return !errors.length
}

/** The first line of the compiler's message. */
const messageOf = ({ messageText }: Ts.Diagnostic): string =>
  ts
    .flattenDiagnosticMessageText(messageText, '\n')
    .split('\n')[0]!
    .replace(/\.$/, '')
    .replace(/\p{C}/gu, printable)

/** The nodes that hold a position, from the statement inwards. */
function pathTo(node: Ts.Node, position: number): Ts.Node[] {
  const child = node.forEachChild((each) =>
    each.pos <= position && position < each.end ? each : undefined,
  )
  return child ? [child, ...pathTo(child, position)] : []
}

/** The names of the members that hold an error, down to the signature in which it is. */
function membersAlong(path: readonly Ts.Node[]): string[] {
  const end = path.findIndex(
    (node) =>
      ts.isCallSignatureDeclaration(node) ||
      ts.isConstructSignatureDeclaration(node) ||
      ts.isConstructorTypeNode(node),
  )
  return path
    .slice(0, end < 0 ? undefined : end)
    .filter(ts.isPropertySignature)
    .flatMap((node) => keyOf(node) ?? [])
}

function declaredName(statement: Ts.Node): string | undefined {
  const node = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations[0]
    : statement
  const name = ts.getNameOfDeclaration(node as Ts.Declaration)
  return name && ts.isIdentifier(name) ? name.text : undefined
}
