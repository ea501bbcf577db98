import type { Tuple } from '../list/entry.js'

import type { Listed } from '../list/listed.js'
import type { KeywordsOf, Slot } from '../list/slots.js'
import type { Empty, IsNever } from '../logic.js'
import type { After, Binding, RulesOf, Start } from './binding.js'
import type { Element } from './expected.js'
import type { NeedingKeywords } from './keywords.js'
import type { NamesAsDeclared } from './names.js'
import type { ValuePositions } from './argument-role.js'

/**
 * Each way to call a list, as a union of tuples. The compiler infers a generic function's own type
 * parameters from these, so it cannot infer the arguments first and then walk them.
 */
export type Calls<
  Sig extends Listed,
  O,
  B extends Binding = Start<Sig['slots'], RulesOf<O>, never>,
> = B extends unknown
  ? IfComplete<Sig, B, []> | From<Sig, B, [], undefined, ValuePositions<B>>
  : never

/** The calls that start with the values `Done`, the last of them a `Previous`, and go on. */
type From<
  Sig extends Listed,
  B extends Binding,
  Done extends Tuple,
  Previous,
  AsValue,
  Named = Done['length'] extends AsValue ? never : WithNames<Sig, B, Done, Previous>,
> =
  IsNever<B['first']> extends true
    ? Named
    : | Named
      | WithValue<
          Sig,
          B['first'],
          After<B, B['first']['index']>,
          Done,
          AsValue,
          Declared<Sig, B['first']>
        >

type Declared<Sig extends Listed, S extends Slot> = Sig['params'][S['index']]

type WithValue<
  Sig extends Listed,
  S extends Slot,
  Next extends Binding,
  Done extends Tuple,
  AsValue,
  Value,
  Last = S['takesObject'] extends true
    ? Value
    : Done['length'] extends AsValue
      ? Value
      : NotPlain<Value>,
> = S['kind'] extends 'rest'
  ? | IfComplete<Sig, Next, [...Done, ...rest: Value[], last: Last]>
    | (number extends AsValue
        ? never
        : WithNames<Sig, Next, [...Done, item: Value, ...rest: Value[]], Value>)
  : | IfComplete<Sig, Next, [...Done, ...Element<Sig['params'], S, AsGiven<S, Value, Last>>]>
    | From<
        Sig,
        Next,
        [...Done, ...Element<Sig['params'], S, AsGiven<S, Value, Value>>],
        Value,
        AsValue
      >

type AsGiven<S extends Slot, Value, T> = S['optional'] extends true ? Skippable<Value, T> : T

type IfComplete<Sig extends Listed, B extends Binding, Args> =
  IsNever<B['needed'] | NeedingKeywords<Sig['params'], KeywordsOf<B['slots']>>> extends true
    ? Args
    : never

type WithNames<Sig extends Listed, B extends Binding, Done extends Tuple, Previous> = [
  B['needed'],
] extends [B['nameable']]
  ? [...Done, names: NamesAsDeclared<Sig, B> & NoLostValue<Sig, B, Previous>]
  : never

/** A last `{}` that the next position could take is refused, unless it follows an object. */
type NoLostValue<Sig extends Listed, B extends Binding, Previous> = [
  B['needed'],
  B['first']['takesObject'],
] extends [never, false]
  ? IsNever<B['first']> extends true
    ? unknown
    : IfEmptyIsLost<Declared<Sig, B['first']>, Previous, SomeOf<Sig['names'][B['nameable']['at']]>>
  : unknown

type SomeOf<Name> = Name extends string ? { [Key in Name]: unknown } : never

// The types below wait for the function's type parameters, so the compiler may have to write them
// into a user's declarations. They use no type that could not be named there.

type IfEmptyIsLost<Next, Previous, Then> = Empty extends Next
  ? [Previous] extends [
      | string
      | number
      | boolean
      | bigint
      | symbol
      | null
      | undefined
      | readonly unknown[]
      | ((...args: never) => unknown),
    ]
    ? Then
    : unknown
  : unknown

/** It waits for `Value`, since beside a plain `undefined` a literal for a `T` would not widen. */
type Skippable<Value, T> = [Value] extends [unknown] ? T | undefined : never

/**
 * What a last value may be, since a plain object there holds the names. In an intersection a `T`
 * counts for less in inference, so the names object is not taken for one.
 */
type NotPlain<Value> = Value extends unknown ? Value & Instance<Value> : never

type Instance<Value> = Value extends
  string | number | boolean | bigint | symbol | null | undefined | readonly unknown[]
  ? unknown
  : Value extends Record<string, unknown>
    ? never
    : [Extract<Value | Value[keyof Value], (...args: never) => unknown>] extends [never]
      ? | string
        | number
        | boolean
        | bigint
        | Iterable<unknown>
        | Date
        | RegExp
        | PromiseLike<unknown>
        | ((...args: never) => unknown)
        | (abstract new (...args: never) => unknown)
      : unknown
