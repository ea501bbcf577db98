import type { Listed, ListedFor } from '../list/listed.js'
import type { IsNever } from '../logic.js'
import type { Binding, BindingOf, RulesOf } from './binding.js'

/** What stays the same for every call of one wrapper. */
export interface Call {
  listed: Listed
  start: Binding
  /** `'overload'` gives way to a later signature, and `'partial'` may leave parameters open. */
  mode: 'whole' | 'overload' | 'partial'
  /** Whether it is one of several overloads, and may have to leave a call to another. */
  mayGiveWay: boolean
  receiver: unknown
}

export interface CallOf<F, L, O, Fixed, Mode extends Call['mode']> {
  listed: ListedFor<F, L>
  start: BindingOf<this['listed']['slots'], RulesOf<O> | (Mode & 'partial'), never, Fixed>
  mode: Mode
  mayGiveWay: Mode extends 'overload'
    ? true
    : Mode extends 'partial'
      ? IsNever<this['listed']['demanded']> extends true
        ? false
        : true
      : false
  receiver: ThisParameterType<F>
}
