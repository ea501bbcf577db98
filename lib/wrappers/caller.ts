import type { Specialiser } from '../fast/route.js'
import { type AnyFunction, inheritNothing } from '../support/objects.js'
import { Dispatch, type Hooks } from './dispatch.js'
import { setTargets, type Target } from './target.js'

/** A function that binds its arguments, and calls the one target that takes them. */
export function createCaller(
  targets: readonly Target[],
  specialise: Specialiser,
  hooks?: Hooks,
): AnyFunction {
  const caller = function (this: unknown, ...args: unknown[]): unknown {
    return dispatch.run(this, args, new.target === caller || new.target)
  }
  const { entry = caller, pause, passes } = inheritNothing(hooks)
  const dispatch: Dispatch = new Dispatch({ entry, targets, specialise, pause, passes }, 0)
  // A step of `curry` is no wrapper: it may not call its target.
  if (!pause) setTargets(caller, targets)
  return caller
}
