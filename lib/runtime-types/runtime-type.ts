import { requireReadable } from '../errors/other-version.js'
import { describeKind, printable } from '../errors/safe-text.js'
import { isClass, nameOf } from '../support/functions.js'
import { type AnyFunction, isFunction, ownValue } from '../support/objects.js'
import { BRAND } from '../support/shared.js'
import type { Checks } from './checks.js'
import { checksOfCodec, isCodec } from './codec.js'
import { checksOfSchema } from './schema-checks.js'
import { isSchema, SUPPORTED_TYPES } from './schema.js'
import { zeroOf } from './zero-value.js'

/** A brand, codec, class or schema behind one interface. */
export interface RuntimeType extends Checks {
  /** What the user wrote. */
  readonly declared: unknown
  /** The codec, class or schema that checks bare values, under any brands. */
  readonly base: unknown
  /** A fresh zero value, or `undefined` if the type has none. */
  readonly zero: () => unknown
}

/** Classes that stand for a kind of value, not for their instances. */
export const KINDS: ReadonlyMap<unknown, (value: unknown) => boolean> = /* @__PURE__ */ new Map<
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

export const isBrand = (value: unknown): boolean => isFunction(value) && BRAND in value

/** A class whose instances are its values. */
export const isInstanceClass = (value: unknown): value is AnyFunction =>
  isFunction(value) && !KINDS.has(value) && isClass(value)

/** Returns `undefined` for something that is no type. */
export function toRuntimeType(declared: unknown): RuntimeType | undefined {
  if (isBrand(declared)) return typeOfBrand(declared as object)
  const checks = checksOf(declared)
  const zero = (): unknown => zeroOf(declared, checks!.is, isInstanceClass(declared))
  return checks && { ...checks, declared, base: declared, zero }
}

/** What a brand with no type checks. */
export const NO_CHECKS = { is: (): boolean => true, faults: (): [] => [], zero: (): void => {} }

function typeOfBrand(brand: object): RuntimeType | undefined {
  const type = ownValue(brand, BRAND) as RuntimeType | undefined
  // A brand of the first release has no `faults` and no `zero`.
  return type && { ...NO_CHECKS, ...requireReadable(type, 'The brand') }
}

/** Says why `toRuntimeType` has refused something, and what to use. */
export function explainNonType(declared: unknown): string {
  const what = isSchema(declared) ? 'an asynchronous schema' : describeKind(declared)
  const cause = declared === undefined ? ' An import cycle can leave one so.' : ''
  return `${what} is no type.${cause} Use ${SUPPORTED_TYPES}.`
}

function checksOf(declared: unknown): Checks | undefined {
  if (isSchema(declared)) {
    const isAsync = nameOf(declared['~standard'].validate.constructor) === 'AsyncFunction'
    return isAsync ? undefined : checksOfSchema(declared)
  }
  if (isCodec(declared)) return checksOfCodec(declared)
  if (isFunction(declared) && declared.prototype) {
    const is = KINDS.get(declared) ?? ((value: unknown): boolean => value instanceof declared)
    const name = nameOf(declared)
    return { name, is, faults: () => [{ path: [], wanted: printable(name) }] }
  }
  return undefined
}
