import type { Constructs, ReturnOf } from './callable.js'
import type { IsOpaque, ListFault } from './list/list-fault.js'
import type { ListedFor } from './list/listed.js'
import type { Overloads } from './list/overloads.js'
import type { Culprit, PickOverloads } from './list/pick-overloads.js'
import type { Or } from './logic.js'
import type { Refusal } from './messages.js'
import type { IsWrapper, Merged, OpenOverloads, OptionsIn, PartsOf } from './rewrap.js'
import type { Promisifiable, Statics } from './stand-in.js'
import type { UnlistedWrapper, WrapperOf } from './wrapper.js'

/** The signatures that a list may describe. A wrapper's are the parameters that it leaves open. */
type Signatures<F> =
  IsWrapper<F> extends true
    ? Or<OpenOverloads<PartsOf<F>>, [(...args: unknown[]) => ReturnOf<F['~result' & keyof F]>]>
    : Overloads<F>

/** The type of a list argument: the list itself, or what is wrong with it. */
export type Vetted<F, L> =
  IsOpaque<L> extends true
    ? L
    : Or<Refusal<ListFault<ListedFor<Culprit<PickOverloads<Signatures<F>, L>, L>, L>>>, L>

/**
 * What `kw` returns for the function `F`, the list `L` (`undefined` for none) and the options `O`.
 *
 * @example
 * const pow: Wrapped<typeof Math.pow, readonly ['x', 'y'], {}> = kw(Math.pow, ['x', 'y'])
 */
export type Wrapped<F, L, O> =
  IsWrapper<F> extends true
    ? Rewrapped<F, L, O> & Statics<F>
    : IsOpaque<L> extends true
      ? Unlisted<Overloads<F>> & Statics<F> & Promisifiable<F>
      : Each<PickOverloads<Overloads<F>, L>, L, O, Constructs<F>> & Statics<F> & Promisifiable<F>

type Rewrapped<W, L, O> = [L] extends [undefined]
  ? Or<WithOptions<PartsOf<W>, O, Constructs<W>>, W>
  : IsOpaque<L> extends true
    ? Unlisted<Signatures<W>>
    : Each<PickOverloads<Signatures<W>, L>, L, Merged<OptionsIn<W>, O>, Constructs<W>>

type Unlisted<All> = All extends readonly (infer F)[] ? UnlistedWrapper<ReturnOf<F>> : never

type Each<All, L, O, IsClass> = All extends [infer F, ...infer More]
  ? WrapperOf<F, L, O, never, IsClass> & Each<More, L, O, IsClass>
  : unknown

type WithOptions<Parts, Newer, IsClass> = Parts extends [
  (fn: infer F, list: infer L, options: infer O, fixed: infer Fixed) => void,
  ...infer More,
]
  ? WrapperOf<F, L, Merged<O, Newer>, Fixed, IsClass> & WithOptions<More, Newer, IsClass>
  : unknown
