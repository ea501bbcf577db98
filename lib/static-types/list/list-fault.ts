import type { Or } from '../logic.js'
import type { Each, Say } from '../messages.js'
import type { Arity } from './arity.js'
import type { Tuple } from './entry.js'
import type { EntryFault } from './entry-fault.js'
import type { Listed } from './listed.js'
import type { ShapeFault } from './shape-fault.js'
import type { Slot } from './slots.js'

declare const omitted: unique symbol

/** A compile error. Types cannot read parameter names, but the compiler prints a tuple's labels. */
export interface ListOmitsRequiredParameter<Parameters> {
  readonly [omitted]: Parameters
}

/** What is wrong with a list for its function, or `never`. */
export type ListFault<Sig extends Listed> = Explained<
  Sig,
  ShapeFault<Sig> | EntryFault<Sig> | DemandFault<Sig['slots'], Sig['demanded']>
>

/** The same for an overload beside one that the list fits, which may require what is optional there. */
export type SiblingFault<Sig extends Listed> = Explained<Sig, ShapeFault<Sig> | EntryFault<Sig>>

type DemandFault<All, Demanded> = Each<
  Extract<All, { index: Demanded }>,
  '% is required in the function: drop the optional mark or give a default'
>

/** The sentences for these faults. If there are none, the list may still be too short. */
export type Explained<Sig extends Listed, Fault> = Or<
  Say<Sig['list'], Fault>,
  IsShort<Sig['slots'], Sig['arity']> extends true ? Omitted<Sig['params'], Sig['slots']> : never
>

type IsShort<All extends Slot, A extends Arity> = A['required'] extends `${All['index']}`
  ? false
  : true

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
