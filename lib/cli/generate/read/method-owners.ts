import { quote } from '../../../errors/safe-text.js'
import { unalias } from '../../declarations/symbols.js'
import { ts, type Ts } from '../../project/compiler.js'
import { UsageError } from '../../usage-error.js'
import type { Request } from '../request.js'
import { isIdentifier } from '../syntax.js'
import { type Member, toMember } from './members.js'
import { didYouMean } from './resolve-module.js'
import { byName, publicMembers, type Source } from './source.js'

const { Type, Value, Namespace, Class, Interface, Accessor } = ts.SymbolFlags

/** A class or an interface that `--methods` names. */
export interface MethodOwner {
  /** The name of the function that wraps its methods. */
  readonly name: string
  readonly typeName: string
  readonly symbol: Ts.Symbol
  readonly methods: readonly Member[]
}

export function findMethodOwners(source: Source, { methods, namesOnly }: Request): MethodOwner[] {
  const found = methods.map((text) => {
    const symbol = findType(source, text)
    const last = text.split('.').at(-1)!
    // Format 1 has always written `kwdefault` for a class that is the default export.
    const keepsDefault = !namesOnly && source.exports.get(text)?.types === symbol
    return {
      text,
      symbol,
      typeName: last === 'default' && !keepsDefault ? ownNameOf(symbol) : last,
    }
  })
  const distinct = found.filter(
    (one, at) =>
      at ===
      found.findIndex(({ symbol, typeName }) => symbol === one.symbol && typeName === one.typeName),
  )
  return distinct.map(({ text, symbol, typeName: wanted }) => {
    const isShared = distinct.filter((other) => other.typeName === wanted).length > 1
    const typeName = isShared ? text.replaceAll('.', '_') : wanted
    const methods = methodsOf(source.checker, symbol)
    if (!methods.length) throw new UsageError(`${quote(text)} has no public methods.`)
    return { name: `kw${typeName}`, typeName, symbol, methods }
  })
}

/** The name in its declaration, which for a default export is not that of its symbol. */
export const ownNameOf = ({ declarations, name }: Ts.Symbol): string => {
  const declared = ts.getNameOfDeclaration(declarations?.[0])
  return declared && ts.isIdentifier(declared) ? declared.text : name
}

/** Finds a type by its path among the exports or the globals, or by the own name of the default export. */
function findType(source: Source, text: string): Ts.Symbol {
  const { checker, exports, specifier } = source
  const [first = '', ...others] = text.split('.')
  const typeOfExport = (name: string): Ts.Symbol | undefined => {
    const { types, value } = exports.get(name) ?? {}
    return isIdentifier(name)
      ? (typeBehind(checker, types) ?? typeBehind(checker, value))
      : undefined
  }
  const root = exports.get(first)
  const start =
    root?.types ?? root?.value ?? checker.resolveName(first, undefined, Namespace, false)
  const byPath = others.length
    ? typeBehind(
        checker,
        others.reduce((holder, name) => holder && inside(checker, holder, name), start),
      )
    : typeOfExport(first)
  const byDefault = typeOfExport('default')
  const found = byPath ?? (byDefault && ownNameOf(byDefault) === text ? byDefault : undefined)
  if (found) return found

  const names = [...exports.values()].flatMap(({ name, types }) =>
    types && types.flags & Type ? name : [],
  )
  const suggestion = didYouMean(text, byDefault ? [...names, ownNameOf(byDefault)] : names)
  throw new UsageError(`${quote(specifier)} has no class or interface ${quote(text)}.${suggestion}`)
}

function inside(checker: Ts.TypeChecker, holder: Ts.Symbol, name: string): Ts.Symbol | undefined {
  const exported =
    holder.flags & Namespace &&
    checker.getExportsOfModule(holder).find((each) => each.name === name)
  const found =
    exported || (holder.flags & Value && checker.getTypeOfSymbol(holder).getProperty(name))
  return found ? unalias(checker, found) : undefined
}

/** A type itself, or the class or interface that a value is or constructs. */
function typeBehind(checker: Ts.TypeChecker, symbol: Ts.Symbol | undefined): Ts.Symbol | undefined {
  if (!symbol || symbol.flags & Type) return symbol
  const type = checker.getTypeOfSymbol(symbol)
  const instance = type.getConstructSignatures()[0]?.getReturnType() ?? type
  const own = instance.getSymbol()
  return own && own.flags & (Class | Interface) ? own : instance.aliasSymbol
}

/** The public members that are always functions. A getter is left unread, and a handler may be null. */
function methodsOf(checker: Ts.TypeChecker, owner: Ts.Symbol): Member[] {
  const instance = checker.getDeclaredTypeOfSymbol(owner)
  if (!(instance.flags & ts.TypeFlags.StructuredType)) return []
  return byName(publicMembers(instance))
    .map((property) => toMember(checker, property))
    .filter(({ symbol, type }) => type.getCallSignatures().length && !(symbol.flags & Accessor))
}
