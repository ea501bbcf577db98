import { basename } from 'node:path'
import { ts } from '../../project/compiler.js'
import { docOf, summaryOf } from '../read/jsdoc.js'
import type { Member } from '../read/members.js'
import { ownNameOf } from '../read/method-owners.js'
import type { Export, Source } from '../read/source.js'
import { isModuleVariable } from '../read/wrappable.js'
import { literal, member, PURE, RUNTIME } from '../syntax.js'
import { memberType } from '../types/type-text.js'
import type { Constant, Wrapper } from './draft.js'

// How the generated file reaches an export of the module, as a type and as a value.

/** What the file has in the place of one export. */
export interface Replacement {
  readonly doc: string
  readonly constant: Constant | undefined
}

/** With `export =`, the default export is the module itself, and so it is for an import of CommonJS. */
export function isWholeModule(source: Source, name: string): boolean {
  const { value, types } = source.exports.get(name)!
  const canBe = source.kind === 'object' || (source.defaultIsWhole && name === 'default')
  return canBe && (value ?? types) === source.symbol
}

export const typeOfExport = (source: Source, name: string): string =>
  isWholeModule(source, name) ? `typeof ${source.root}` : memberType(`typeof ${source.root}`, name)

/** The type of the value that a wrapper finds, and whose members it wraps. */
export function typeOfOriginal(source: Source, name: string): string {
  const isHidden = name === 'default' && source.defaultIsWhole && source.kind !== 'object'
  return isHidden && !isWholeModule(source, name)
    ? `${RUNTIME}.DefaultOf<typeof ${source.root}.default>`
    : typeOfExport(source, name)
}

function valueOfExport(source: Source, name: string): string {
  const { kind, root } = source
  if (kind === 'object') return isWholeModule(source, name) ? root : member(root, name)
  const readsDefault = name === 'default' && (kind === 'commonjs' || source.defaultIsWhole)
  if (readsDefault) return `${RUNTIME}.readDefault(${root})`
  return kind === 'commonjs' ? `${RUNTIME}.read(${root}, ${literal(name)})` : member(root, name)
}

/** The exports that are values. */
export const toRoots = ({ checker }: Source, exports: readonly Export[]): Member[] =>
  exports.flatMap(({ name, value: symbol }) =>
    symbol ? { name, symbol, type: checker.getTypeOfSymbol(symbol), isOptional: false } : [],
  )

/** The fields that name an export and say where it is. `owner` is the value of the field of that name. */
export function placeFields(
  source: Source,
  name: string,
  wrapper: Wrapper | undefined,
  owner: string,
): [name: string, place: string] {
  const hasOwner = source.kind === 'object' || source.kind === 'global'
  if (hasOwner && !isWholeModule(source, name) && !wrapper?.takesThis) {
    return [`name: ${literal(name)}`, `owner: ${owner}`]
  }
  const shown = literal(name === 'default' ? nameOfDefault(source) : name)
  const value = valueOfExport(source, name)
  // Each call looks a function up on its owner, and so follows a `let` that the module has set again.
  const place = isModuleVariable(source.exports.get(name)!.value!)
    ? `owner: () => ({ get ${shown}() { return ${value}; } })`
    : `find: () => ${value}`
  return [`name: ${shown}`, place]
}

/** What a refusal calls the default export: the project's own function by its name, or else the module. */
function nameOfDefault({ specifier, exports }: Source): string {
  const { Function, Class } = ts.SymbolFlags
  const symbol = exports.get('default')!.value!
  const isOwn = specifier.startsWith('.') && symbol.flags & (Function | Class)
  const module = basename(specifier.replace(/^node:|(\/index)?(\.[cm]?[jt]sx?)?$/g, ''))
  return isOwn && ownNameOf(symbol) !== 'default' ? ownNameOf(symbol) : module
}

/** Passes on a value where `export … from` cannot. */
export function passUnchanged(source: Source, { name, value: symbol }: Export): Replacement {
  const expression = isWholeModule(source, name)
    ? valueOfExport(source, name)
    : `${RUNTIME}.read(${source.root}, ${literal(name)})`
  const value = expression === source.root ? expression : `${PURE} ${expression}`
  return {
    doc: summaryOf(docOf(symbol?.valueDeclaration)),
    constant: symbol && { type: typeOfExport(source, name), value },
  }
}
