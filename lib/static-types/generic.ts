import type { KeywordNames } from './call/keywords.js'
import type { Calls } from './call/written-out.js'
import type { Tuple } from './list/entry.js'
import type { IsOpaque, ListFault } from './list/list-fault.js'
import type { KeywordsOf } from './list/slots.js'
import type { Listed, ListedOf } from './list/listed.js'
import type { Empty, Inferring, IsNever, Or, Same } from './logic.js'
import type { Refusal } from './messages.js'
import type { Options } from './options.js'
import type { IsStuck, UnlessStuck } from './stuck.js'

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
    Args extends CallsOf<L, Params, Instance, O> = CallsOf<L, Params, Instance, O>,
  >(
    Class: new (...args: Params) => Instance,
    list: Inferring<L, VettedLabels<L, Params, Instance>>,
    options?: Inferring<O, Options | undefined>,
  ): (...args: Args) => Instance
  <
    Params extends unknown[],
    Result,
    const L extends Labels,
    const O extends Options | undefined = Empty,
    Args extends CallsOf<L, Params, Result, O> = CallsOf<L, Params, Result, O>,
  >(
    fn: (...args: Params) => Result,
    list: Inferring<L, VettedLabels<L, Params, Result>>,
    options?: Inferring<O, Options | undefined>,
  ): (...args: Args) => Result
}

/** The list cannot be seen, or the function not yet: on its first pass the compiler skips a generic one. */
type IsBlank<L, Params, Result> =
  IsOpaque<L> extends true
    ? true
    : UnlessStuck<Same<[Params, Result], [unknown[], unknown]>, false, L>

type CallsOf<L extends Tuple, Params extends Tuple, Result, O> =
  IsBlank<L, Params, Result> extends true ? unknown[] : Calls<ListedOf<L, Params>, O>

type VettedLabels<L extends Tuple, Params extends Tuple, Result> =
  IsBlank<L, Params, Result> extends true ? L : Or<Refusal<LabelsFault<ListedOf<L, Params>>>, L>

/** A fault that depends on a type parameter is left to the run time. */
type LabelsFault<Sig extends Listed> =
  HasOpenKeywords<Sig, KeywordsOf<Sig['slots']>> extends true
    ? 'A ** entry cannot collect a type parameter: give it a label and takesObject'
    : UnlessStuck<ListFault<Sig>, never, Sig>

type HasOpenKeywords<Sig extends Listed, Bag extends Sig['slots']> =
  IsNever<Bag> extends true ? false : IsStuck<KeywordNames<Sig['params'], Bag>, Bag>
