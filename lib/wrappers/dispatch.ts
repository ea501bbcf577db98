import { bind, endsInNames } from '../binding/bind.js'
import type { Step } from '../binding/binding.js'
import { defineHidden } from '../support/objects.js'
import { callTarget, type Target } from './target.js'

export type Run = (self: unknown, args: unknown[], newTarget: unknown) => unknown

/** The shape of a call that the binder accepted. */
export interface Route {
  readonly steps: readonly Step[]
  readonly hasNames: boolean
}

/** Makes a fast path for calls of one shape, which hands every other call to `next`. */
export type Specialiser = (target: Target, route: Route, next: Dispatch) => Run | undefined

/** Calls before a fast path is built: about as many as it takes to repay the building. */
const WARM_UP_CALLS = 100
/** Each fast path that does not fit slows a call down, so a wrapper gets only a few. */
const MAX_ROUTES = 6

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
    /** The routes that earlier links have taken. */
    readonly known: readonly string[],
  ) {}

  run(self: unknown, args: unknown[], newTarget: unknown): unknown {
    const isDue = ++this.calls % WARM_UP_CALLS === 0 && this.known.length < MAX_ROUTES
    const steps = isDue ? [] : undefined
    const values = bind(this.target.signature, args, steps)
    if (steps) this.learn(steps, args)
    return callTarget(this.target, self, values, newTarget)
  }

  learn(steps: readonly Step[], args: readonly unknown[]): void {
    const { target, specialise, known } = this
    const hasNames = endsInNames(target.signature, args)
    const id = steps.map(({ parameter, isTagged }) => [parameter.index, isTagged]).join() + hasNames
    // An `undefined` leaves no step, and a getter may have re-entered and got here first.
    const isTraced = steps.length + Number(hasNames) === args.length
    if (!isTraced || known.includes(id) || Object.hasOwn(this, 'run')) return
    const run = specialise(
      target,
      { steps, hasNames },
      new Dispatch(target, specialise, [...known, id]),
    )
    if (run) defineHidden(this, 'run', run)
  }
}
