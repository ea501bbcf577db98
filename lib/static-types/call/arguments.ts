import type { IsNever, Or } from '../logic.js'
import type { Refusal } from '../messages.js'
import type { Settled } from './binding.js'
import type { Call } from './call.js'
import type { SomeWalked } from './end-of-call.js'
import type { GivingWay } from './give-way.js'
import type { Walk } from './walk.js'

/**
 * The rest parameter of a wrapper. The first branch is never taken: it makes the compiler infer
 * `Args` one argument at a time, so that an untyped callback does not hide the others.
 */
export type Arguments<Args, C extends Call, Key extends 'expected' | 'constructed' = 'expected'> =
  OnceKnown<Args, true> extends false
    ? { [Index in keyof Args]: Args[Index] } & unknown[]
    : Verdict<Args, C>[OnceKnown<Args, Key>]

/** A missing argument is not there to be blamed, so `this` takes the blame. */
export type Receiver<Args, C extends Call> = Verdict<Args, C>[OnceKnown<Args, 'receiver'>]

/** The indexes of the slots that have a value once `Args` are fixed too. */
export type SettledBy<Args, C extends Call> = Verdict<Args, C>[OnceKnown<Args, 'settled'>]

/** `T`, once the compiler has inferred `Args`. Until then it is put off, with all that depends on it. */
type OnceKnown<Args, T> = Args extends unknown ? T : never

/** As members picked by `Args`, these are not worked out until the compiler has inferred them. */
interface Verdict<Args, C extends Call> {
  /** `infer` keeps the compiler from walking `Args` while they are still a type parameter. */
  walked: Walk<Args, C['listed'], C['start']> extends infer W extends SomeWalked ? W : never
  expected: C['mayGiveWay'] extends true
    ? GivingWay<Args, C, this['walked']>
    : this['walked']['either']
  /** `new` has no `this` to blame. */
  constructed: Constructed<this['expected'], this['walked']>
  receiver: Or<this['walked']['missing'], C['receiver']>
  settled: Settled<this['walked']['binding']>
}

type Constructed<Expected, W extends SomeWalked> =
  IsNever<W['missing']> extends true ? Expected : W['expected'] & Refusal<W['missing']>
