import { isInstanceClass } from '../../runtime-types/runtime-type.js'
import { hasClassPrototype } from '../../support/functions.js'
import { type AnyFunction, type Dictionary, isFunction } from '../../support/objects.js'
import { findShape } from './own-code.js'
import { readDeclaration } from './declaration.js'

/** Whether a wrapper constructs `fn` even without `new`. A method has an `owner` and a `key`. */
export const isConstructed = (fn: AnyFunction, owner?: Dictionary, key?: PropertyKey): boolean =>
  isInstanceClass(fn) && (hasClassPrototype(fn) || !actsAsMethod(fn, owner, key))

/** A capitalised function that sets fields may be an ES5 class, or a method that changes its object. */
function actsAsMethod(fn: AnyFunction, owner?: Dictionary, key?: PropertyKey): boolean {
  const code = readDeclaration(fn)?.code ?? []
  const firstUse = findShape(code, 'this')
  // What looked like a field was in a comment, a string or a nested function.
  if (firstUse < 0) return code.length > 0
  const [, property = '', operator, ...value] = code.slice(firstUse).map(({ text }) => text)
  const field = property.slice(1)
  if (property[0] === '.' && !(field in fn.prototype)) {
    // A constructor has no field to read before it sets one, except as `this.a = this.a || 0`.
    const [object, read, next] = value
    if (operator !== '=' || (object === 'this' && read === property && next !== '||')) return true
  }
  if (!owner) return false
  // A namespace holds its classes itself, and has none of their fields.
  const isInherited = !isFunction(owner) && !Object.hasOwn(owner, key!)
  return isInherited || Object.keys(owner).includes(field)
}
