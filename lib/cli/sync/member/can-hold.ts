import { dirname } from 'node:path'
import { baseOf } from '../../declarations/records.js'
import { valueNamed } from '../../declarations/symbols.js'
import { isStandardLibrary, isTypeScript, ts, type Ts } from '../../project/compiler.js'
import { remember } from '../../project/remember.js'
import { resolves } from '../lists/param-import.js'
import type { Pass } from '../site.js'

/** The member names its class, so an anonymous one has none. Nor has a mixin, whose base may have one. */
export function canHoldMember(pass: Pass, node: Ts.Node): node is Ts.ClassDeclaration {
  const file = node.getSourceFile()
  if (!ts.isClassDeclaration(node) || !node.name || !isTypeScript(file)) return false
  const checker = pass.program.getTypeChecker()
  const base = baseOf(node)
  const isMixin = !!base && checker.getTypeAtLocation(base).isTypeParameter()
  const symbol = valueNamed(checker, 'Symbol', node)?.valueDeclaration
  const seesKey = !!symbol && isStandardLibrary(symbol.getSourceFile())
  return !isMixin && seesKey && pass.mayWrite(file) && canImportKeywise(pass.program, file)
}

const reachable = new WeakMap<Ts.Program, Map<string, boolean>>()

/** A package may extend a decorated class of another, and not depend on keywise itself. */
function canImportKeywise(program: Ts.Program, { fileName }: Ts.SourceFile): boolean {
  const byFolder = remember(reachable, program, () => new Map())
  return remember(byFolder, dirname(fileName), () => resolves('keywise', fileName, program))
}
