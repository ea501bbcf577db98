// The `lib/` path is the only one that works under both CommonJS and native ESM.
import { type Either, left, map, right } from 'fp-ts/lib/Either.js'
import { checkComplete, placeArguments, toArguments } from './binding/bind.js'
import type { Binding } from './binding/binding.js'
import { placeData } from './data/place.js'
import { KwError } from './errors/kw-error.js'
import type { Signature } from './signature/signature.js'
import type { AnyWrapper, ResultOf } from './static-types/overload.js'
import { choose, requireTargets } from './wrappers/choose.js'
import { callTarget, type Target } from './wrappers/target.js'

interface Bound {
  readonly target: Target
  readonly values: unknown[]
}

function tryBinding(
  wrapper: unknown,
  place: (signature: Signature) => Binding,
): Either<KwError, Bound> {
  try {
    const [target, binding] = choose(requireTargets(wrapper), (signature) =>
      checkComplete(place(signature)),
    )
    return right({ target, values: toArguments(binding) })
  } catch (error) {
    if (error instanceof KwError) return left(error)
    throw error
  }
}

/**
 * Binds arguments without calling: `Right` holds the positional list that the function would get.
 *
 * @example
 * const area = kw((width: number, height: number) => width * height)
 * match(area, { height: 2, width: 3 }) // => right([3, 2])
 */
export const match = (wrapper: AnyWrapper, ...args: unknown[]): Either<KwError, unknown[]> =>
  map(({ values }: Bound) => values)(
    tryBinding(wrapper, (signature) => placeArguments(signature, args)),
  )

/**
 * Calls a wrapper with data from outside. An object is all names and an array is all positions, and
 * each value is decoded by its type. What the function throws still propagates.
 *
 * @example
 * const area = kw((width: number, height: number) => width * height, ['width', 'height'])
 * invoke(area, JSON.parse('{ "width": 3, "height": 2 }')) // => right(6)
 */
export const invoke = <W extends AnyWrapper>(
  wrapper: W,
  input: unknown,
): Either<KwError, ResultOf<W>> =>
  map(({ target, values }: Bound) => callTarget(target, undefined, values) as ResultOf<W>)(
    tryBinding(wrapper, (signature) => placeData(signature, input)),
  )
