import { isFunction } from '../support/objects.js'
import { isBrand, isInstanceClass, KINDS, type RuntimeType, toRuntimeType } from './runtime-type.js'
import { isSchema } from './schema.js'

/**
 * The type behind an entry of `design:paramtypes`. Compilers record `Object`, `Function`, enum
 * objects and plain functions when they don't know.
 */
export function typeOfHint(hint: unknown): RuntimeType | undefined {
  const isReal = KINDS.has(hint)
    ? hint !== Object && hint !== Function
    : !isFunction(hint) || isInstanceClass(hint) || isBrand(hint) || isSchema(hint)
  return isReal ? toRuntimeType(hint) : undefined
}
