import type { Tuple } from '../list/entry.js'
import type { Listed } from '../list/listed.js'
import type { IsAny } from '../logic.js'
import type { BadSpread } from '../messages.js'
import type { UnlessStuck } from '../stuck.js'
import type { After, Binding } from './binding.js'
import type { Append, Expected } from './expected.js'
import type { Finish, FinishWith, SomeWalked, Walked } from './finish.js'
import type { ExpectedAt, Last, SpeltOut, Undecided } from './last.js'
import type { Place, Placed } from './place.js'
import type { IsAmong, ValuePositions } from './role.js'

/** Places the arguments `Args` from left to right, by the same rules as the run-time binder. */
export type Walk<Args, Sig extends Listed, B extends Binding> = unknown extends Args
  ? Unwalked<Args, Sig, B>
  : Next<Args, Sig, B, [], never, ValuePositions<B>>

/** `Done` has the type that each earlier argument must have. `AsValue` are the `ValuePositions`. */
type Next<
  Args,
  Sig extends Listed,
  B extends Binding,
  Done extends Tuple,
  Previous,
  AsValue,
> = Args extends readonly [infer Value]
  ? IsAmong<Done, AsValue> extends true
    ? FinishWith<Value, Sig, Place<Value, B>, Done>
    : Last<Value, Sig, B, Done, Previous>
  : Args extends readonly [infer Value, ...infer More]
    ? Place<Value, B> extends infer P extends Placed
      ? Next<More, Sig, P['next'], Append<Done, Value, Sig, P>, Value, AsValue>
      : never
    : Args extends readonly []
      ? Finish<Sig, B, Done>
      : Args extends readonly (infer Item)[]
        ? UnlessStuck<[Done, unknown] extends [[], Item] ? true : false, false, B> extends true
          ? Unwalked<Item, Sig, B>
          : Spread<Args, Item, Sig, B, Done, number extends AsValue ? number : never>
        : never

/** An array of unknown length, spread into the call and perhaps followed by one more argument. */
type Spread<Args, Item, Sig extends Listed, B extends Binding, Done extends Tuple, AsValue> =
  UnlessStuck<IsAny<Item>, false, B> extends true
    ? Walked<[...Done, ...unknown[]], B>
    : 'rest' extends B['first']['kind']
      ? Args extends readonly [...unknown[], infer Value]
        ? Next<
            readonly [Value],
            Sig,
            After<B, B['first']['index']>,
            [...Done, ...Expected<Sig['params'], B['first']>[]],
            Item,
            AsValue
          >
        : // Any item may turn out to be the last argument.
          Next<readonly [Item], Sig, B, [], never, AsValue> extends infer Once extends SomeWalked
          ? Walked<[...Done, ...Once['expected'][0][]], B, Once['missing']>
          : never
      : Walked<[...Done, ...BadSpread[]], B>

/** The compiler has inferred nothing of the arguments, or has been told not to check them. */
type Unwalked<Item, Sig extends Listed, B extends Binding> = Walked<
  IsAny<Item> extends true ? unknown[] : Uninferred<Sig, B>,
  B
>

/** For `f.call`, and for a call in which every argument is, or holds, an untyped callback. */
type Uninferred<Sig extends Listed, B extends Binding, Done extends Tuple = []> =
  Place<unknown, B> extends infer P extends Placed
    ? P['slot']['index'] extends B['filled']
      ? [...Done, ...Undecided<Sig, B>[]]
      : Uninferred<Sig, P['next'], [...Done, (Undecided<Sig, B> | SpeltOut<ExpectedAt<Sig, P>>)?]>
    : never
