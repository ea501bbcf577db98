import { ts, type Ts } from '../../project/compiler.js'

const Flags = ts.TypeFlags

/** A type parameter, or a type that is made of one, such as `T['id']` and `keyof T`. */
export const isGeneric = (type: Ts.Type): boolean =>
  type.isUnionOrIntersection()
    ? type.types.some(isGeneric)
    : !!(type.flags & (Flags.InstantiableNonPrimitive | Flags.Index))

/**
 * Whether only a call's type arguments would settle a type: a conditional or a mapped one, or what
 * is bounded by such. Its constraint would be a guess: that of `Pick<T, K>` has every key.
 */
export function isUnresolved(checker: Ts.TypeChecker, root: Ts.Type): boolean {
  const types = new Set([root])
  for (const type of types) {
    if (type.flags & Flags.Conditional || hasGenericKeys(type)) return true
    for (const bound of boundsOf(checker, type)) types.add(bound)
  }
  return false
}

function boundsOf(checker: Ts.TypeChecker, type: Ts.Type): readonly Ts.Type[] {
  if (type.isUnionOrIntersection()) return type.types
  if (type.flags & Flags.IndexedAccess) return [(type as Ts.IndexedAccessType).objectType]
  if (type.flags & Flags.Substitution) return [(type as Ts.SubstitutionType).baseType]
  const declaration = type.getSymbol()?.declarations?.find(ts.isTypeParameterDeclaration)
  return declaration?.constraint ? [checker.getTypeFromTypeNode(declaration.constraint)] : []
}

function hasGenericKeys(type: Ts.Type): boolean {
  const { objectFlags } = type as Ts.ObjectType
  if (!(type.flags & Flags.Object && objectFlags & ts.ObjectFlags.Mapped)) return false
  // The compiler fills in the keys of a mapped type when it first lists its members.
  type.getProperties()
  const { constraintType: keys } = type as { constraintType?: Ts.Type }
  return !keys || isGeneric(keys)
}
