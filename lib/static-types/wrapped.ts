import type { Refusing } from './call/messages.js'
import type { Constructs, ParametersOf, ReturnOf } from './callable.js'
import type { IsOpaque, ListFault } from './list/list-fault.js'
import type { Overloads } from './list/overloads.js'
import type { PickOverloads } from './list/pick-overloads.js'
import type { Or } from './logic.js'
import type { ClassWrapper, UnlistedWrapper, Wrapper } from './wrapper.js'

/** The type of a list argument: the list itself, or what is wrong with it. */
export type Vetted<F, L> =
  IsOpaque<L> extends true
    ? L
    : PickOverloads<F, L> extends [infer First, ...unknown[]]
      ? Or<Refusing<ListFault<L, ParametersOf<First>>>, L>
      : L

/** What `kw` returns for the function `F`. `L` is `undefined` when there is no list. */
export type Wrapped<F, L, O> =
  IsOpaque<L> extends true
    ? UnlistedWrapper<ReturnOf<Overloads<F>[number & keyof Overloads<F>]>>
    : Each<PickOverloads<F, L>, L, O, Constructs<F>>

type Each<All, L, O, IsClass> = All extends [infer F, ...infer More]
  ? ([IsClass] extends [true] ? ClassWrapper<F, L, O> : Wrapper<F, L, O>) &
      Each<More, L, O, IsClass>
  : unknown
