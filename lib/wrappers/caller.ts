import type { Specialiser } from '../fast/route.js'
import { type AnyFunction, defineHidden, inheritNothing } from '../support/objects.js'
import { CHOICE } from '../support/shared.js'
import { Dispatch, type Hooks } from './dispatch.js'
import type { Target } from '../targets/target.js'

/** A function that binds its arguments, and calls the one target that takes them. */
export function createCaller(
  targets: readonly Target[],
  specialise: Specialiser,
  hooks?: Hooks,
): AnyFunction {
  const caller = function (this: unknown, ...args: unknown[]): unknown {
    return dispatch.run(this, args, new.target === caller || new.target)
  }
  const { entry = caller, choose, pause, passOn } = inheritNothing(hooks)
  const site = { entry, targets, specialise, choose, pause, passOn }
  const dispatch: Dispatch = new Dispatch(site)
  // A step of `curry` is no wrapper: it may not call its target.
  if (!pause) defineHidden(caller, CHOICE, site)
  return caller
}
