import type { Remaining } from './call/expected.js'
import type { ReturnOf } from './callable.js'
import type { Listed, ListedFor } from './list/listed.js'
import type { Overloads, WithThis } from './list/overloads.js'
import type { Without } from './list/slots.js'
import type { Empty, Flat, IsNever } from './logic.js'

/** The key `'~result'` marks a wrapper. A type with an index signature only seems to have it. */
export type IsWrapper<F> = '~result' extends keyof F
  ? string extends keyof F
    ? false
    : true
  : false

/** A tuple of the `'~wraps'` of each overload, or `never` for a wrapper that has no list. */
export type PartsOf<W> = '~wraps' extends keyof W ? Overloads<W['~wraps' & keyof W]> : never

export type OptionsIn<W> = W extends {
  readonly '~wraps': (fn: never, list: never, options: infer O, fixed: never) => void
}
  ? O
  : Empty

export type Merged<Older, Newer> =
  IsNever<keyof Newer> extends true
    ? Older
    : Flat<Omit<Older, keyof Newer> & Newer> extends infer O
      ? O
      : never

/** Each overload as a function of the parameters that `partial` has not fixed. */
export type OpenOverloads<Parts> = { [At in keyof Parts]: Open<Parts[At]> }

type Open<Part> = Part extends (
  fn: infer F,
  list: infer L,
  options: never,
  fixed: infer Fixed,
) => void
  ? WithThis<ThisParameterType<F>, OpenParameters<ListedFor<F, L>, Fixed>, ReturnOf<F>>
  : never

type OpenParameters<Sig extends Listed, Fixed> = Remaining<
  Sig['params'],
  Without<Sig['slots'], Fixed>,
  Extract<Sig['slots'], { optional: false }>
>
