import type { KeywordNames } from './call/keywords.js'
import type { Calls } from './call/written-out.js'
import type { Tuple } from './list/entry.js'
import type { IsOpaque, ListFault } from './list/list-fault.js'
import type { KeywordsOf } from './list/slots.js'
import type { Listed, ListedOf } from './list/listed.js'
import type { Empty, Inferring, IsNever, Or } from './logic.js'
import type { Refusal } from './messages.js'
import type { Options } from './options.js'
import type { IsStuck, UnlessStuck } from './put-off.js'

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
  // `Args` is a type parameter so that the compiler works it out once, and not for each call.
  <
    Params extends unknown[],
    Instance,
    const L extends Labels,
    const O extends Options | undefined = Empty,
    Late = IsUntyped<Params, L>,
    Args extends Early<Late, L, Params, O> = Early<Late, L, Params, O>,
  >(
    Class: new (...args: Params) => Instance,
    list: Inferring<L, VettedLabels<L, Params>>,
    options?: Inferring<O, Options | undefined>,
  ): (...args: Args | Deferred<Late, L, Params, O>) => Instance
  <
    Params extends unknown[],
    Result,
    const L extends Labels,
    const O extends Options | undefined = Empty,
    Late = IsUntyped<Params, L>,
    Args extends Early<Late, L, Params, O> = Early<Late, L, Params, O>,
  >(
    fn: (...args: Params) => Result,
    list: Inferring<L, VettedLabels<L, Params>>,
    options?: Inferring<O, Options | undefined>,
  ): (...args: Args | Deferred<Late, L, Params, O>) => Result
}

/**
 * On its first pass the compiler skips a generic function, and its parameters are `unknown[]`. The
 * calls for those wait in the result, which is worked out only for the signature that is chosen.
 */
type IsUntyped<Params, Gate> = UnlessStuck<unknown[] extends Params ? true : false, false, Gate>

type Early<Late, L extends Tuple, Params extends Tuple, O> = Late extends true
  ? never
  : CallsOf<L, Params, O>

type Deferred<Late, L extends Tuple, Params extends Tuple, O> = Late extends true
  ? CallsOf<L, Params, O>
  : never

type CallsOf<L extends Tuple, Params extends Tuple, O> =
  IsOpaque<L> extends true ? unknown[] : Calls<ListedOf<L, Params>, O>

type VettedLabels<L extends Tuple, Params extends Tuple> =
  IsOpaque<L> extends true ? L : Or<Refusal<LabelsFault<ListedOf<L, Params>>>, L>

/** A fault that depends on a type parameter is left to the run time. */
type LabelsFault<Sig extends Listed> =
  HasOpenKeywords<Sig, KeywordsOf<Sig['slots']>> extends true
    ? 'A ** entry cannot collect a type parameter: give it a label and takesObject'
    : UnlessStuck<ListFault<Sig>, never, Sig>

type HasOpenKeywords<Sig extends Listed, Bag extends Sig['slots']> =
  IsNever<Bag> extends true ? false : IsStuck<KeywordNames<Sig['params'], Bag>, Bag>
