import type { Tuple } from '../list/entry.js'
import type { Listed, ListedFor } from '../list/listed.js'
import type { IsAny, IsNever, Or } from '../logic.js'
import type { Refusal } from '../messages.js'
import type { Binding, BindingOf, RulesOf, Settled } from './binding.js'
import type { SomeWalked, Walked } from './finish.js'
import type { Declined, Suits } from './give-way.js'
import type { ExpectedAt, SpeltOut, Undecided } from './last.js'
import type { Place, Placed } from './place.js'
import type { Walk } from './walk.js'

/** What stays the same for every call of one wrapper. */
export interface Call {
  listed: Listed
  start: Binding
  /** `'overload'` gives way to a later signature, and `'partial'` may leave parameters open. */
  mode: 'whole' | 'overload' | 'partial'
  receiver: unknown
}

export interface CallOf<F, L, O, Fixed, Mode extends Call['mode']> {
  listed: ListedFor<F, L>
  start: BindingOf<this['listed']['slots'], RulesOf<O> | (Mode & 'partial'), never, Fixed>
  mode: Mode
  receiver: ThisParameterType<F>
}

/**
 * The rest parameter of a wrapper. The first branch is never taken: it makes the compiler infer
 * `Args` one argument at a time, so that an untyped callback does not hide the others.
 */
export type Arguments<Args, C extends Call, Key extends 'expected' | 'constructed' = 'expected'> =
  IsNever<Args> extends true
    ? { [Index in keyof Args]: Args[Index] } & unknown[]
    : Verdict<Args, C>[IsNever<Args> extends true ? never : Key]

/** A missing argument is not there to be blamed, so `this` takes the blame. */
export type Receiver<Args, C extends Call> = Verdict<Args, C>[IsNever<Args> extends true
  ? never
  : 'receiver']

/** The indexes of the slots that have a value once `Args` are fixed too. */
export type SettledBy<Args, C extends Call> = Verdict<Args, C>[IsNever<Args> extends true
  ? never
  : 'settled']

/** As members picked by `Args`, these are not worked out until the compiler has inferred them. */
interface Verdict<Args, C extends Call> {
  walked: WalkOf<Args, C['listed'], C['start']> extends infer W extends SomeWalked ? W : never
  expected: Suits<Args, C, this['walked']> extends true
    ? this['walked']['expected'] | this['walked']['otherwise']
    : Declined<this['walked']>
  /** `new` has no `this` to blame. */
  constructed: IsNever<this['missing']> extends true
    ? this['expected']
    : this['walked']['expected'] & Refusal<this['missing']>
  missing: this['walked']['missing']
  receiver: Or<this['walked']['missing'], C['receiver']>
  settled: Settled<this['walked']['binding']>
}

type WalkOf<Args, Sig extends Listed, B extends Binding> =
  IsInferred<Args> extends true
    ? Walk<Args, Sig, B>
    : Walked<
        IsAny<Args | Args[number & keyof Args]> extends true ? unknown[] : Uninferred<Sig, B>,
        B
      >

/** The first test is the cheaper one, and settles most calls. */
type IsInferred<Args> = Args extends readonly [infer _First, ...infer _More]
  ? true
  : unknown[] extends Args
    ? false
    : true

/** For `f.call`, and for a call in which every argument is, or holds, an untyped callback. */
type Uninferred<Sig extends Listed, B extends Binding, Done extends Tuple = []> =
  Place<unknown, B> extends infer P extends Placed
    ? P['slot']['index'] extends B['filled']
      ? [...Done, ...Undecided<Sig, B>[]]
      : Uninferred<Sig, P['next'], [...Done, (Undecided<Sig, B> | SpeltOut<ExpectedAt<Sig, P>>)?]>
    : never
