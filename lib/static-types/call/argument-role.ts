import type { SomeTagged } from '../brand.js'
import type { Callable } from '../callable.js'

import type { Listed } from '../list/listed.js'
import type { Earliest, KeywordsOf, Nameable, Slot } from '../list/slots.js'
import type { IsAny, Primitive } from '../logic.js'
import type { Binding } from './binding.js'
import type { GivenKeys } from './names.js'

/** Objects that are never plain. Some are known by a member, so that no `lib` setting is needed. */
export type BuiltIn =
  | Callable
  | Date
  | RegExp
  | Iterable<unknown>
  | PromiseLike<unknown>
  | { readonly [Symbol.toStringTag]: string }
  | { readonly href: string; readonly searchParams: unknown }
  | { dispatchEvent(event: never): unknown }
  | { arrayBuffer(): unknown }
  | { getReader(): unknown }
  | { removeAllListeners(): unknown }

/**
 * What a last argument is: a `'value'`, the `'names'`, or the `'object'` of a slot marked with
 * `takesObject`. A union may be several.
 */
export type Role<Value, Sig extends Listed, B extends Binding> = unknown extends Value
  ? IsAny<Value> extends true
    ? 'unchecked'
    : 'undecided'
  : RoleOfEach<Value, Sig, B>

type RoleOfEach<Value, Sig extends Listed, B extends Binding> = Value extends Primitive
  ? 'value'
  : // Only the type of an object literal has an implicit index signature.
    Value extends Record<string, unknown>
    ? RoleOfPlain<Value, Sig, B>
    : Value extends SomeTagged | BuiltIn | Extract<B['open'], { isClass: true }>['check']
      ? 'value'
      : [Value, 'stack'] extends [Error, keyof Value]
        ? 'value'
        : IsRefusedAsNames<MethodsOf<Value>, Sig, B> extends true
          ? 'value'
          : RoleOfPlain<Value, Sig, B>

type RoleOfPlain<
  Value,
  Sig extends Listed,
  B extends Binding,
> = true extends B['first']['takesObject']
  ? string extends GivenKeys<Value>
    ? 'object'
    : GivenKeys<Value> & Sig['names'][B['nameable']['at']] extends never
      ? 'object'
      : 'names'
  : 'names'

/** The keys at which every value of this type has a function. */
export type MethodsOf<Value, Key extends keyof Value = keyof Value> = Key extends string
  ? Value extends Record<Key, Callable>
    ? IsAny<Value[Key]> extends true
      ? never
      : Key
    : never
  : never

/** A plain object with a method that is no label is refused as names, so it cannot be misread. */
export type IsRefusedAsNames<Methods, Sig extends Listed, B extends Binding> = [
  KeywordsOf<B['slots']> | (B['rules'] & 'lenient'),
] extends [never]
  ? [Methods] extends [Sig['names'][Nameable<B['slots']>['at']]]
    ? false
    : true
  : false

/** The positions at which a last plain object is an ordinary value, for a call that starts at `B`. */
export type ValuePositions<B extends Binding> = [
  Nameable<B['slots']> | KeywordsOf<B['slots']>,
] extends [never]
  ? number
  : UpToLast<B['open'], Extract<B['open'], { kind: 'positional-only'; optional: false }>>

type UpToLast<Open extends Slot, Marked extends Slot, Seen extends number[] = []> = [
  Marked,
] extends [never]
  ? Seen[number]
  : UpToLast<
      Exclude<Open, Earliest<Open>>,
      Exclude<Marked, Earliest<Open>>,
      [...Seen, Seen['length']]
    >
