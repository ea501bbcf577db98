import type { Tagged } from '../brand.js'
import type { ParametersOf } from '../callable.js'
import type { IsUnion, Or } from '../logic.js'
import type { Arity, ArityOf, Overmarked } from './arity.js'
import type { LabelOf, NamesOf, Tuple } from './entry.js'
import type { FormsOf } from './form.js'
import type { Slot, Slots, Titled } from './slots.js'

/** A list joined with a function's parameters: the static twin of a run-time `Signature`. */
export interface Listed {
  list: Tuple
  params: Tuple
  forms: Tuple
  arity: Arity
  slots: Slot
  /** The indexes that the list marks optional and the function requires, as one overload may. */
  demanded: number
  /** The slots that have a name in common with another. */
  shared: Slot
}

export interface ListedOf<L extends Tuple, Params extends Tuple> {
  list: L
  params: Params
  forms: FormsOf<L>
  arity: ArityOf<Params>
  demanded: Demanded<Overmarked<Slots<this['forms']>, this['arity']>, Params>
  slots: Slots<this['forms'], this['demanded']>
  shared: Several<ByName<L, Titled<this['slots']>>>
}

export type ListedFor<F, L> = ListedOf<Extract<L, Tuple>, ParametersOf<F>>

type Demanded<S extends Slot, Params extends Tuple> = S extends unknown
  ? undefined extends Params[S['index']]
    ? never
    : S['index']
  : never

/** For each label and alias of these slots, the ones that have it. */
export type ByName<L extends Tuple, All extends Slot> = { [S in All as NamesAt<L, S>]: S }

export type NamesAt<L extends Tuple, S extends Slot> = S extends unknown
  ? NamesOf<L[S['at']]>
  : never

type Several<Groups, Name extends keyof Groups = keyof Groups> = Name extends unknown
  ? IfSeveral<Groups[Name]>
  : never

type IfSeveral<Group> = true extends IsUnion<Group> ? Extract<Group, Slot> : never

/** The bare values that a caller may pass for a slot. */
export type ValueAt<Params extends Tuple, S extends Slot> = S['typed'] extends true
  ? Narrow<Params[S['index']], S['check']>
  : Params[S['index']]

/** Those, and its brand's tagged values. */
export type ArgumentAt<Params extends Tuple, S extends Slot> = S['typed'] extends true
  ? ValueAt<Params, S> | TagOf<S['brand'], ValueAt<Params, S>>
  : Params[S['index']]

export type TagOf<Brand extends string, Value> = Brand extends unknown
  ? Tagged<Brand, Value>
  : never

/** The values of a parameter that its run-time type, which accepts `Accepted`, lets through. */
export type Narrow<Declared, Accepted> = unknown extends Declared
  ? Accepted
  : [Declared] extends [Accepted]
    ? Declared
    : [Exclude<Declared, undefined>] extends [Accepted]
      ? Exclude<Declared, undefined>
      : [Accepted] extends [Declared]
        ? Accepted
        : Extract<Declared, Accepted>

/** How messages refer to a slot. */
export type Title<L extends Tuple, S extends Slot> = S extends { labelled: true }
  ? `'${LabelOf<L[S['at']]>}'`
  : Or<string extends S['brand'] ? never : S['brand'], `the parameter at index ${S['index']}`>
