import type { Tagged } from '../brand.js'
import type { Tuple } from '../list/entry.js'
import type { ArgumentAt, ValueAt } from '../list/listed.js'
import type { Slot } from '../list/slots.js'
import type { IsNever } from '../logic.js'

/** What a slot takes by name. */
export type NamedValue<S extends Slot, Params extends Tuple, Rules> = S['kind'] extends 'rest'
  ? readonly NamedItem<S, Params, Rules>[]
  : NamedItem<S, Params, Rules>

type NamedItem<S extends Slot, Params extends Tuple, Rules> = 'unchecked' extends Rules
  ? | Params[S['index']]
    | (IsNever<S['brand']> extends true ? never : Tagged<S['brand'], ValueAt<Params, S>>)
  : ArgumentAt<Params, S>
