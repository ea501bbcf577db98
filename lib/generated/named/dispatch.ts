import { MAX_ROUTES, WARM_UP_CALLS } from '../../fast/warm-up.js'
import { applyFunction, type Callee, type Run } from '../../targets/callee.js'
import type { NamedSource } from '../../targets/named-source.js'
import { type Attempt, bindNames } from './bind.js'
import { compileNames } from './fast-path.js'
import { blameCaller, namesIn } from './wrapper.js'

/** One link in a chain of fast paths. It shadows its `run` once, for the reason that `Dispatch` gives. */
export function createLink(source: NamedSource, room = MAX_ROUTES): { run: Run } {
  const { entry, stored, reach } = source
  let calls = 0
  const run: Run = (self, args, newTarget) => {
    let callee: Callee, best: Attempt
    try {
      const given = new Map(Object.entries(namesIn(stored.name, args)))
      best = bindNames(stored, given)
      callee = reach()
      if (++calls === WARM_UP_CALLS && room) {
        link.run = compileNames(callee, given, best.code, createLink(source, room - 1)) ?? run
      }
    } catch (error) {
      throw blameCaller(error, entry)
    }
    return applyFunction(callee.constructs, callee.fn, callee.owner ?? self, best.values, newTarget)
  }
  const link = Object.create({ run }) as { run: Run }
  return link
}
