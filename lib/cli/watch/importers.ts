import { resolve } from 'node:path'
import { walk } from '../declarations/symbols.js'
import { hasSyntaxError, isTypeScript, ts, type Ts } from '../project/compiler.js'
import { remember } from '../project/remember.js'

const specifiers = new WeakMap<Ts.SourceFile, Ts.Node[]>()

/** The files that a change to `paths` can affect: those, then their importers, and so on outwards. */
export function affectedBy(program: Ts.Program, paths: readonly string[]): string[][] {
  const files = new Map(program.getSourceFiles().map((file) => [resolve(file.fileName), file]))
  const importers = importersIn(program, files)
  const importersOf = (path: string): readonly string[] => {
    const file = files.get(path)
    // The importers of a half-typed file wait for its next save.
    if (!file || hasSyntaxError(program, file)) return []
    return declaresGlobals(file) ? [...files.keys()] : (importers.get(path) ?? [])
  }

  const seen = new Set(paths)
  const rings = [[...seen]]
  for (const ring of rings) {
    const next = [...new Set(ring.flatMap(importersOf))].filter((path) => !seen.has(path))
    for (const path of next) seen.add(path)
    if (next.length) rings.push(next)
  }
  return rings
}

const declaresGlobals = (file: Ts.SourceFile): boolean =>
  ts.isExternalModule(file)
    ? file.statements.some(({ flags }) => flags & ts.NodeFlags.GlobalAugmentation)
    : isTypeScript(file) && file.statements.length > 0

function importersIn(
  program: Ts.Program,
  files: ReadonlyMap<string, Ts.SourceFile>,
): Map<string, string[]> {
  const checker = program.getTypeChecker()
  const importers = new Map<string, string[]>()
  for (const [path, file] of files) {
    if (program.isSourceFileFromExternalLibrary(file) && file.isDeclarationFile) continue
    if (program.isSourceFileDefaultLibrary(file)) continue
    for (const specifier of remember(specifiers, file, () => specifiersIn(file))) {
      for (const declaration of checker.getSymbolAtLocation(specifier)?.declarations ?? []) {
        remember(importers, resolve(declaration.getSourceFile().fileName), () => []).push(path)
      }
    }
  }
  return importers
}

function specifiersIn(file: Ts.SourceFile): Ts.Node[] {
  const found: Ts.Node[] = []
  walk(file, (node) => {
    if (!ts.isStringLiteralLike(node)) return
    const { parent } = node
    const isSpecifier =
      ts.isImportDeclaration(parent) ||
      ts.isExportDeclaration(parent) ||
      ts.isExternalModuleReference(parent) ||
      ts.isImportTypeNode(parent.parent) ||
      (ts.isCallExpression(parent) && /^(import|require)$/.test(parent.expression.getText()))
    if (isSpecifier) found.push(node)
  })
  return found
}
