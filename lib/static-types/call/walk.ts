import type { SomeFunction } from '../callable.js'
import type { Slot } from '../list/slots.js'
import type { IsAny, Or } from '../logic.js'
import type { IsStuck } from '../stuck.js'
import type { NeedingKeywords } from './keywords.js'
import type { BadSpread, MayBeNames, Missing, OutOfOrder } from './messages.js'
import type { GivenKeys, NamedBy, Names } from './names.js'
import type { Expected, Place, Placed } from './place.js'
import type { AllowsNames, Role } from './role.js'
import type { Call, Earliest, Nameable, Needed, Passed, Positional, Without } from './state.js'

/** The type that each argument of a call must have, and the slots that the call settles. */
export interface Walked<Expected = unknown[], Settled = unknown> {
  expected: Expected
  settled: Settled
}

/** Places the arguments `Args` from left to right, by the same rules as the run-time binder. */
export type Walk<
  Args,
  C extends Call,
  Start,
  Filled = never,
  Fixed = Start,
  Done extends unknown[] = [],
> = Args extends readonly [infer Value, ...infer More]
  ? More extends readonly []
    ? Last<Value, C, Filled, Fixed, Done, AllowsNames<C, Start, Done['length']>>
    : Step<Value, C, Filled, Fixed> extends infer P extends Placed
      ? Walk<More, C, Start, Filled | P['fills'], Fixed | P['skips'], [...Done, P['expected']]>
      : never
  : Args extends readonly []
    ? Walked<[], Fixed>
    : Spread<Args, Earliest<OpenIn<C, Filled | Fixed>>, C, Filled, Fixed, Done>

/** A value of a generic type cannot be routed, so it is judged as one for the next position. */
type Judged<Value, Attempt, C extends Call, Closed> =
  IsStuck<Attempt, C> extends true ? Earliest<OpenIn<C, Closed>>['value'] : Value

type OpenIn<C extends Call, Closed> = Positional<C['slots'][number], Closed>

export type Step<Value, C extends Call, Filled, Fixed> = TryStep<
  Judged<Value, TryStep<Value, C, Filled, Fixed>, C, Filled | Fixed>,
  C,
  Filled,
  Fixed
>

type TryStep<Value, C extends Call, Filled, Fixed> =
  Place<Value, OpenIn<C, Filled | Fixed>, C['slots'][number], Filled, Fixed> extends infer P extends
    Placed
    ? [P['fills'] & Passed<C, Filled>] extends [never]
      ? P
      : Placed<never, OutOfOrder<Extract<C['slots'][number], { index: P['fills'] }>>, never>
    : never

/** A sentence for each slot that a call without names leaves missing, or `never`. */
export type MissingAfter<C extends Call, Settled> = Missing<
  | Needed<C, Settled>
  | (C['whole'] extends true ? NeedingKeywords<Without<C['slots'][number], Settled>> : never)
>

type Last<Value, C extends Call, Filled, Fixed, Done extends unknown[], MayHoldNames> = TryLast<
  Judged<Value, TryLast<Value, C, Filled, Fixed, Done, MayHoldNames>, C, Filled | Fixed>,
  C,
  Filled,
  Fixed,
  Done,
  MayHoldNames
>

type TryLast<
  Value,
  C extends Call,
  Filled,
  Fixed,
  Done extends unknown[],
  MayHoldNames,
> = MayHoldNames extends false
  ? LastValue<Value, C, Filled, Fixed, Done>
  : IsAny<Value> extends true
    ? Walked<[...Done, Value], Filled | Fixed>
    : unknown extends Value
      ? Walked<[...Done, Undecided<C, Filled, Fixed>], Filled | Fixed>
      : Role<Value, OpenIn<C, Filled | Fixed>> extends infer Roles
        ? [Roles] extends ['value']
          ? LastValue<Value, C, Filled, Fixed, Done>
          : 'value' extends Roles
            ? Walked<[...Done, MayBeNames], never>
            : LastNames<Value, C, Filled, Fixed, Done>
        : never

type LastValue<Value, C extends Call, Filled, Fixed, Done extends unknown[]> =
  Step<Value, C, Filled, Fixed> extends infer P extends Placed
    ? Walked<
        [
          ...Done,
          // The value's own fault, such as a doubled brand, says more than what it leaves missing.
          [P['fills'] | P['skips']] extends [never]
            ? P['expected']
            : Or<MissingAfter<C, Filled | Fixed | P['fills']>, P['expected']>,
        ],
        Filled | Fixed | P['fills'] | P['skips']
      >
    : never

type LastNames<Given, C extends Call, Filled, Fixed, Done extends unknown[]> = Walked<
  [...Done, IsBlind<Given> extends true ? MayBeNames : Names<Given, C, Filled, Fixed>],
  Filled | Fixed | SettledByNames<C['slots'][number], Given>
>

/** The type `object` shows no keys, yet it may have any, unlike the literal `{}`. */
type IsBlind<Given> = [keyof Given] extends [never] ? ('' extends Given ? false : true) : false

type SettledByNames<All extends Slot, Given> =
  | NamedBy<Nameable<All>, GivenKeys<Given>>['index']
  | ([Exclude<GivenKeys<Given>, Nameable<All>['names']>] extends [never]
      ? never
      : Extract<All, { kind: 'keywords' }>['index'])

/**
 * What a last argument may be while it holds a callback with untyped parameters, and so has no type
 * yet: that callback, or the names. A value that really is `unknown` fits neither.
 */
export type Undecided<C extends Call, Filled, Fixed> =
  Names<unknown, C, Filled, Fixed> | FunctionsIn<Step<unknown, C, Filled, Fixed>['expected']>

type FunctionsIn<T> = unknown extends T
  ? SomeFunction
  : SomeFunction extends T
    ? SomeFunction
    : Extract<T, SomeFunction>

/** An array of unknown length, spread into the call and perhaps followed by one more argument. */
type Spread<
  Args,
  First extends Slot,
  C extends Call,
  Filled,
  Fixed,
  Done extends unknown[],
  Item = ItemOf<Args, C, Filled | Fixed>,
> =
  IsAny<Item> extends true
    ? Walked<[...Done, ...unknown[]], Filled | Fixed>
    : Or<First['kind'], 'none'> extends 'rest'
      ? Args extends readonly [...unknown[], infer Value]
        ? Last<
            Value,
            C,
            Filled | First['index'],
            Fixed,
            [...Done, ...Expected<First>[]],
            AllowsNames<C, Fixed, -1>
          >
        : Last<Item, C, Filled, Fixed, [], AllowsNames<C, Fixed, -1>> extends Walked<[infer Each]>
          ? Walked<[...Done, ...Each[]], Filled | Fixed>
          : never
      : Walked<[...Done, ...BadSpread[]], never>

type ItemOf<Args, C extends Call, Closed> = Args extends readonly (infer Item)[]
  ? Judged<Item, Item, C, Closed>
  : never
