import type { SomeTagged } from '../brand.js'
import type { Callable, SomeFunction } from '../callable.js'
import type { Tuple } from '../list/entry.js'
import type { Listed, NamedBy, ValueAt } from '../list/listed.js'
import type { KeywordsOf, Nameable } from '../list/slots.js'
import type { Empty, IsNever, Primitive } from '../logic.js'
import type { EmptyNames, MayBeNames, Say } from '../messages.js'
import type { IsStuck, UnlessStuck } from '../put-off.js'
import type { After, Binding } from './binding.js'
import type { Expected } from './expected.js'
import type { FinishWith, Walked } from './end-of-call.js'
import type { GivenKeys, Names } from './names.js'
import type { CouldTake, Judged } from './names-fault.js'
import type { At, Place, Placed } from './place-value.js'
import type { Role } from './argument-role.js'

/** Ends a call whose last argument may hold the names. */
export type Last<
  Value,
  Sig extends Listed,
  B extends Binding,
  Done extends Tuple,
  Previous,
  As = Reading<Role<Value, Sig, B>, B>,
> = As extends 'names'
  ? Walked<
      [
        ...Done,
        names: GivenKeys<Value> extends never
          ? NoNames<Value, Sig, B, Previous>
          : Judged<Value, GivenKeys<Value>, Sig, B>,
      ],
      'partial' extends B['rules'] ? After<B, FilledBy<Sig, B, GivenKeys<Value>>> : B
    >
  : As extends 'value'
    ? FinishWith<Value, Sig, Place<Value, B>, Done>
    : As extends 'object'
      ? LastObject<Sig, At<B['first'], B>, Done>
      : As extends 'generic'
        ? LastGeneric<Value, Sig, B, Done, ValueAt<Sig['params'], B['first']>>
        : Walked<
            [
              ...Done,
              last: As extends 'undecided'
                ? Undecided<Sig, B>
                : As extends 'unchecked'
                  ? Value
                  : MayBeNames,
            ],
            B
          >

/** One reading for all the members of a union, or `'unclear'`. */
type Reading<Roles, Gate> =
  IsStuck<Roles, Gate> extends true
    ? 'generic'
    : [Roles] extends ['value']
      ? 'value'
      : [Roles] extends ['value' | 'object']
        ? 'object'
        : [Roles] extends ['names' | 'unchecked' | 'undecided']
          ? Roles
          : 'unclear'

/** A value of a generic type is judged as one of the next position's type. */
type LastGeneric<
  Value,
  Sig extends Listed,
  B extends Binding,
  Done extends Tuple,
  StandIn,
  As = Reading<Role<StandIn, Sig, B>, B>,
> = true extends B['first']['takesObject']
  ? LastObject<Sig, At<B['first'], B>, Done>
  : As extends 'value'
    ? FinishWith<Value, Sig, At<B['first'], B>, Done>
    : Last<StandIn, Sig, B, Done, never, As extends 'generic' ? 'unclear' : As>

/** The object of a slot marked with `takesObject` is never routed. */
type LastObject<Sig extends Listed, P extends Placed, Done extends Tuple> = FinishWith<
  never,
  Sig,
  P,
  Done
>

type FilledBy<Sig extends Listed, B extends Binding, Keys> =
  IsNever<KeywordsOf<B['slots']>> extends true
    ? NamedBy<Sig['names'], B['nameable'], Keys>['index']
    : | NamedBy<Sig['names'], B['nameable'], Keys>['index']
      | (IsNever<Exclude<Keys, Sig['names'][Nameable<B['slots']>['at']]>> extends true
          ? never
          : KeywordsOf<B['slots']>['index'])

/**
 * The type `object` shows no keys, yet it may have any. The literal `{}` has none, and would be lost
 * if it was meant for the next position. After an object, it is there to make that one a value.
 */
type NoNames<Given, Sig extends Listed, B extends Binding, Previous> = '' extends Given
  ? [CouldTake<Empty, Sig['params'], B>, UnlessStuck<IsObject<Previous>, true, B>] extends [
      true,
      false,
    ]
    ? Say<Sig['list'], EmptyNames<B['first']>>
    : Judged<Given, never, Sig, B>
  : MayBeNames

type IsObject<Value> = [Value] extends [Primitive | SomeTagged | Callable | Tuple]
  ? unknown extends Value
    ? true
    : false
  : true

/**
 * What a last argument may be while it holds a callback with untyped parameters, and so has no type
 * yet: that callback, an options object, or the names. A value that really is `unknown` fits none.
 */
export type Undecided<Sig extends Listed, B extends Binding> =
  | Names<unknown, string, Sig, B>
  | FunctionsIn<ExpectedAt<Sig, Place<unknown, B>>>
  | (true extends B['first']['takesObject'] ? SpeltOut<Expected<Sig['params'], B['first']>> : never)

export type ExpectedAt<Sig extends Listed, P extends Placed> =
  IsNever<P['slot']> extends true ? never : Expected<Sig['params'], P['slot']>

type FunctionsIn<T> = unknown extends T
  ? SomeFunction
  : SomeFunction extends T
    ? SomeFunction
    : Extract<T, SomeFunction>

/** `unknown` would swallow the rest of a union. */
export type SpeltOut<T> = unknown extends T ? Empty | null | undefined : T
