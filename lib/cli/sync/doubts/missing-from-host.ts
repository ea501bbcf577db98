import { createRequire, isBuiltin } from 'node:module'
import { isStandardLibrary, ts, type Ts } from '../../project/compiler.js'

const globals = globalThis as Record<string, unknown>

/**
 * Whether the typings of Node or of the language declare a member that this Node does not have, as
 * they do `fs.StatsFs` or a method of a later edition. A list for it would make `kw.methods` throw.
 */
export function isMissingFromHost({ name, valueDeclaration }: Ts.Symbol): boolean {
  const holder = valueDeclaration && !name.startsWith('__@') && holderOf(valueDeclaration)
  return !!holder && !(name in Object(holder))
}

function holderOf(member: Ts.Declaration): unknown {
  const file = member.getSourceFile()
  const { parent } = ts.isVariableDeclaration(member) ? member.parent.parent : member
  const container = ts.isModuleBlock(parent) ? parent.parent : parent
  if (!ts.isModuleDeclaration(container) && !ts.isInterfaceDeclaration(container)) return undefined
  const { name } = container
  if (ts.isStringLiteral(name))
    return isBuiltin(name.text) && createRequire(import.meta.url)(name.text)
  // Node says nothing about what a browser has.
  const isOfBrowser = /\/lib\.(dom|webworker)\./.test(file.fileName)
  return isStandardLibrary(file) && !isOfBrowser && globalFor(name.text)
}

/** `Math` for `Math`, `Set` for `SetConstructor`, and `Set.prototype` for `Set` and `ReadonlySet`. */
function globalFor(name: string): unknown {
  const value = globals[name.replace(/^Readonly|Constructor$/, '')]
  return typeof value === 'function' && !name.endsWith('Constructor') ? value.prototype : value
}
