import { isBuiltin } from 'node:module'
import { symbolAt, unalias } from '../../declarations/symbols.js'
import { ts, type Ts } from '../../project/compiler.js'
import { shown } from '../../project/config.js'
import { UsageError } from '../../usage-error.js'
import { literal, MODULE } from '../syntax.js'
import { findNodeEntry, mayHideExports } from './loading.js'
import { explainUnresolved } from './resolve-module.js'
import { compileAsOutput, type Setting } from './setting.js'

export interface Export {
  readonly name: string
  /** What it is as a value. */
  readonly value: Ts.Symbol | undefined
  /** What it is as a type or a namespace. */
  readonly types: Ts.Symbol | undefined
}

/** The declarations of the module that is to take names. */
export interface Source {
  readonly program: Ts.Program
  readonly checker: Ts.TypeChecker
  readonly specifier: string
  /**
   * How its values are reached: as the exports of an ES module, as those of a CommonJS one that is
   * typed like it, as members of what `export =` gives, or as globals.
   */
  readonly kind: 'esm' | 'commonjs' | 'object' | 'global'
  /** The module, or what its `export =` gives. */
  readonly symbol: Ts.Symbol
  /** What the generated file calls it. */
  readonly root: string
  /** An import's `default` is the whole module, as it is for CommonJS under Node. */
  readonly defaultIsWhole: boolean
  /** Sorted by name. */
  readonly exports: ReadonlyMap<string, Export>
}

const { Type, Namespace, Value } = ts.SymbolFlags

export const byName = <Named extends { readonly name: string }>(items: Iterable<Named>): Named[] =>
  [...items].sort((a, b) => (a.name < b.name ? -1 : Number(a.name > b.name)))

/** Leaves out private members, and those under a symbol. */
export const publicMembers = (type: Ts.Type): Ts.Symbol[] =>
  type.getProperties().filter(({ escapedName, valueDeclaration }) => {
    const modifiers = valueDeclaration ? ts.getCombinedModifierFlags(valueDeclaration) : 0
    const isHidden = modifiers & ts.ModifierFlags.NonPublicAccessibilityModifier
    return !isHidden && !/^__[@#]/.test(escapedName as string)
  })

/** Some typings give a class the type of its instances, with a `new` added. It has none of their members. */
export const isTypedAsInstance = (type: Ts.Type): boolean =>
  type.getConstructSignatures().some((signature) => signature.getReturnType() === type)

export function loadSource(specifier: string, setting: Setting): Source {
  const isGlobal = specifier === 'globalThis'
  const reference = isBuiltin(specifier) ? '/// <reference types="node" />\n' : ''
  const stub = isGlobal ? 'export {}' : `${reference}import whole from ${literal(specifier)}`
  const { program, file } = compileAsOutput(setting, stub, true)
  const checker = program.getTypeChecker()
  const { moduleSpecifier, importClause } = file.statements[0] as Ts.ImportDeclaration
  const module = isGlobal
    ? checker.resolveName('globalThis', undefined, Value, false)
    : checker.getSymbolAtLocation(moduleSpecifier)
  if (!module || isShorthand(module)) throw explainUnresolved(specifier, setting)
  requireReadable(program, module)

  const assigned = module.exports?.get(ts.InternalSymbolName.ExportEquals)
  const symbol = checker.getMergedSymbol(assigned ? unalias(checker, assigned) : module)
  const imported = importClause && symbolAt(checker, importClause.name!)
  // Under a bundler's config, the compiler allows that import of any typings.
  const defaultIsWhole =
    !!assigned || (imported === module && findNodeEntry(specifier, setting)?.isCommonJs !== false)
  const exports = readExports(checker, module, symbol, defaultIsWhole)
  const values = [...exports.values()].filter(({ value }) => value && value !== symbol)
  const hidesExports = (): boolean =>
    mayHideExports(
      specifier,
      values.map(({ name }) => name),
      setting,
    )
  const kind = isGlobal ? 'global' : assigned ? 'object' : hidesExports() ? 'commonjs' : 'esm'
  const root = isGlobal ? 'globalThis' : MODULE
  return { program, checker, specifier, kind, symbol, root, defaultIsWhole, exports }
}

/** `declare module 'name'` with no body makes everything `any`. */
const isShorthand = ({ valueDeclaration: node }: Ts.Symbol): boolean =>
  !!node && ts.isModuleDeclaration(node) && !node.body

/** A file with a syntax error may be read with parameters lost or out of place. */
function requireReadable(program: Ts.Program, { valueDeclaration: file }: Ts.Symbol): void {
  const [error] = file && ts.isSourceFile(file) ? program.getSyntacticDiagnostics(file) : []
  if (!error) return
  const { line, character } = error.file.getLineAndCharacterOfPosition(error.start)
  const cause = ts.flattenDiagnosticMessageText(error.messageText, ' ')
  throw new UsageError(`${shown(error.file.fileName)}:${line + 1}:${character + 1}: ${cause}`)
}

function readExports(
  checker: Ts.TypeChecker,
  module: Ts.Symbol,
  exported: Ts.Symbol,
  defaultIsWhole: boolean,
): Map<string, Export> {
  const type = checker.getTypeOfSymbol(exported)
  const hasMembers =
    exported.flags & Value && !checker.isArrayLikeType(type) && !isTypedAsInstance(type)
  const values = new Map(
    (hasMembers ? publicMembers(type) : [])
      // The second look-up fails for what `export type *` brings.
      .filter(({ name, flags }) => type.getProperty(name) && !(flags & ts.SymbolFlags.Prototype))
      .map((symbol) => [symbol.name, unalias(checker, symbol)]),
  )
  const types = new Map(
    checker.getExportsOfModule(module).map((symbol) => [symbol.name, unalias(checker, symbol)]),
  )
  if (defaultIsWhole && !values.has('default')) {
    if (exported.flags & Value) values.set('default', exported)
    if (exported.flags & (exported.flags & Value ? Type | Namespace : Type))
      types.set('default', exported)
  }
  const exports = [...new Set([...values.keys(), ...types.keys()])].map((name): Export => {
    const [value, symbol] = [values.get(name), types.get(name)]
    return {
      name,
      // A const enum is gone at run time.
      value: value && !(value.flags & ts.SymbolFlags.ConstEnum) ? value : undefined,
      types: symbol && symbol.flags & (Type | Namespace) ? symbol : undefined,
    }
  })
  const real = exports.filter(({ value, types }) => value ?? types)
  return new Map(byName(real).map((each) => [each.name, each]))
}
