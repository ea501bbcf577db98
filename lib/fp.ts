// The `lib/` path is the only one that works under both CommonJS and native ESM.
import { type Either, left, right } from 'fp-ts/lib/Either.js'
import { toArguments } from './binding/bind.js'
import { type Bound, callBound, type DataBinder, limitBehind } from './data/binding/call.js'
import { createDataBinder } from './data/hot/binder.js'
import { type Origin, originOf } from './data/binding/origin.js'
import { KwError } from './errors/kw-error.js'
import { startAtCaller } from './errors/stack.js'
import type { Callable } from './static-types/callable.js'
import type { AnyWrapper, ResultOf } from './static-types/overload.js'
import { choose, requireTargets } from './targets/choose.js'

/** Turns a refusal into a `Left`. Any other error is thrown on. */
function toLeft(error: unknown, entry: Callable): Either<KwError, never> {
  if (error instanceof KwError) return left(startAtCaller(error, entry))
  throw error
}

/**
 * Binds arguments without calling: `Right` holds the positional list that the function would get.
 *
 * @example
 * const area = kw((width: number, height: number) => width * height)
 * match(area, { height: 2, width: 3 }) // => right([3, 2])
 */
export function match(wrapper: AnyWrapper, ...args: unknown[]): Either<KwError, unknown[]> {
  try {
    const [, binding] = choose(requireTargets(wrapper), args)
    return right(toArguments(binding))
  } catch (error) {
    return toLeft(error, match)
  }
}

const binders = new WeakMap<object, Record<Origin, DataBinder>>()

function bindersOf(wrapper: object): Record<Origin, DataBinder> {
  const targets = requireTargets(wrapper)
  const created = {
    json: createDataBinder(targets, 'json'),
    tool: createDataBinder(targets, 'tool'),
    query: createDataBinder(targets, 'query'),
  }
  binders.set(wrapper, created)
  return created
}

/**
 * Calls a wrapper with data from outside. An object is all names and an array is all positions, and
 * each value is decoded by its type. What the function throws still propagates.
 *
 * `from` says where the data came from: `'json'` (the default), a model's `'tool'` call, or a
 * `'query'` string or form.
 *
 * @example
 * const area = kw((width: number, height: number) => width * height, [
 *   param('width', Number),
 *   param('height', Number),
 * ])
 * invoke(area, JSON.parse('{ "width": 3, "height": 2 }')) // => right(6)
 * invoke(area, new URLSearchParams('width=3&height=2'), { from: 'query' }) // => right(6)
 */
export function invoke<W extends AnyWrapper>(
  wrapper: W,
  input: unknown,
  options?: { readonly from?: 'json' | 'tool' | 'query' | undefined },
): Either<KwError, ResultOf<W>> {
  let bound: Bound
  try {
    bound = (binders.get(wrapper) ?? bindersOf(wrapper))[originOf(options)](input)
  } catch (error) {
    return toLeft(error, invoke)
  }
  try {
    return right(callBound(bound) as ResultOf<W>)
  } catch (error) {
    const limit = limitBehind(error, bound)
    if (limit) return toLeft(limit, invoke)
    throw startAtCaller(error, invoke)
  }
}
