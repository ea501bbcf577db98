import { checkComplete, placeArguments, toArguments } from '../binding/bind.js'
import { refuse } from '../errors/kw-error.js'
import { nameOf } from '../support/functions.js'
import { defineHidden } from '../support/objects.js'
import type { AnyWrapper, Overloaded } from '../static-types/overload.js'
import { choose, requireTargets } from './choose.js'
import { callTarget, TARGETS } from './target.js'

/**
 * Joins wrappers into one function, which calls the only one that binds the arguments.
 *
 * @example
 * const area = overload(
 *   kw((radius: number) => Math.PI * radius ** 2, ['radius']),
 *   kw((width: number, height: number) => width * height, ['width', 'height']),
 * )
 * area({ width: 2, height: 3 }) // => 6
 */
export function overload<Wrappers extends readonly [AnyWrapper, ...AnyWrapper[]]>(
  ...wrappers: Wrappers
): Overloaded<Wrappers> {
  const targets = wrappers.flatMap(requireTargets)
  if (!targets.length) refuse('declaration', 'overload() needs at least one wrapper.')
  function overloaded(this: unknown, ...args: unknown[]): unknown {
    const [target, binding] = choose(targets, (signature) =>
      checkComplete(placeArguments(signature, args)),
    )
    return callTarget(target, this, toArguments(binding), !!new.target)
  }
  defineHidden(overloaded, 'name', nameOf(wrappers[0]))
  return defineHidden(overloaded, TARGETS, targets) as Overloaded<Wrappers>
}
