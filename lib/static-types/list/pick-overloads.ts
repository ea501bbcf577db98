import type { ParametersOf } from '../callable.js'
import type { Or } from '../logic.js'
import type { ListFault } from './list-fault.js'
import type { Overloads } from './overloads.js'
import type { Slots } from './slots.js'

/**
 * The overloads that a list describes: those that it fits and that have its number of parameters,
 * or else any that it fits. If it fits none, this is the nearest one, whose faults get reported.
 */
export type PickOverloads<F, L, All = Overloads<F>> = All extends [unknown]
  ? All
  : Or<
      Fitting<SameCount<All, L>, L>,
      Or<Fitting<All, L>, Or<LastOf<SameCount<All, L>>, LastOf<All>>>
    >

type Fitting<All, L, Kept extends unknown[] = []> = All extends [infer F, ...infer More]
  ? Fitting<More, L, [ListFault<L, ParametersOf<F>>] extends [never] ? [...Kept, F] : Kept>
  : Exclude<Kept, []>

type SameCount<All, L, Kept extends unknown[] = []> = All extends [infer F, ...infer More]
  ? SameCount<More, L, Count<ParametersOf<F>> extends Count<Slots<L, []>> ? [...Kept, F] : Kept>
  : Kept

/** The number of parameters, where an optional one and a rest parameter each count as one. */
type Count<Params, Seen extends unknown[] = []> = Params extends readonly []
  ? Seen['length']
  : '0' extends keyof Params
    ? Params extends readonly [unknown?, ...infer More]
      ? Count<More, [...Seen, 0]>
      : never
    : [...Seen, 0]['length']

type LastOf<All> = All extends [...unknown[], infer Last] ? [Last] : never
