import { isOmission, type Step } from '../binding/binding.js'
import { accepts, collects } from '../signature/signature.js'
import { type Dictionary, isPlainObject } from '../support/objects.js'
import { brandOf, untag } from '../support/tags.js'
import type { Run, Specialiser } from '../wrappers/dispatch.js'
import { callTarget } from '../wrappers/target.js'
import { planNames } from './plan.js'
import { unroll } from './unrolled.js'

/** Whether a value would take this step again. */
function repeats({ parameter, brand, isUndefined, refusedBy }: Step, value: unknown): boolean {
  if (brandOf(value) !== brand || (untag(value) === undefined) !== isUndefined) return false
  for (const other of refusedBy) if (accepts(other, value, false)) return false
  return isUndefined || accepts(parameter!, value, false)
}

/** Makes a fast path with no generated code: loops over tables that are worked out once. */
export const closeOver: Specialiser = (target, route, next) => {
  const { signature } = target
  const { count, hasNames } = route
  const steps = route.steps.slice(0, count - Number(hasNames))
  // Below, `undefined` always means omitted. One that must be passed on is left to the binder.
  if (
    route.steps.some(
      ({ parameter, isUndefined }) => isUndefined && parameter && !isOmission(parameter, undefined),
    )
  )
    return undefined
  const plan = planNames(
    signature,
    steps.map(({ parameter }) => parameter!.index),
  )
  const { open, blank, gather } = plan
  const mayEndInNames = count > signature.namesFrom
  let end = blank.length
  const places = steps.map(({ parameter }) => (collects(parameter!) ? end++ : parameter!.index))
  const defaulted = signature.parameters.filter(({ fallback }) => fallback)
  const least = Math.max(0, ...defaulted.map(({ index }) => index + 1))

  const complete = (values: unknown[], args: unknown[]): unknown[] | undefined => {
    for (const parameter of open) {
      const value = values[parameter.index]
      if (value === undefined && parameter.optional) continue
      if (!accepts(parameter, value, true)) return undefined
      if ((values[parameter.index] = untag(value)) === undefined) return undefined
    }
    for (let at = 0; at < steps.length; at++) values[places[at]!] = untag(args[at])
    for (const { index, fallback } of defaulted) {
      if (values[index] === undefined) values[index] = fallback!()
    }
    while (values.length > least && values[values.length - 1] === undefined) values.pop()
    return values
  }

  const finish = (
    values: unknown[] | undefined,
    ...[self, args, newTarget]: Parameters<Run>
  ): unknown =>
    values && complete(values, args)
      ? callTarget(target, self, values, newTarget)
      : next.run(self, args, newTarget)

  const run: Run = (self, args, newTarget) => {
    const last = args[args.length - 1]
    const fits =
      args.length === count &&
      !(mayEndInNames && isPlainObject(last) !== hasNames) &&
      steps.every((step, at) => repeats(step, args[at]))
    const values = !fits ? undefined : hasNames ? gather(last as Dictionary) : blank.slice()
    return finish(values, self, args, newTarget)
  }
  return (!steps.length && hasNames && unroll(target, plan, finish)) || run
}
