import type { Step } from '../binding/binding.js'
import { accepts, type Parameter } from '../signature/signature.js'
import { isPlainObject } from '../support/objects.js'
import { brandOf, untag } from '../support/tags.js'
import type { Specialiser } from '../wrappers/dispatch.js'
import { callTarget } from '../wrappers/target.js'
import { FOR_BINDER, IGNORED, planRoute } from './plan.js'

const ABSENT: unique symbol = Symbol()
const { hasOwnProperty } = Object.prototype

/** Whether a value would take this step again. */
function repeats({ parameter, isTagged, refusedBy }: Step, value: unknown): boolean {
  if (value === undefined || !brandOf(value) === isTagged) return false
  for (const other of refusedBy) if (accepts(other, value, false)) return false
  return accepts(parameter, value, false)
}

/** Makes a fast path with no generated code: a loop over tables that are worked out once. */
export const closeOver: Specialiser = (target, route, next) => {
  const { signature } = target
  const plan = planRoute(signature, route)
  if (!plan) return undefined
  const { steps, hasNames } = route
  const { find } = plan
  const { ordered } = signature.options
  const parameters = signature.parameters.filter(({ kind }) => kind !== 'rest')
  const count = steps.length + Number(hasNames)
  const mayEndInNames = count > signature.namesFrom

  const blank: unknown[] = parameters.map(() => ABSENT)
  const places = steps.map(({ parameter }) =>
    parameter.kind === 'rest' ? blank.push(ABSENT) - 1 : parameter.index,
  )
  const unfilled = parameters.filter(({ index }) => !places.includes(index))
  const required = unfilled.filter(({ optional }) => !optional).length

  const placeNames = (values: unknown[], names: Record<string, unknown>): boolean => {
    let { furthest } = plan
    let position = 0
    let lacking = required
    for (const key in names) {
      if (!hasOwnProperty.call(names, key)) continue
      const index = find(key, position++)
      if (index === IGNORED) continue
      if (index === FOR_BINDER || values[index] !== ABSENT) return false
      if (ordered && index < furthest) return false
      const parameter: Parameter = parameters[index]!
      const value = names[key]
      if (value === undefined && parameter.optional) continue
      if (!accepts(parameter, value, true)) return false
      if (!parameter.optional) lacking--
      values[index] = untag(value)
      furthest = index
    }
    return !lacking
  }

  const place = (args: unknown[]): unknown[] | undefined => {
    if (args.length !== count) return undefined
    if (mayEndInNames && isPlainObject(args[count - 1]) !== hasNames) return undefined
    const values = blank.slice()
    for (let at = 0; at < steps.length; at++) {
      if (!repeats(steps[at]!, args[at])) return undefined
      values[places[at]!] = untag(args[at])
    }
    const names = args[count - 1] as Record<string, unknown>
    return (hasNames ? placeNames(values, names) : !required) ? values : undefined
  }

  return (self, args, newTarget) => {
    const values = place(args)
    if (!values) return next.run(self, args, newTarget)
    for (const { index, fallback } of unfilled) {
      if (fallback && values[index] === ABSENT) values[index] = fallback()
    }
    while (values.length && values[values.length - 1] === ABSENT) values.pop()
    for (let at = 0; at < values.length; at++) if (values[at] === ABSENT) values[at] = undefined
    return callTarget(target, self, values, newTarget)
  }
}
