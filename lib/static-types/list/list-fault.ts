import type { IsNever } from '../logic.js'
import type { Say } from '../messages.js'
import type { Tuple } from './entry.js'
import type { EntryFault, Survey, SurveyOf, TypeFault } from './entry-fault.js'
import type { Listed } from './listed.js'
import type { RepeatFault } from './shape-fault.js'
import type { Slot } from './slots.js'

declare const omitted: unique symbol

/** A compile error. Types cannot read parameter names, but the compiler prints a tuple's labels. */
export interface ListOmitsRequiredParameter<Parameters> {
  readonly [omitted]: Parameters
}

/**
 * What is wrong with a list for its function, or `never`. Beside an overload that the list fits,
 * another may require what is optional there: for that one, `Demanded` is `never`.
 */
export type ListFault<Sig extends Listed, Demanded = Sig['demanded']> =
  SurveyOf<Sig['forms'], Sig['slots'], Sig['arity'], Demanded> extends infer Found extends Survey
    ? Explained<Sig, Found, Found['fault'] | EntryFault<Sig, Found, Found['suspects']>>
    : never

/** Optional marks are not checked for a decorator, since a `@param` that types cannot see may state them. */
export type DecoratorFault<Sig extends Listed> =
  SurveyOf<Sig['forms'], Sig['slots'], Sig['arity'], never> extends infer Found extends Survey
    ? Explained<Sig, Found, Found['misfit'] | TypeFault<Found['typed'], Sig['params']>>
    : never

/** The sentences for these faults and for repeated names. If there are none, the list may be short. */
type Explained<
  Sig extends Listed,
  Found extends Survey,
  Fault,
  All = Fault | RepeatFault<Sig, Sig['shared']>,
> =
  IsNever<All> extends false
    ? Say<Sig['list'], All>
    : Found['isShort'] extends true
      ? Omitted<Sig['params'], Sig['slots']>
      : never

type Omitted<Params, All extends Slot, Seen extends Tuple = []> = Params extends readonly [
  unknown,
  ...infer More,
]
  ? Seen['length'] extends All['index']
    ? Omitted<More, All, [...Seen, 0]>
    : ListOmitsRequiredParameter<Params>
  : never

/** A list whose entries the compiler cannot see, such as a `string[]`, is checked at run time. */
export type IsOpaque<L> = L extends Tuple
  ? number extends L['length']
    ? true
    : string extends L[number]
      ? true
      : false
  : true
