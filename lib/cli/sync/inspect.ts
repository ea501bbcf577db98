import { ts, type Ts } from '../project/compiler.js'
import { shown } from '../project/config.js'
import { inspectDecorator } from './decorator.js'
import type { Finding } from './finding.js'
import { inspectKw } from './kw-call.js'
import { inspectMethods } from './methods-call.js'
import { calleeOf } from '../declarations/records.js'
import { exportAt } from '../declarations/symbols.js'
import { UsageError } from '../usage-error.js'

/** What sync finds in one file, in the order of the text. */
export function inspectFile(program: Ts.Program, file: Ts.SourceFile): Finding[] {
  const checker = program.getTypeChecker()
  const uses: (Ts.CallExpression | Ts.Decorator)[] = []
  // The file's strings vote on its quotes.
  let singleLead = 0
  const pending: Ts.Node[] = [file]
  // A loop, since generated code can nest deeper than the stack.
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (ts.isDecorator(node) || (ts.isCallExpression(node) && node.arguments.length))
      uses.push(node)
    if (ts.isStringLiteral(node) && !ts.isJsxAttribute(node.parent)) {
      singleLead += file.text[node.end - 1] === "'" ? 1 : -1
      requireResolved(checker, node)
    }
    node.forEachChild((child) => void pending.push(child))
  }
  const style = { quote: singleLead < 0 ? '"' : "'", newline: /\r?\n/.exec(file.text)?.[0] ?? '\n' }

  const findings = uses.flatMap((node) => {
    const common = { program, checker, style }
    if (ts.isDecorator(node)) {
      return exportAt(checker, calleeOf(node)) === 'signature'
        ? inspectDecorator({ ...common, node })
        : []
    }
    const used = exportAt(checker, node.expression)
    return used === 'kw'
      ? inspectKw({ ...common, node })
      : used === 'methods'
        ? inspectMethods({ ...common, node })
        : []
  })
  return findings.sort((a, b) => a.position - b.position)
}

/** Without keywise's typings sync would find nothing, and `--check` would pass for no reason. */
function requireResolved(checker: Ts.TypeChecker, node: Ts.StringLiteral): void {
  const isImport = ts.isImportDeclaration(node.parent) || ts.isExportDeclaration(node.parent)
  if (isImport && /^keywise(\/jitless)?$/.test(node.text) && !checker.getSymbolAtLocation(node)) {
    const file = shown(node.getSourceFile().fileName)
    throw new UsageError(
      `${file} imports "${node.text}", which cannot be resolved. Run: npm install keywise`,
    )
  }
}
