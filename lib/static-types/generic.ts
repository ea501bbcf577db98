import type { Calls } from './call/written-out.js'
import type { Tuple } from './list/entry.js'
import type { IsOpaque, ListFault } from './list/list-fault.js'
import type { ListedOf } from './list/listed.js'
import type { Empty, Inferring, Or } from './logic.js'
import type { Refusal } from './messages.js'
import type { Options } from './options.js'
import type { UnlessStuck } from './stuck.js'

/** A list with no run-time types, since a value of a generic type cannot be routed. */
type Labels = readonly (string | { readonly '~param': { readonly type: undefined } })[]

/**
 * The type of `kw.generic`. It returns one call signature with no members: the compiler carries a
 * function's type parameters over to nothing else.
 *
 * @example
 * const generic: Generic = kw.generic
 */
export interface Generic {
  <
    Params extends unknown[],
    Instance,
    const L extends Labels,
    const O extends Options | undefined = Empty,
    Args extends Calls<L, Params, O> = Calls<L, Params, O>,
  >(
    Class: new (...args: Params) => Instance,
    list: Inferring<L, VettedLabels<L, Params>>,
    options?: Inferring<O, Options | undefined>,
  ): (...args: Args) => Instance
  <
    Params extends unknown[],
    Result,
    const L extends Labels,
    const O extends Options | undefined = Empty,
    Args extends Calls<L, Params, O> = Calls<L, Params, O>,
  >(
    fn: (...args: Params) => Result,
    list: Inferring<L, VettedLabels<L, Params>>,
    options?: Inferring<O, Options | undefined>,
  ): (...args: Args) => Result
}

/** A generic function has no parameters yet on the compiler's first pass. */
type VettedLabels<L extends Tuple, Params extends Tuple> = unknown[] extends Params
  ? L
  : IsOpaque<L> extends true
    ? L
    : Or<Refusal<UnlessStuck<ListFault<ListedOf<L, Params>>, never, L>>, L>
