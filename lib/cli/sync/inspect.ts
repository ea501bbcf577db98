import { calleeOf } from '../declarations/records.js'
import { exportAt, unwrap, walk } from '../declarations/symbols.js'
import { ts, type Ts } from '../project/compiler.js'
import { shown } from '../project/config.js'
import { UsageError } from '../usage-error.js'
import type { Finding } from './finding.js'
import { ParamImport } from './lists/param-import.js'
import { inspectDecorator, inspectOverride } from './uses/decorator.js'
import { inspectKw } from './uses/kw-call.js'
import { inspectMethods } from './uses/methods-call.js'
import type { Site } from './uses/site.js'

const ENTRY = /^keywise(\/jitless)?$/

/** What sync finds in one file, in the order of the text. */
export function inspectFile(program: Ts.Program, file: Ts.SourceFile): Finding[] {
  const checker = program.getTypeChecker()
  const uses: (Ts.CallExpression | Ts.Decorator)[] = []
  const findings: Finding[] = []
  // The file's strings vote on its quotes.
  let singleLead = 0
  walk(file, (node) => {
    if (ts.isDecorator(node) || (ts.isCallExpression(node) && node.arguments.length))
      uses.push(node)
    if (ts.isClassElement(node) && ts.isClassLike(node.parent) && node.parent.heritageClauses) {
      findings.push(...inspectOverride(checker, node))
    }
    if (ts.isStringLiteral(node) && !ts.isJsxAttribute(node.parent)) {
      singleLead += file.text[node.end - 1] === "'" ? 1 : -1
      if (ENTRY.test(node.text)) findings.push(...inspectImport(checker, node))
    }
  })
  const style = { quote: singleLead < 0 ? '"' : "'", newline: /\r?\n/.exec(file.text)?.[0] ?? '\n' }
  const paramImport = new ParamImport(program, file, style)
  for (const node of uses.sort((a, b) => a.pos - b.pos)) {
    findings.push(...inspectUse({ node, program, checker, style, paramImport }))
  }
  return findings.sort((a, b) => a.position - b.position)
}

function inspectUse(site: Site<Ts.CallExpression | Ts.Decorator>): Finding[] {
  const { node, checker } = site
  if (ts.isDecorator(node)) {
    const isOurs = exportAt(checker, calleeOf(node.expression)) === 'signature'
    return isOurs ? inspectDecorator({ ...site, node }) : []
  }
  const used = exportAt(checker, node.expression)
  if (used === 'methods') return inspectMethods({ ...site, node })
  return used === 'kw' || used === 'generic' ? inspectKw({ ...site, node }, used === 'generic') : []
}

/** Without keywise's typings sync would find nothing, and `--check` would pass for no reason. */
function inspectImport(checker: Ts.TypeChecker, node: Ts.StringLiteral): Finding[] {
  const { parent, text } = node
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
