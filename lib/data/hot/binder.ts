import { collects, type Signature } from '../../signature/signature.js'
import type { Target } from '../../targets/target.js'
import { bindCall, type DataBinder } from '../binding/call.js'
import type { Origin } from '../binding/origin.js'
import { createFastPath } from './fast-path.js'

/** Calls before a fast path is built: about as many as it takes to repay the building. */
const WARM_UP_CALLS = 20

/** Starts out as the binder, and takes a fast path once it is hot, if the signature has one. */
export function createDataBinder(targets: readonly Target[], from: Origin): DataBinder {
  const cold: DataBinder = (input) => bindCall(targets, input, from)
  const target = targets[0]!
  if (targets.length > 1 || from === 'query' || !isSimple(target.signature)) return cold
  let hot: DataBinder | undefined
  let calls = 0
  return (input) => {
    if (hot) return hot(input)
    if (++calls === WARM_UP_CALLS) hot = createFastPath(target, from, cold)
    return cold(input)
  }
}

/** No parameter gathers values or shares a label, and the order of names does not matter. */
const isSimple = ({ parameters, names, options }: Signature): boolean =>
  !options.ordered &&
  !parameters.some(collects) &&
  [...names.values()].every(({ length }) => length === 1)
