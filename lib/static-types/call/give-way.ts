import type { SomeFunction } from '../callable.js'
import type { Tuple } from '../list/entry.js'
import type { IsNever, KeysOf, Primitive, Same } from '../logic.js'
import type { UnlessStuck } from '../put-off.js'
import type { Call } from './call.js'
import type { SomeWalked } from './end-of-call.js'

// If several overloads refuse an argument, the compiler's first line is "No overload matches this
// call". It passes over those that want another number of arguments. So an overload that the call
// does not suit asks for one more, and the last overload alone reports the mistake.

/** The type of the arguments for an overload that may give way. In doubt it stays, and the compiler decides. */
export type GivingWay<Args, C extends Call, W extends SomeWalked> =
  IsNever<W['missing']> extends false
    ? W['expected']
    : Suits<Args, C, W> extends true
      ? W['expected']
      : [...W['expected'], otherOverload: never]

/** What `partial` returns has one overload, which must not demand more than the list does. */
type Suits<Args, C extends Call, W extends SomeWalked> = C['mode'] extends 'partial'
  ? C['listed']['demanded'] extends W['binding']['filled'] | W['binding']['fixed']
    ? true
    : false
  : UnlessStuck<AllFit<Args, W['expected']>, true, C>

type AllFit<Args, Expected extends Tuple> = Args extends readonly [infer Value, ...infer More]
  ? Expected extends readonly [unknown?, ...infer MoreExpected]
    ? MayFit<Value, Expected[0]> extends true
      ? AllFit<More, MoreExpected>
      : false
    : true
  : true

/** A callback with untyped parameters is `unknown` for now. */
type MayFit<Value, Target> = unknown extends Value
  ? true
  : [Value] extends [Target]
    ? HasNoStrayKey<Value, Target>
    : [Unfrozen<Value>] extends [Target]
      ? true
      : false

/** The compiler refuses a key that the target lacks in a literal only, which is `readonly` here. */
type HasNoStrayKey<Value, Target> = [Value] extends [Record<string, unknown>]
  ? keyof Value extends KeysOf<Exclude<Target, Primitive>>
    ? true
    : Same<Value, Readonly<Value>> extends true
      ? object extends Target
        ? true
        : false
      : true
  : true

type Unfrozen<T> = T extends Primitive | SomeFunction | unknown[]
  ? T
  : T extends readonly [] | readonly [unknown, ...unknown[]] | Record<string, unknown>
    ? { -readonly [Key in keyof T]: Unfrozen<T[Key]> }
    : T
