import type { Tuple } from '../list/entry.js'
import type { Listed } from '../list/listed.js'
import type { IsAny } from '../logic.js'
import type { BadSpread } from '../messages.js'
import type { UnlessStuck } from '../put-off.js'
import type { Blank, ItemAfter } from '../tuples.js'
import type { After, Binding } from './binding.js'
import type { Append, Expected } from './expected.js'
import type { Finish, FinishWith, SomeWalked, Walked } from './end-of-call.js'
import type { ExpectedAt, Last, SpeltOut, Undecided } from './last-argument.js'
import type { Place, Placed } from './place-value.js'
import type { ValuePositions } from './argument-role.js'

/** Places the arguments `Args` from left to right, by the same rules as the run-time binder. */
export type Walk<Args, Sig extends Listed, B extends Binding> = unknown extends Args
  ? Unwalked<Args, Sig, B>
  : Args extends unknown
    ? Next<Args, [], Sig, B, [], ValuePositions<B>>
    : never

/**
 * `Seen` has an element for each earlier argument, and `Done` the type that it must have. Counting
 * costs the compiler less than taking `Args` apart. `AsValue` are the `ValuePositions`.
 */
type Next<
  Args,
  Seen extends Tuple,
  Sig extends Listed,
  B extends Binding,
  Done extends Tuple,
  AsValue,
  Value = ItemAfter<Args, Seen>,
> =
  CountOf<Blank<Args>> extends OneMore<Seen>['length']
    ? Seen['length'] extends AsValue
      ? FinishWith<Value, Sig, Place<Value, B>, Done>
      : Last<Value, Sig, B, Done, Previous<Args, Seen>>
    : Blank<Args> extends Having<Seen['length']>
      ? Place<Value, B> extends infer P extends Placed
        ? Next<Args, OneMore<Seen>, Sig, P['next'], Append<Done, Value, Sig, P>, AsValue>
        : never
      : CountOf<Blank<Args>> extends 0
        ? Finish<Sig, B, Done>
        : IsComparison<Blank<Args>> extends true
          ? Unwalked<unknown, Sig, B>
          : Spread<
              Args,
              Extract<Args, Tuple>[Seen['length']],
              Sig,
              B,
              Done,
              number extends AsValue ? number : never
            >

/**
 * `Parameters<typeof wrapper>` reads the `Uninferred` arguments, and then tries them on the wrapper.
 * They start with an optional element and have no end, as the arguments of no real call do.
 */
type IsComparison<Items> = [] extends Items
  ? ['0', number] extends [keyof Items, CountOf<Items>]
    ? true
    : false
  : false

type CountOf<Items> = Items extends Tuple ? Items['length'] : never

type OneMore<Seen extends Tuple> = [...Seen, 0]

type OneFewer<Seen extends Tuple> = Seen extends [unknown, ...infer Fewer] ? Fewer : never

type Previous<Args, Seen extends Tuple> = Seen extends [] ? never : ItemAfter<Args, OneFewer<Seen>>

type Having<Index extends number> = Record<Index, unknown>

/** An array of unknown length, spread into the call and perhaps followed by one more argument. */
type Spread<Args, Item, Sig extends Listed, B extends Binding, Done extends Tuple, AsValue> =
  UnlessStuck<[Done, unknown] extends [[], Item] ? true : false, false, B> extends true
    ? Unwalked<Item, Sig, B>
    : UnlessStuck<IsAny<Item>, false, B> extends true
      ? Walked<[...Done, ...unknown[]], B>
      : 'rest' extends B['first']['kind']
        ? Args extends readonly [...unknown[], infer Value]
          ? Next<
              [Value],
              [],
              Sig,
              After<B, B['first']['index']>,
              [...Done, ...Expected<Sig['params'], B['first']>[]],
              AsValue
            >
          : // Any item may turn out to be the last argument.
            Next<[Item], [], Sig, B, [], AsValue> extends infer Once extends SomeWalked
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
      ? [...Done, Undecided<Sig, B>?, ...Undecided<Sig, B>[]]
      : Uninferred<Sig, P['next'], [...Done, (Undecided<Sig, B> | SpeltOut<ExpectedAt<Sig, P>>)?]>
    : never
