import type { Outline } from '../list/outline.js'
import type { Slot } from '../list/slots.js'

/** What stays the same while the arguments of one call are placed. */
export interface Call {
  slots: Slot[]
  options: unknown
  /** `false` for `partial` and `curry`, which may leave required parameters open. */
  whole: boolean
  outline: Outline
  /** The list and the options are simple enough for `Shortcut`. */
  plain: boolean
}

// Two unions of slot indexes travel with a `Call`. `Filled` has the slots that this call has given
// a value. `Fixed` has those that bare values skip but a name or a brand may still fill: the ones
// that `partial` fixed, or whose position holds `undefined`.

export type Without<S extends Slot, Indexes> = S extends { index: Indexes } ? never : S

/** The slots that a bare value can still reach. Rest is always open. */
export type Positional<S extends Slot, Closed> = S extends unknown
  ? S['kind'] extends 'rest'
    ? S
    : S['kind'] extends 'keyword-only' | 'keywords'
      ? never
      : Without<S, Closed>
  : never

export type Earliest<S extends Slot, All extends Slot = S> = S extends unknown
  ? [S['before'] & All['index']] extends [never]
    ? S
    : never
  : never

/** The slots that answer to a name. */
export type Nameable<S extends Slot> = S extends unknown
  ? S['kind'] extends 'positional-only' | 'keywords'
    ? never
    : [S['names']] extends [never]
      ? never
      : S
  : never

/** The required slots that have no value. `**` is left to `Keywords`. */
export type Lacking<S extends Slot, Given> = S extends { optional: true } | { kind: 'keywords' }
  ? never
  : Without<S, Given>

/** The slots that the call must still give, under the option `missing`. */
export type Needed<C extends Call, Given> = C['whole'] extends false
  ? never
  : C['options'] extends { missing: 'undefined' }
    ? never
    : C['options'] extends { missing: 'zero' }
      ? Extract<Lacking<C['slots'][number], Given>, { typed: false }>
      : Lacking<C['slots'][number], Given>

/** The indexes that `ordered` has put out of reach. */
export type Passed<C extends Call, Filled> = C['options'] extends { ordered: true }
  ? Extract<C['slots'][number], { index: Filled }>['before']
  : never
