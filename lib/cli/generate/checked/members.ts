// Which members of an object type a value can be held to.
import { isStandardLibrary, ts, type Ts } from '../../project/compiler.js'
import { isInNodeModules } from '../../project/files.js'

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

const isMethod = (member: Ts.Symbol): boolean =>
  !!(member.flags & ts.SymbolFlags.Method) && !isOptional(member)

export const isUnderSymbol = ({ escapedName }: Ts.Symbol): boolean =>
  String(escapedName).startsWith('__@')

/** The name after `Symbol.`, for a member under a well-known symbol. */
export const symbolNameOf = ({ escapedName }: Ts.Symbol): string | undefined =>
  /^__@(\w+)@/.exec(String(escapedName))?.[1]

export function isPrivate({ escapedName, valueDeclaration }: Ts.Symbol): boolean {
  const modifiers = valueDeclaration ? ts.getCombinedModifierFlags(valueDeclaration) : 0
  return (
    !!(modifiers & ts.ModifierFlags.NonPublicAccessibilityModifier) ||
    String(escapedName).startsWith('__#')
  )
}

export const isPhantom = ({ name }: Ts.Symbol): boolean => PHANTOM.test(name)

/** The public members that have string keys. */
export const fieldsOf = (type: Ts.Type): Ts.Symbol[] =>
  type.getProperties().filter((member) => !isPrivate(member) && !isUnderSymbol(member))

/**
 * The methods that stand for a large type of a library, or `undefined` if all its members are to be
 * checked. Typings list members that some platforms lack, such as `Set`'s `union` on Node 20.
 */
export function tellingMethodsOf(type: Ts.Type): string[] | undefined {
  const fields = fieldsOf(type)
  const methods = fields.filter(isMethod)
  const [first] = methods
  if (!first) return undefined
  const file = fileOf(first)
  const isLarge =
    fields.length > MAX_LIBRARY_MEMBERS &&
    methods.every((each) => isInNodeModules(fileOf(each)?.fileName ?? ''))
  if (!isLarge && !methods.every(isStandard)) return undefined
  // What later editions add to a standard type is in other files.
  const oldest = methods.filter((each) => fileOf(each) === file)
  return oldest.slice(0, TELLING_METHODS).map(({ name }) => name)
}

/** An array, or an interface that adds nothing to one, as `interface Rows extends Array<Row>`. */
export const isList = (checker: Ts.TypeChecker, type: Ts.Type): boolean =>
  checker.isArrayType(type) ||
  (checker.isArrayLikeType(type) &&
    !!type.getNumberIndexType() &&
    fieldsOf(type).every((each) => isStandard(each) || isOptional(each)))
