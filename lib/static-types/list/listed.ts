import type { Tagged } from '../brand.js'
import type { ParametersOf } from '../callable.js'
import type { IsNever, Or } from '../logic.js'
import type { Arity, ArityOf, Overmarked } from './arity.js'
import type { AliasesOf, LabelOf, Tuple } from './entry.js'
import type { FormsOf } from './form.js'
import type { Slot, Slots } from './slots.js'

/** Names by the place of their entry in the list. Indexed by several places, it gives them all. */
export type NamesByPlace = { readonly [at: number]: string }

/** A list joined with a function's parameters: the static twin of a run-time `Signature`. */
export interface Listed {
  list: Tuple
  params: Tuple
  forms: Tuple
  arity: Arity
  slots: Slot
  labels: NamesByPlace
  /** The labels and the aliases. */
  names: NamesByPlace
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
  demanded: Demanded<Overmarked<this['forms'], this['arity']>, Params>
  slots: Slots<this['forms'], this['demanded']>
  labels: LabelsAt<L, this['slots']['at']>
  names: true extends this['slots']['aliased'] ? NamesAt<L, this['slots']['at']> : this['labels']
  shared: Sharing<this['names'], this['slots']>
}

export type ListedFor<F, L> = L extends Tuple ? ListedOf<L, ParametersOf<F>> : never

type LabelsAt<L extends Tuple, Places extends number> = { [At in Places]: LabelOf<L[At]> }

type NamesAt<L extends Tuple, Places extends number> = {
  [At in Places]: LabelOf<L[At]> | AliasesOf<L[At]>
}

type Demanded<S extends Slot, Params extends Tuple> = S extends unknown
  ? undefined extends Params[S['index']]
    ? never
    : S['index']
  : never

type Sharing<Names extends NamesByPlace, S extends Slot, All extends Slot = S> = S extends unknown
  ? Names[S['at']] & Names[Exclude<All, S>['at']] extends never
    ? never
    : S
  : never

/** The slots among `S` that have one of these names. */
export type NamedBy<Names extends NamesByPlace, S extends Slot, Keys> = S extends unknown
  ? Names[S['at']] & Keys extends never
    ? never
    : S
  : never

/** The bare values that a caller may pass for a slot. */
export type ValueAt<Params extends Tuple, S extends Slot> = S['typed'] extends true
  ? Narrow<Params[S['index']], S['check']>
  : Params[S['index']]

/** Those, and its brand's tagged values. */
export type ArgumentAt<Params extends Tuple, S extends Slot> = S['typed'] extends true
  ? Accepted<Params[S['index']], S>
  : Params[S['index']]

type Accepted<Declared, S extends Slot> =
  IsNever<S['brand']> extends true
    ? Narrow<Declared, S['check']>
    : Narrow<Declared, S['check']> | Tagged<S['brand'], Narrow<Declared, S['check']>>

/** The values of a parameter that its run-time type, which accepts `Check`, lets through. */
export type Narrow<Declared, Check> = unknown extends Declared
  ? Check
  : [Declared] extends [Check]
    ? Declared
    : [Exclude<Declared, undefined>] extends [Check]
      ? Exclude<Declared, undefined>
      : [Check] extends [Declared]
        ? Check
        : Extract<Declared, Check>

/** How messages refer to a slot. */
export type Title<L extends Tuple, S extends Slot> = S extends { labelled: true }
  ? `'${LabelOf<L[S['at']]>}'`
  : Or<string extends S['brand'] ? never : S['brand'], `the parameter at index ${S['index']}`>
