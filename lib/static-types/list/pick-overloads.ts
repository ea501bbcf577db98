import type { ParametersOf } from '../callable.js'
import type { Or, Same } from '../logic.js'
import type { Blank, ItemAfter } from '../tuples.js'
import type { Marker, Tuple } from './entry.js'
import type { ListFault } from './list-fault.js'
import type { ListedFor } from './listed.js'

/**
 * The overloads that a list describes: those that it fits and that have its number of parameters,
 * or else any that it fits. If it fits none, this is the nearest one, whose faults get reported.
 */
export type PickOverloads<All, L> =
  Blank<All> extends [0]
    ? All
    : Or<
        Described<SameCount<All, L>, L>,
        Or<Described<All, L>, Or<LastOf<SameCount<All, L>>, LastOf<All>>>
      >

/** The overload whose faults are reported: one that fits, if there is any. */
export type Culprit<All, L> =
  Blank<All> extends [0] ? ItemAfter<All, []> : ItemAfter<Or<Fitting<All, L>, All>, []>

/** Beside one that fits, an overload may require a parameter that the list marks optional. */
type Described<All, L> = [Fitting<All, L>] extends [never]
  ? never
  : EndingIn<Siblings<All, L>, LastOf<Fitting<All, L>>[0]>

/**
 * The last overload reports a mistake, and must not call missing what the list marks optional. So one
 * that fits is repeated there. The extra member only keeps the compiler from merging the two.
 */
type EndingIn<All extends Tuple, Last> = All extends [...unknown[], infer Final]
  ? Same<Final, Last> extends true
    ? All
    : [...All, Last & { readonly '~repeated': true }]
  : never

type Fitting<All, L, Kept extends Tuple = []> = All extends [infer F, ...infer More]
  ? Fitting<More, L, [ListFault<ListedFor<F, L>>] extends [never] ? [...Kept, F] : Kept>
  : Exclude<Kept, []>

type Siblings<All, L, Kept extends Tuple = []> = All extends [infer F, ...infer More]
  ? Siblings<More, L, [ListFault<ListedFor<F, L>, never>] extends [never] ? [...Kept, F] : Kept>
  : Kept

type SameCount<All, L, Kept extends Tuple = []> = All extends [infer F, ...infer More]
  ? SameCount<More, L, Count<ParametersOf<F>> extends EntryCount<L> ? [...Kept, F] : Kept>
  : Kept

/** The number of parameters, where an optional one and a rest parameter each count as one. */
type Count<Params, Seen extends Tuple = []> = Params extends readonly []
  ? Seen['length']
  : '0' extends keyof Params
    ? Params extends readonly [unknown?, ...infer More]
      ? Count<More, [...Seen, 0]>
      : never
    : [...Seen, 0]['length']

type EntryCount<L, Seen extends Tuple = []> = L extends readonly [infer Item, ...infer More]
  ? EntryCount<More, Item extends Marker ? Seen : [...Seen, 0]>
  : Seen['length']

type LastOf<All> = All extends [...unknown[], infer Last] ? [Last] : never
