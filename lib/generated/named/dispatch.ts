import { startAtCaller } from '../../errors/stack.js'
import { MAX_ROUTES, WARM_UP_CALLS } from '../../fast/warm-up.js'
import { areSame, defineHidden, isFunction } from '../../support/objects.js'
import { applyCallee, type Callee } from '../../targets/callee.js'
import type { NamedSource } from '../../targets/named-source.js'
import { refuseAbsent } from '../locate.js'
import { bindNames, type Layout, toSlots, valuesOf } from './bind.js'
import { compileNames } from './fast-path.js'
import { namesIn } from './wrapper.js'

/** One link in a chain of fast paths. It shadows `run` once, for the reason that `Dispatch` gives. */
export class NamedDispatch {
  private calls = 0

  constructor(
    private readonly source: NamedSource,
    private room = MAX_ROUTES,
  ) {}

  run(self: unknown, args: unknown[], newTarget: unknown): unknown {
    const { entry, stored, reach } = this.source
    let callee: Callee, values: unknown[], fn: unknown
    try {
      const names = namesIn(stored.name, args)
      const given = new Map(Object.entries(names))
      const lists = toSlots(stored)
      const [layout, ...others] = bindNames(stored.name, lists, given) as [Layout, ...Layout[]]
      values = valuesOf(layout, given)
      callee = reach()
      fn = callee.owner?.[stored.name]
      // The wrapper may have taken its method's place.
      if (!callee.owner || fn === entry) fn = callee.fn
      if (!isFunction(fn)) return refuseAbsent(stored.name)

      const { room } = this
      // Overloads that agree only because two values are equal would not agree on the next call.
      const isRepeatable = (other: Layout): boolean => areSame(spell(other), spell(layout))
      if (++this.calls % WARM_UP_CALLS === 0 && room && others.every(isRepeatable)) {
        this.room = 0
        const next = new NamedDispatch(this.source, room - 1)
        const run = compileNames(callee, lists.flat(), names, layout, next)
        if (run) defineHidden(this, 'run', run)
      }
    } catch (error) {
      throw startAtCaller(error, entry)
    }
    return applyCallee(callee, fn, callee.owner ?? self, values, newTarget)
  }
}

const spell = (layout: Layout): unknown[] => layout.map((slot) => slot && slot.prefix + slot.name)
