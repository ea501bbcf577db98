import type { Earliest, Nameable, Slot, Without } from '../list/slots.js'

/** The options that bear on a call, as a union of words, so that equal options are one type. */
export type RulesOf<O> = keyof O extends never
  ? never
  : | (O extends { missing: 'undefined' } ? 'missing: undefined' : never)
    | (O extends { missing: 'zero' } ? 'missing: zero' : never)
    | (O extends { unknown: 'warn' | 'ignore' } ? 'lenient' : never)
    | (O extends { ordered: true } ? 'ordered' : never)
    | (O extends { check: false } ? 'unchecked' : never)
    | (O extends { route: false } ? 'unrouted' : never)

/**
 * A call on its way: the static twin of a run-time `Binding`. It holds no name and no type of the
 * function's, so the compiler works out each state once for all the lists of one form.
 */
export interface Binding {
  slots: Slot
  /** Those of the options, and `'partial'` where required parameters may stay open. */
  rules: unknown
  /** The indexes that this call has given a value. */
  filled: unknown
  /** The indexes that bare values skip and a name or a brand may fill: fixed, or given `undefined`. */
  fixed: unknown
  /** The slots that a bare value can still reach, and the first of them. */
  open: Slot
  first: Slot
  /** The slots that a name can still fill. */
  nameable: Slot
  /** The slots that the call must still give, under the option `missing`. */
  needed: Slot
  /** The indexes that `ordered` has put out of reach. */
  passed: unknown
}

export interface BindingOf<All extends Slot, Rules, Filled, Fixed> {
  slots: All
  rules: Rules
  filled: Filled
  fixed: Fixed
  open: Positional<All, Filled | Fixed>
  first: Earliest<this['open']>
  nameable: Without<Nameable<All>, Filled>
  needed: [Rules & ('partial' | 'missing: undefined')] extends [never]
    ? Exclude<Lacking<All, Filled | Fixed>, 'missing: zero' extends Rules ? { typed: true } : never>
    : never
  passed: 'ordered' extends Rules ? Extract<All, { index: Filled }>['before'] : never
}

// An interface that an alias instantiates is made anew for each use, unless it stands in a branch
// and has no alias among its arguments. Written as below, equal states are one type.

export type Start<All extends Slot, Rules, Fixed> = All[] extends unknown
  ? BindingOf<All, Rules, never, Fixed>
  : never

export type After<B extends Binding, Fills, Skips = never, Rules = never> = B extends unknown
  ? BindingOf<B['slots'], B['rules'] | Rules, B['filled'] | Fills, B['fixed'] | Skips>
  : never

/** Rest is always open. */
export type Positional<S extends Slot, Closed> = S extends { kind: 'rest' }
  ? S
  : S extends { kind: 'keyword-only' | 'keywords' }
    ? never
    : Without<S, Closed>

/** The required slots that have no value. `**` is left to `Keywords`. */
export type Lacking<S extends Slot, Given> = S extends { optional: true } | { kind: 'keywords' }
  ? never
  : Without<S, Given>

/** The indexes that `partial` fixes once the call has reached `B`. Rest stays open. */
export type Settled<B extends Binding> =
  Exclude<
    B['filled'] | B['fixed'],
    Extract<B['slots'], { kind: 'rest' }>['index']
  > extends infer Indexes
    ? Indexes
    : never
