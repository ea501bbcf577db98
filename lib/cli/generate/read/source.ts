import { existsSync, readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { join } from 'node:path'
import { unalias } from '../../declarations/symbols.js'
import { ts, type Ts } from '../../project/compiler.js'
import { shown } from '../../project/config.js'
import { UsageError } from '../../usage-error.js'
import { literal, MODULE } from '../syntax.js'
import { explainUnresolved, packageFolders, packageOf } from './resolve-module.js'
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

export function loadSource(specifier: string, setting: Setting): Source {
  const isGlobal = specifier === 'globalThis'
  const reference = isBuiltin(specifier) ? '/// <reference types="node" />\n' : ''
  const stub = isGlobal ? 'export {}' : `${reference}import * as all from ${literal(specifier)}`
  const { program, file } = compileAsOutput(setting, stub, true)
  const checker = program.getTypeChecker()
  const module = isGlobal
    ? checker.resolveName('globalThis', undefined, Value, false)
    : checker.getSymbolAtLocation((file.statements[0] as Ts.ImportDeclaration).moduleSpecifier)
  if (!module || isShorthand(module)) throw explainUnresolved(specifier, setting)
  requireReadable(program, module)

  const assigned = module.exports?.get(ts.InternalSymbolName.ExportEquals)
  const symbol = checker.getMergedSymbol(assigned ? unalias(checker, assigned) : module)
  const namedKind = isCommonJsOnly(specifier, setting) ? 'commonjs' : 'esm'
  const kind = isGlobal ? 'global' : assigned ? 'object' : namedKind
  const exports = readExports(checker, module, symbol)
  const root = isGlobal ? 'globalThis' : MODULE
  return { program, checker, specifier, kind, symbol, root, exports }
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

/** Whether a package has no ES build, going by its package.json. */
function isCommonJsOnly(specifier: string, { output }: Setting): boolean {
  if (specifier.startsWith('.')) return specifier.endsWith('.cjs')
  const manifest = packageFolders(output.path)
    .map((folder) => join(folder, packageOf(specifier), 'package.json'))
    .find((path) => existsSync(path))
  return !!manifest && !/"(module|import)"|\.mjs"/.test(readFileSync(manifest, 'utf8'))
}

function readExports(
  checker: Ts.TypeChecker,
  module: Ts.Symbol,
  exported: Ts.Symbol,
): Map<string, Export> {
  const type = checker.getTypeOfSymbol(exported)
  const hasMembers = exported.flags & Value && !checker.isArrayLikeType(type)
  const values = new Map(
    (hasMembers ? publicMembers(type) : [])
      // The second look-up fails for what `export type *` brings.
      .filter(({ name, flags }) => type.getProperty(name) && !(flags & ts.SymbolFlags.Prototype))
      .map((symbol) => [symbol.name, unalias(checker, symbol)]),
  )
  const types = new Map(
    checker.getExportsOfModule(module).map((symbol) => [symbol.name, unalias(checker, symbol)]),
  )
  if (exported !== module && !values.has('default')) {
    if (exported.flags & Value) values.set('default', exported)
    if (exported.flags & Type) types.set('default', exported)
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
