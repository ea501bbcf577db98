import { isStandardLibrary, ts, type Ts } from '../project/compiler.js'

/** The keys that a plain object of some type may have: none if no plain object is of that type. */
export type Keys = readonly string[] | 'arbitrary'

/**
 * Whether a parameter is marked `takesObject`: its type includes an object type with known keys, none
 * of them a label, and no arbitrary data.
 *
 * `types` holds the parameter's type in each overload that shares the list; for a rest parameter, its
 * `itemTypeOf`. `labels` holds every label and alias of the function.
 */
export const takesObject = (
  checker: Ts.TypeChecker,
  types: readonly Ts.Type[],
  labels: readonly string[],
): boolean => plainObjectsIn(checker, types, labels) === 'options'

/** Which plain objects the types include. `'data'` is any whose keys could be read as names. */
export function plainObjectsIn(
  checker: Ts.TypeChecker,
  types: readonly Ts.Type[],
  labels: readonly string[],
): 'none' | 'options' | 'data' {
  const keys = keysOfAll(checker, types)
  if (keys === 'arbitrary' || keys.some((key) => labels.includes(key))) return 'data'
  return keys.length ? 'options' : 'none'
}

/** The type of one value of a rest parameter. */
export const itemTypeOf = (checker: Ts.TypeChecker, rest: Ts.Type): Ts.Type =>
  (checker.getBaseConstraintOfType(rest) ?? rest).getNumberIndexType() ?? checker.getUnknownType()

function keysOfAll(checker: Ts.TypeChecker, types: readonly Ts.Type[]): Keys {
  const keys = types.map((type) => keysOf(checker, type))
  return keys.includes('arbitrary') ? 'arbitrary' : keys.flat()
}

export function keysOf(checker: Ts.TypeChecker, type: Ts.Type): Keys {
  const { Any, Unknown, NonPrimitive, Instantiable, StringLike } = ts.TypeFlags
  if (type.isUnion()) return keysOfAll(checker, type.types)
  if (type.flags & (Any | Unknown | NonPrimitive)) return 'arbitrary'
  if (type.flags & Instantiable && !(type.flags & StringLike)) {
    const constraint = checker.getBaseConstraintOfType(type)
    return constraint && constraint !== type ? keysOf(checker, constraint) : 'arbitrary'
  }
  const parts = type.isIntersection() ? type.types : [type]
  if (parts.some((part) => isNeverPlain(checker, part))) return []
  // `Options & T` has whatever keys `T` has.
  const generic = parts.filter(({ flags }) => flags & Instantiable)
  const genericKeys = generic.map((part) => keysOf(checker, part))
  if (genericKeys.some(({ length }) => !length)) return []
  if (genericKeys.includes('arbitrary')) return 'arbitrary'

  const keys = type.getProperties().map(({ name }) => name)
  const isOpen = !keys.length || checker.getIndexInfosOfType(type).length > 0
  return isOpen || isBuiltIn(type, 'Object') ? 'arbitrary' : keys
}

/** Primitives, functions, arrays and instances: the binder never takes one of these for the names. */
function isNeverPlain(checker: Ts.TypeChecker, type: Ts.Type): boolean {
  const { Object: ObjectType, NonPrimitive, Instantiable, StringLike } = ts.TypeFlags
  if (type.flags & StringLike) return true
  if (!(type.flags & ObjectType)) return !(type.flags & (NonPrimitive | Instantiable))
  const isFunction = type.getCallSignatures().length + type.getConstructSignatures().length > 0
  const isArrayLike = !!type.getNumberIndexType() && !!type.getProperty('length')
  return (
    isFunction || isArrayLike || isBuiltIn(type, 'ArrayBufferView') || isInstance(checker, type)
  )
}

/**
 * An interface with methods may describe an object literal, as an observer's does. It is an instance
 * if a constructor goes with it, or if a method comes from a class or the language. A class with no
 * methods is not counted, since a literal stands in for it, and types need the mark to accept it.
 */
function isInstance(checker: Ts.TypeChecker, type: Ts.Type): boolean {
  const { Method, Optional, Class, Interface, Variable } = ts.SymbolFlags
  const methods = type.getProperties().filter(({ flags }) => flags & Method && !(flags & Optional))
  const symbol = type.getSymbol()
  if (!methods.length || !symbol || isBuiltIn(type, 'Object')) return false
  if (symbol.flags & Class) return true
  if (symbol.flags & Interface && symbol.flags & Variable) {
    if (checker.getTypeOfSymbol(symbol).getConstructSignatures().length) return true
  }
  return methods.some(
    ({ valueDeclaration: method }) =>
      method && (ts.isClassLike(method.parent) || isStandardLibrary(method.getSourceFile())),
  )
}

function isBuiltIn(type: Ts.Type, name: string): boolean {
  const symbol = type.getSymbol()
  return (
    symbol?.name === name &&
    !!symbol.declarations?.some((each) => isStandardLibrary(each.getSourceFile()))
  )
}
