import { isClass, nameOf } from '../support/functions.js'
import { type AnyFunction, type Dictionary, isFunction, ownValue } from '../support/objects.js'
import type { Codec, StandardSchema } from '../static-types/types.js'
import { validate } from './schema.js'

/** A brand, codec, class or schema behind one interface. */
export interface RuntimeType {
  /** What the user wrote. */
  readonly declared: unknown
  /** The codec, class or schema that checks bare values, under any brands. */
  readonly base: unknown
  readonly name: string
  /** Tests a bare value. */
  readonly is: (value: unknown) => boolean
}

/** A brand function holds its `RuntimeType` under this key. */
export const BRAND: unique symbol = Symbol.for('keywise.brand')

/** Classes that stand for a kind of value, not for their instances. */
export const KINDS: ReadonlyMap<unknown, (value: unknown) => boolean> = new Map<
  unknown,
  (value: unknown) => boolean
>([
  [Number, (value) => typeof value === 'number'],
  [String, (value) => typeof value === 'string'],
  [Boolean, (value) => typeof value === 'boolean'],
  [BigInt, (value) => typeof value === 'bigint'],
  [Symbol, (value) => typeof value === 'symbol'],
  [Function, isFunction],
  [Array, Array.isArray],
  [Object, (value) => Object(value) === value],
])

export const isSchema = (value: unknown): value is StandardSchema =>
  isFunction((value as Partial<StandardSchema> | undefined)?.['~standard']?.validate)

export const isCodec = (value: unknown): value is Codec =>
  !isFunction(value) && ['is', 'decode'].every((key) => isFunction((value as Dictionary)?.[key]))

export const isBrand = (value: unknown): boolean => isFunction(value) && BRAND in value

/** A class whose instances are its values. */
export const isInstanceClass = (value: unknown): value is AnyFunction =>
  isFunction(value) && !KINDS.has(value) && isClass(value)

/** Returns `undefined` for something that is no type. */
export function toRuntimeType(declared: unknown): RuntimeType | undefined {
  const typeWith = (name: string, is: RuntimeType['is']): RuntimeType => ({
    declared,
    base: declared,
    name,
    is,
  })
  if (isBrand(declared)) return ownValue(declared as object, BRAND) as RuntimeType
  if (isSchema(declared)) {
    const name = `${declared['~standard'].vendor} schema`
    return typeWith(name, (value) => !validate(declared, value).issues)
  }
  if (isCodec(declared)) return typeWith(declared.name, declared.is.bind(declared))
  if (isFunction(declared) && declared.prototype) {
    return typeWith(nameOf(declared), KINDS.get(declared) ?? ((value) => value instanceof declared))
  }
  return undefined
}
