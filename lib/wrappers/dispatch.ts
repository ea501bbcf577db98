import { bind, endsInNames } from '../binding/bind.js'
import type { Step } from '../binding/binding.js'
import { type Signature, takesArray } from '../signature/signature.js'
import { defineHidden } from '../support/objects.js'
import { callTarget, type Target } from './target.js'

export type Run = (self: unknown, args: unknown[], newTarget: unknown) => unknown

/** The shape of a call that the binder accepted. */
export interface Route {
  /** One for each value, and then one for each name. */
  readonly steps: readonly Step[]
  /** The number of arguments, with the names object. */
  readonly count: number
  readonly hasNames: boolean
}

/** Makes a fast path for calls of one shape, which hands every other call to `next`. */
export type Specialiser = (target: Target, route: Route, next: Dispatch) => Run | false | undefined

/** Calls before a fast path is built: about as many as it takes to repay the building. */
const WARM_UP_CALLS = 100
/** Each fast path that does not fit slows a call down, so a wrapper gets only so many. */
const MAX_ROUTES = 16
/** Enough for the longest list, while a huge spread makes no huge fast path. */
const MAX_STEPS = 300

/**
 * One link in a wrapper's chain of fast paths. It starts out calling the binder and may shadow
 * `run` with a fast path, once: V8 treats a field that is never rewritten as a constant, and so
 * inlines through it however many wrappers share this code.
 */
export class Dispatch {
  calls = 0

  constructor(
    readonly target: Target,
    readonly specialise: Specialiser,
    /** How many links come before this one. */
    readonly depth: number,
  ) {}

  run(self: unknown, args: unknown[], newTarget: unknown): unknown {
    const { target, depth, specialise } = this
    const { signature } = target
    const steps: Step[] | undefined =
      ++this.calls % WARM_UP_CALLS || depth >= MAX_ROUTES ? undefined : []
    const values = bind(signature, args, steps)
    // A getter may have re-entered and got here first.
    if (steps && isRepeatable(signature, steps) && !Object.hasOwn(this, 'run')) {
      const route = { steps, count: args.length, hasNames: endsInNames(signature, args) }
      const run = specialise(target, route, new Dispatch(target, specialise, depth + 1))
      if (run) defineHidden(this, 'run', run)
    }
    return callTarget(target, self, values, newTarget)
  }
}

/** Fast paths give each value to one parameter. They gather none, and make none up. */
const isRepeatable = (
  { parameters, names, keywords, items }: Signature,
  steps: readonly Step[],
): boolean =>
  !keywords &&
  !items.length &&
  steps.length < MAX_STEPS &&
  !steps.some(({ name }) => takesArray(names.get(name!))) &&
  parameters.every(
    (needed) => needed.optional || steps.some(({ parameter }) => parameter === needed),
  )
