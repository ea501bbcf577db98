import type { Specialiser } from '../fast/route.js'
import type { AnyFunction } from '../support/objects.js'
import { Dispatch, type Site } from './dispatch.js'
import { setTargets, type Target } from './target.js'

/** A function that binds its arguments, and calls the one target that takes them. */
export function createCaller(targets: readonly Target[], specialise: Specialiser): AnyFunction {
  const caller = createDispatcher(targets, specialise)
  setTargets(caller, targets)
  return caller
}

/** The same, but not marked as a wrapper. `entry` is the function that users call, if another. */
export function createDispatcher(
  targets: readonly Target[],
  specialise: Specialiser,
  pause?: Site['pause'],
  entry?: AnyFunction,
): AnyFunction {
  const caller = function (this: unknown, ...args: unknown[]): unknown {
    return dispatch.run(this, args, new.target === caller || new.target)
  }
  const dispatch: Dispatch = new Dispatch({ entry: entry ?? caller, targets, specialise, pause }, 0)
  return caller
}
