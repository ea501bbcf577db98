import { membersOf } from '../../declarations/declaration.js'
import { unalias } from '../../declarations/symbols.js'
import { isStandardLibrary, ts, type Ts } from '../../project/compiler.js'
import { allSignaturesOf } from './overloads.js'
import { byName, isTypedAsInstance, publicMembers, type Source } from './source.js'
import { isWrapperType } from './wrappable.js'

/** A member of a namespace, an object, a function or a class. */
export interface Member {
  readonly name: string
  readonly symbol: Ts.Symbol
  /** Without the `undefined` of an optional one. */
  readonly type: Ts.Type
  readonly isOptional: boolean
}

export function toMember(checker: Ts.TypeChecker, property: Ts.Symbol): Member {
  const symbol = unalias(checker, property)
  const isOptional = !!(symbol.flags & ts.SymbolFlags.Optional)
  const declared = checker.getTypeOfSymbol(symbol)
  const type = isOptional ? checker.getNonNullableType(declared) : declared
  return { name: property.name, symbol, type, isOptional }
}

export const hasParameters = (type: Ts.Type): boolean =>
  allSignaturesOf(type).some(({ parameters }) => parameters.length)

/** A prototype holds the methods of instances, and `__promisify__` is only in Node's typings. */
const NO_MEMBERS = ['prototype', '__promisify__']

/** The members that a value declares. Those that the language gives a date or an error are not among them. */
export function ownMembersOf({ checker, kind }: Source, type: Ts.Type): Member[] {
  const { Object: ObjectType, Intersection } = ts.TypeFlags
  const isHolder = type.flags & (ObjectType | Intersection) && !checker.isArrayLikeType(type)
  if (!isHolder || isWrapperType(type) || isTypedAsInstance(type) || isGlobalObject(type)) return []
  const isOwn = (property: Ts.Symbol): boolean =>
    // The second look-up fails for what `export type *` brings.
    !!type.getProperty(property.name) &&
    !NO_MEMBERS.includes(property.name) &&
    (kind === 'global' || !isBuiltIn(checker, property))
  return byName(publicMembers(type).filter(isOwn)).map((property) => toMember(checker, property))
}

const isGlobalObject = (type: Ts.Type): boolean =>
  (type.isIntersection() ? type.types : membersOf(type)).some(
    (part) => part.getSymbol()?.name === 'globalThis',
  )

/** Other typings add to the language's interfaces, as Node's add `captureStackTrace` to `Error`. */
function isBuiltIn(checker: Ts.TypeChecker, { declarations = [] }: Ts.Symbol): boolean {
  const holder = declarations[0]?.parent
  const owner =
    holder && ts.isInterfaceDeclaration(holder) && checker.getSymbolAtLocation(holder.name)
  const places = (owner && owner.declarations) || declarations
  return places.some((node) => isStandardLibrary(node.getSourceFile()))
}

/** Whether a class has it only from one of Node's, as each subclass of `EventEmitter` has `once`. */
export function isInheritedFromNode(holder: Ts.Type, { name, symbol }: Member): boolean {
  const { flags = 0, exports, valueDeclaration } = holder.getSymbol() ?? {}
  const file = symbol.valueDeclaration?.getSourceFile()
  return (
    !!(flags & ts.SymbolFlags.Class) &&
    !exports?.has(ts.escapeLeadingUnderscores(name)) &&
    !!file?.fileName.includes('/@types/node/') &&
    file !== valueDeclaration?.getSourceFile()
  )
}
