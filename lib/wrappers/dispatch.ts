import { checkComplete, placeArguments, toArguments } from '../binding/bind.js'
import type { Binding } from '../binding/binding.js'
import { startAtCaller } from '../errors/stack.js'
import { planRoute, type Specialiser } from '../fast/route.js'
import { MAX_ROUTES, WARM_UP_CALLS } from '../fast/warm-up.js'
import { type AnyFunction, defineHidden } from '../support/objects.js'
import {
  type Attempt,
  callTarget,
  type Choice,
  type Chooser,
  functionOf,
  type Target,
} from '../targets/target.js'

/** Ways in which a function departs from binding and calling. */
export interface Hooks {
  /** The function that users call, if that is not the caller itself. */
  readonly entry?: AnyFunction | undefined
  /** For several targets: picks the one to call. */
  readonly choose?: Chooser | undefined
  /** For `curry`: returns the next step, if these arguments leave the call incomplete. */
  readonly pause?: (binding: Binding) => AnyFunction | undefined
  /** The values for the first target, if a call needs no binding. It then gets no fast path. */
  readonly passOn?: (args: readonly unknown[]) => readonly unknown[] | undefined
}

/** What the links of one chain of fast paths share. */
interface Site extends Choice {
  readonly specialise: Specialiser
  readonly pause: Hooks['pause']
  readonly passOn: Hooks['passOn']
}

/**
 * One link in a wrapper's chain of fast paths. It starts out calling the binder and may shadow
 * `run` with a fast path, once: V8 treats a field that is never rewritten as a constant, and so
 * inlines through it however many wrappers share this code.
 */
export class Dispatch {
  private calls = 0

  constructor(
    private readonly site: Site,
    /** How many fast paths this link and those after it may still make. */
    private room = MAX_ROUTES,
  ) {}

  run(self: unknown, args: unknown[], newTarget: unknown): unknown {
    const { entry, targets, choose, pause, passOn } = this.site
    const unbound = passOn?.(args)
    if (unbound) return callTarget(targets[0]!, self, unbound, newTarget)
    for (const each of targets) {
      if (each.asMethod?.isHandedBack(each, args)) return callTarget(each, self, args, newTarget)
    }
    const isTraced = ++this.calls % WARM_UP_CALLS === 0 && this.room > 0
    let target: Target, values: unknown[], fn: AnyFunction
    try {
      const attempts: Attempt[] = []
      for (const each of targets) {
        const binding = placeArguments(each.signature, args, isTraced ? [] : undefined)
        const nextStep = pause?.(binding)
        if (nextStep) return nextStep
        attempts.push([each, checkComplete(binding)])
      }
      const best = choose?.(attempts) ?? attempts
      const chosen = best[0]!
      target = chosen[0]
      values = toArguments(chosen[1])
      fn = functionOf(target)
      if (isTraced) this.addFastPath(attempts, best, args)
    } catch (error) {
      throw startAtCaller(error, entry)
    }
    // Outside the `try`, so that the function's own errors are not caught and thrown again.
    return callTarget(target, self, values, newTarget, fn)
  }

  private addFastPath(
    attempts: readonly Attempt[],
    best: readonly Attempt[],
    args: readonly unknown[],
  ): void {
    const { site, room } = this
    // A getter may have re-entered and got here first.
    const route = room && planRoute(attempts, best, args)
    if (!route) return
    // Where code generation is forbidden, one try is enough.
    this.room = 0
    const run = site.specialise(route, new Dispatch(site, room - 1))
    if (run) defineHidden(this, 'run', run)
  }
}
