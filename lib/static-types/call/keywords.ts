import type { SomeFunction } from '../callable.js'
import type { Slot } from '../list/slots.js'
import type { Empty, KeysOf, Primitive } from '../logic.js'

/** The object that a `**` slot takes. */
type Collected<S extends Slot> = unknown extends S['value']
  ? Record<string, unknown>
  : Exclude<S['value'], Primitive | SomeFunction | readonly unknown[]> extends infer Bag
    ? [KeysOf<Bag>] extends [never]
      ? Record<string, unknown>
      : Bag
    : never

/** The names that a `**` slot takes: `string`, if it takes any. */
export type KeywordNames<S extends Slot> = S extends unknown ? KeysOf<Collected<S>> : never

/** A `**` slot that cannot do with an empty object. */
export type NeedingKeywords<S extends Slot> = S extends { kind: 'keywords'; optional: false }
  ? Empty extends Collected<S>
    ? never
    : S
  : never

/**
 * What a `**` slot adds to the names object. `Extra` are the given keys that are no label, and
 * `IsStrict` says whether the required members must be among them.
 */
export type Keywords<S extends Slot, Labels, Extra, IsStrict> =
  Collected<S> extends infer Bag
    ? Bag extends unknown
      ? string extends keyof Bag
        ? string extends Extra
          ? { [name: string]: Bag[keyof Bag] | Empty | null | undefined }
          : Known<Bag, Labels, IsStrict> & {
              [Key in Extra & PropertyKey]: Key extends keyof Bag ? Bag[Key] : never
            }
        : Known<Bag, Labels, IsStrict>
      : never
    : never

type Known<Bag, Labels, IsStrict> = {
  [
    Key in keyof Bag as string extends Key
      ? never
      : number extends Key
        ? never
        : Exclude<Key, Labels>
  ]: Bag[Key]
} extends infer Members
  ? IsStrict extends true
    ? Members
    : Partial<Members>
  : never
