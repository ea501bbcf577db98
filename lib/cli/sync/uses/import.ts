import { unwrap } from '../../declarations/symbols.js'
import { ts, type Ts } from '../../project/compiler.js'
import { shown } from '../../project/config.js'
import { UsageError } from '../../usage-error.js'
import type { Finding } from '../finding.js'

const ENTRY = /^keywise(\/jitless)?$/

/** Without keywise's typings sync would find nothing, and `--check` would pass for no reason. */
export function inspectImport(checker: Ts.TypeChecker, node: Ts.StringLiteral): Finding[] {
  const { parent, text } = node
  if (!ENTRY.test(text)) return []
  const isImport =
    ts.isImportDeclaration(parent) ||
    ts.isExportDeclaration(parent) ||
    ts.isExternalModuleReference(parent)
  if (isImport && !checker.getSymbolAtLocation(node)) {
    const file = shown(node.getSourceFile().fileName)
    throw new UsageError(
      `${file} imports "${text}", which cannot be resolved. Run: npm install keywise`,
    )
  }
  if (!ts.isCallExpression(parent) || !isUntyped(checker, parent)) return []
  const reason = `this call gives it no types. Install it, and load it with import or "import keywise = require('${text}')"`
  return [{ kind: 'unseen', position: parent.getStart(), name: text, reason }]
}

/** In TypeScript, `require()` returns `any`, unless an assertion or an annotation types it. */
function isUntyped(checker: Ts.TypeChecker, call: Ts.CallExpression): boolean {
  if (!/require|^import$/i.test(unwrap(call.expression).getText().split('.').at(-1)!)) return false
  const type = checker.getContextualType(call)
  const isAnnotated = type?.getProperty('kw')?.valueDeclaration?.getSourceFile().isDeclarationFile
  const loaded = checker.getAwaitedType(checker.getTypeAtLocation(call))
  return !isAnnotated && !!loaded && !!(loaded.flags & ts.TypeFlags.Any)
}
