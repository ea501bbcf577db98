import type { SomeFunction } from '../callable.js'
import type { Tuple } from '../list/entry.js'
import type { ValueAt } from '../list/listed.js'
import type { Slot } from '../list/slots.js'
import type { Empty, IsNever, KeysOf, Primitive } from '../logic.js'
import type { Binding } from './binding.js'

/** The object that a `**` slot takes. */
type Collected<Value> = unknown extends Value
  ? Record<string, unknown>
  : Exclude<Value, Primitive | SomeFunction | Tuple> extends infer Bag
    ? [KeysOf<Bag>] extends [never]
      ? Record<string, unknown>
      : Bag
    : never

type BagAt<Params extends Tuple, S extends Slot> = Collected<ValueAt<Params, S>>

/** The names that a `**` slot takes: `string`, if it takes any. */
export type KeywordNames<Params extends Tuple, S extends Slot> = KeysOf<BagAt<Params, S>>

/** A `**` slot that cannot do with an empty object. */
export type NeedingKeywords<Params extends Tuple, S extends Slot> = S extends { optional: false }
  ? Empty extends BagAt<Params, S>
    ? never
    : S
  : never

/** What a `**` slot adds to a names object with these `Keys`. */
export type Keywords<
  Params extends Tuple,
  B extends Binding,
  S extends Slot,
  Labels,
  Keys,
  Extra = Exclude<Keys, Labels>,
> = Members<
  BagAt<Params, S>,
  Labels,
  Extra,
  string extends Extra ? false : IsStrict<B, S, IsNever<Extra>>
>

/** Whether the object's required members must be among the names. */
type IsStrict<B extends Binding, S extends Slot, IsEmpty> = 'partial' extends B['rules']
  ? false
  : S['index'] extends B['fixed']
    ? false
    : S['optional'] | IsEmpty extends true
      ? false
      : true

type Members<Bag, Labels, Extra, Strict> = Bag extends unknown
  ? string extends keyof Bag
    ? string extends Extra
      ? { [name: string]: Bag[keyof Bag] | Empty | null | undefined }
      : Known<Bag, Labels, Strict> & {
          [Key in Extra & PropertyKey]: Key extends keyof Bag ? Bag[Key] : never
        }
    : Known<Bag, Labels, Strict>
  : never

type Known<Bag, Labels, Strict> = Strict extends true
  ? { [Key in keyof Bag as KnownKey<Key, Labels>]: Bag[Key] }
  : { [Key in keyof Bag as KnownKey<Key, Labels>]?: Bag[Key] }

type KnownKey<Key, Labels> = string extends Key
  ? never
  : number extends Key
    ? never
    : Exclude<Key, Labels>
