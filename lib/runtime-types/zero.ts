import { type AnyConstructor, inheritNothing } from '../support/objects.js'
import { isInstanceClass, toRuntimeType } from './runtime-type.js'

/** The members through which io-ts's combinators show what they are made of. */
interface CodecParts {
  readonly props?: Record<string, unknown>
  readonly type?: unknown
  readonly types?: readonly unknown[]
  readonly _tag?: string
}

/** A fresh zero value of a codec, class or schema, or `undefined` if it has none. */
export function zeroOf(declared: unknown): unknown {
  const is = toRuntimeType(declared)?.is
  if (!is) return undefined
  // A type that takes several kinds of value, such as a mixed union, has no one zero.
  const empties = [0, '', false, 0n, [], {}].filter((empty) => is(empty))
  try {
    if (isInstanceClass(declared)) return new (declared as unknown as AnyConstructor)()
    const zero = empties.length === 1 ? empties[0] : zeroOfParts(inheritNothing(declared as object))
    return is(zero) ? zero : undefined
  } catch {
    // A constructor that insists on arguments makes no zero.
    return undefined
  }
}

function zeroOfParts({ props, type, types, _tag }: CodecParts): unknown {
  if (props) return Object.fromEntries(Object.keys(props).map((key) => [key, zeroOf(props[key])]))
  if (_tag === 'IntersectionType') return Object.assign({}, ...types!.map(zeroOf))
  return _tag === 'TupleType' ? types!.map(zeroOf) : zeroOf(type)
}
