import type { Tuple } from '../list/entry.js'
import type { Listed } from '../list/listed.js'
import type { KeywordsOf, Slot, Without } from '../list/slots.js'
import type { IsNever } from '../logic.js'
import type { Missing, Say } from '../messages.js'
import type { Binding } from './binding.js'
import type { Append, Remaining } from './expected.js'
import type { NeedingKeywords } from './keywords.js'
import type { Names } from './names.js'
import type { Placed } from './place-value.js'

/** The outcome of a walk. */
export interface Walked<Expected = Tuple, B = Binding, Missing = never, Otherwise = never> {
  /** The type that each argument must have. */
  expected: Expected
  binding: B
  /** A sentence for each argument that is missing. */
  missing: Missing
  /** With a second way to give those. */
  either: Expected | Otherwise
}

export type SomeWalked = Walked<Tuple, Binding, unknown, Tuple>

export type FinishWith<Value, Sig extends Listed, P extends Placed, Done extends Tuple> = Finish<
  Sig,
  P['next'],
  Append<Done, Value, Sig, P>
>

/** Ends a call that has no names. The positions that it leaves follow, for an editor to show. */
export type Finish<Sig extends Listed, B extends Binding, Done extends Tuple> = Ending<
  Sig,
  B,
  Done,
  [...Done, ...Remaining<Sig['params'], B['open'], B['needed']>],
  B['needed'] | NeedingKeywords<Sig['params'], UnfilledKeywords<B>>
>

type UnfilledKeywords<B extends Binding> = 'partial' extends B['rules']
  ? never
  : Without<KeywordsOf<B['slots']>, B['fixed']>

/**
 * Given one tuple that is too long, the compiler only counts the arguments. Given two, it goes on
 * to check `this`, whose type then names what is missing. `readonly` keeps equal ones apart.
 */
type Ending<
  Sig extends Listed,
  B extends Binding,
  Done extends Tuple,
  ByPosition,
  Lacks extends Slot,
> =
  IsNever<Lacks> extends true
    ? Walked<ByPosition, B>
    : Lacking<Sig, B, Lacks, [...Done, names: Names<unknown, string, Sig, B>], ByPosition>

type Lacking<
  Sig extends Listed,
  B extends Binding,
  Lacks extends Slot,
  ByName,
  ByPosition,
  Main = [Lacks] extends [B['open']] ? ByPosition : ByName,
> = Walked<
  Main,
  B,
  Say<Sig['list'], Missing<Lacks>>,
  Readonly<[Lacks] extends [B['nameable']] ? ByName : Main>
>
