import type { Or } from '../logic.js'
import type { EntryFault } from './entry-fault.js'
import type { OutlineOf } from './outline.js'
import type { IsPlain } from './plain.js'
import type { ShapeFault } from './shape-fault.js'
import type { Slot, Slots } from './slots.js'

declare const omitted: unique symbol

/** A compile error. Types cannot read parameter names, but the compiler prints a tuple's labels. */
export interface ListOmitsRequiredParameter<Parameters> {
  readonly [omitted]: Parameters
}

/** What is wrong with a list for a function with the parameters `Params`, or `never`. */
export type ListFault<L, Params> =
  IsPlain<OutlineOf<L, Params>> extends true
    ? never
    : Slots<L, Params> extends infer All extends Slot[]
      ? Or<ShapeFault<L, All[number]> | EntryFault<All[number], Params>, Omitted<All, Params>>
      : never

export type Omitted<Listed, Params> = Params extends readonly [unknown, ...infer MoreParams]
  ? Listed extends readonly [unknown, ...infer MoreListed]
    ? Omitted<MoreListed, MoreParams>
    : ListOmitsRequiredParameter<Params>
  : never

/** A list whose entries the compiler cannot see, such as a `string[]`, is checked at run time. */
export type IsOpaque<L> = L extends readonly unknown[]
  ? number extends L['length']
    ? true
    : string extends L[number]
      ? true
      : false
  : true
