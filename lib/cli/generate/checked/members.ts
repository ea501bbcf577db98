// Which members of an object type a value can be held to.
import { isStandardLibrary, ts, type Ts } from '../../project/compiler.js'
import { publicMembers } from '../read/source.js'

/** A library's type with methods and more members than this is known by a few of its methods. */
const MAX_LIBRARY_MEMBERS = 12
const TELLING_METHODS = 6

/** `Order & { __brand: 'paid' }` is an order that was cast, and has no such field. */
const PHANTOM = /^(__|_*(brand|opaque|nominal))/i

const fileOf = (symbol: Ts.Symbol | undefined): Ts.SourceFile | undefined =>
  symbol?.declarations?.[0]?.getSourceFile()

export function isStandard(symbol: Ts.Symbol | undefined): boolean {
  const file = fileOf(symbol)
  return !!file && isStandardLibrary(file)
}

export const isOptional = ({ flags }: Ts.Symbol): boolean => !!(flags & ts.SymbolFlags.Optional)

/** The declarations still tell in a mapped type, such as `Readonly<Date>`. */
const isMethod = (member: Ts.Symbol): boolean =>
  !isOptional(member) &&
  !!member.declarations?.some((each) => ts.isMethodSignature(each) || ts.isMethodDeclaration(each))

export const isUnderSymbol = ({ escapedName }: Ts.Symbol): boolean =>
  String(escapedName).startsWith('__@')

/** Which of `Symbol.iterator` and `Symbol.asyncIterator` a type has a member under. */
export const iteratorOf = (type: Ts.Type): string | undefined =>
  type
    .getProperties()
    .map(({ escapedName }) => /^__@(iterator|asyncIterator)@/.exec(String(escapedName))?.[1])
    .find(Boolean)

/** Only the class itself can make a value that has its private members. */
export const hasPrivateMembers = (type: Ts.Type): boolean =>
  type.getProperties().filter((each) => !isUnderSymbol(each)).length > publicMembers(type).length

export const isPhantom = ({ name }: Ts.Symbol): boolean => PHANTOM.test(name)

/**
 * The methods that stand for a large type of a library, or `undefined` if all its members are to be
 * checked. Typings list members that some platforms lack, such as `Set`'s `union` on Node 20.
 */
export function tellingMethodsOf(type: Ts.Type): string[] | undefined {
  const fields = publicMembers(type)
  const foreign = fields.filter((each) => fileOf(each)?.fileName.includes('/node_modules/'))
  const methods = foreign.filter(isMethod)
  const isKnownByMethods = foreign.length > MAX_LIBRARY_MEMBERS || fields.every(isStandard)
  if (!methods.length || !isKnownByMethods) return undefined
  const file = fileOf(methods[0])
  // What later editions add to a standard type is in other files.
  const oldest = methods.filter((each) => fileOf(each) === file)
  return oldest.slice(0, TELLING_METHODS).map(({ name }) => name)
}

/** An array, or an interface that adds nothing to one, as `interface Rows extends Array<Row>`. */
export const isList = (checker: Ts.TypeChecker, type: Ts.Type): boolean =>
  checker.isArrayType(type) ||
  (checker.isArrayLikeType(type) &&
    !!type.getNumberIndexType() &&
    publicMembers(type).every((each) => isStandard(each) || isOptional(each)))

/** `Date`, or a type with all that it has and no more, such as `Readonly<Date>`. */
export function isDate(type: Ts.Type): boolean {
  const has = (name: string): boolean =>
    publicMembers(type).some((each) => each.name === name && isMethod(each))
  return has('getTime') && has('setTime') && publicMembers(type).every(isStandard)
}
