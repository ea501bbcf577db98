import { type AnyConstructor, inheritNothing } from '../support/objects.js'
import type { CodecParts } from './codec.js'

/** A fresh zero value of a codec, class or schema, or `undefined` if it has none. */
export function zeroOf(
  declared: unknown,
  is: (value: unknown) => boolean,
  constructs?: boolean,
): unknown {
  try {
    if (constructs) return new (declared as AnyConstructor)()
    // A type that takes several kinds of value, such as a mixed union, has no one zero.
    const empties = [0, '', false, 0n, [], {}].filter((empty) => is(empty))
    const zero = empties.length === 1 ? empties[0] : zeroOfParts(declared as CodecParts)
    return is(zero) ? zero : undefined
  } catch {
    // A constructor that insists on arguments makes no zero.
    return undefined
  }
}

const zeroOfPart = (part: CodecParts | undefined): unknown =>
  part && zeroOf(part, (value) => part.is(value))

function zeroOfParts(codec: CodecParts): unknown {
  const { props, type, types, _tag } = inheritNothing(codec)
  if (props) {
    return Object.fromEntries(Object.keys(props).map((key) => [key, zeroOfPart(props[key])]))
  }
  if (_tag === 'IntersectionType') return Object.assign({}, ...types!.map(zeroOfPart))
  return _tag === 'TupleType' ? types!.map(zeroOfPart) : zeroOfPart(type)
}
