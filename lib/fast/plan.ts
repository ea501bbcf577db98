import { MAX_VALUES } from '../binding/binding.js'
import { collects, namesOf, type Parameter, type Signature } from '../signature/signature.js'
import type { Route } from '../wrappers/dispatch.js'

/** Rest values beyond these go to the binder, so that a huge spread makes no huge fast path. */
const MAX_REST_STEPS = 16

/** A name that only the binder can judge, such as a positional-only one or a shared label. */
export const FOR_BINDER = -1
/** A name that `unknown: 'ignore'` drops. */
export const IGNORED = -2

/** What both kinds of fast path need to know about the names of one route. */
export interface Plan {
  /** The parameters that a plain name can still fill after the route's steps. */
  readonly open: readonly Parameter[]
  /** The index of the furthest parameter that the steps fill, for `ordered`. */
  readonly furthest: number
  /** The index of the parameter for the key at a position, or `FOR_BINDER`, or `IGNORED`. */
  readonly find: (key: string, position: number) => number
}

/** Returns `undefined` for a route that is left to the binder. */
export function planRoute(signature: Signature, { steps, hasNames }: Route): Plan | undefined {
  const { parameters, names, keywords, items, options } = signature
  if (keywords || items.length || steps.length > parameters.length + MAX_REST_STEPS)
    return undefined

  const filled = steps.map(({ parameter }) => parameter.index)
  const open = parameters.filter(
    (parameter) =>
      hasNames &&
      !collects(parameter) &&
      !filled.includes(parameter.index) &&
      names.get(namesOf(parameter).at(0)!)?.length === 1,
  )
  const indexes = new Map<string, number>()
  for (const parameter of parameters) {
    const index = open.includes(parameter) ? parameter.index : FOR_BINDER
    for (const name of namesOf(parameter)) indexes.set(name, index)
  }
  const otherwise = options.unknown === 'ignore' ? IGNORED : FOR_BINDER

  // A call site gives its keys in the same order each time, so each position remembers its last.
  const lastKeys = [...indexes.keys()]
  const lastIndexes = [...indexes.values()]
  const find = (key: string, position: number): number => {
    if (position >= MAX_VALUES) return FOR_BINDER
    const isRemembered = position < lastKeys.length
    if (isRemembered && lastKeys[position] === key) return lastIndexes[position]!
    const index = indexes.get(key)
    if (index === undefined) return otherwise
    if (isRemembered) {
      lastKeys[position] = key
      lastIndexes[position] = index
    }
    return index
  }
  return { open, furthest: Math.max(-1, ...filled), find }
}
