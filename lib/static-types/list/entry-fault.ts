import type { SomeFunction } from '../callable.js'
import type { Fits } from '../fits.js'
import type { IsAny, Primitive } from '../logic.js'
import type { DecodedBy, KindOf, ValueOf } from '../value-of.js'
import type { DefaultIn, Defaulting } from './settings.js'
import type { Slot } from './slots.js'

/** A sentence for each slot that disagrees with the function's parameter, or `never`. */
export type EntryFault<S, Params> = S extends Slot
  ? Position<S, Params> extends 'absent'
    ? `The list is too long: the function has no parameter for ${S['title']}`
    : MarkFault<S, Position<S, Params>, Params> | TypeFault<S> | DefaultFault<S>
  : never

/** What the function has at a slot's position. */
export type Position<S extends Slot, Params> = `${S['index']}` extends infer Key extends
  keyof Params
  ? Partial<Pick<Params, Key>> extends Pick<Params, Key>
    ? 'optional'
    : 'required'
  : Params extends { length: infer Length }
    ? number extends Length
      ? 'rest'
      : 'absent'
    : never

type MarkFault<S extends Slot, Has, Params> = S['kind'] extends 'rest'
  ? Params extends { length: infer Length }
    ? [number, Has] extends [Length, 'rest' | 'optional']
      ? never
      : `${S['title']} is a rest entry, but the function has no rest parameter there`
    : never
  : [S['optional'], Has] extends [false, 'optional']
    ? S['kind'] extends 'keywords'
      ? never
      : IsUntypedJs<S, Params> extends true
        ? never
        : `${S['title']} is optional in the function: mark it with ? or { optional: true }`
    : [S['optional'], S['defaulted'], Has] extends [true, false, 'required']
      ? undefined extends S['declared']
        ? never
        : `${S['title']} is required in the function: drop the optional mark or give a default`
      : never

/** TypeScript calls every parameter of an untyped JavaScript function optional. */
type IsUntypedJs<S extends Slot, Params> = [] extends Params ? IsAny<S['declared']> : false

export type TypeFault<S extends Slot> = S['typed'] extends true
  ? [ValueOf<S['entry']['type']>] extends [never]
    ? `The type of ${S['title']} is no brand, codec, class or schema`
    : TypeFits<S['entry']['type'], S['declared']> extends true
      ? never
      : `The type of ${S['title']} does not fit the function's parameter`
  : S['kind'] extends 'keywords'
    ? [Exclude<S['declared'], Primitive | SomeFunction | readonly unknown[]>] extends [never]
      ? `${S['title']} collects names, so the function must take an object there`
      : never
    : never

/** All that a type accepts must suit the parameter, unless it only names a kind of value. */
type TypeFits<T, Declared, Value = ValueOf<T>> = [Value] extends [Declared]
  ? true
  : [DecodedBy<T>] extends [Declared]
    ? true
    : IsVague<T, Value> extends true
      ? [Extract<Declared, Value>] extends [never]
        ? false
        : true
      : false

type IsVague<T, Value> = [KindOf<T>] extends [never]
  ? unknown[] extends Value
    ? true
    : SomeFunction extends Value
      ? true
      : false
  : true

type DefaultFault<S extends Slot, Settings = S['entry']['settings']> = Settings extends Defaulting
  ? Fits<DefaultIn<Settings>, S['value'] | S['tag'] | undefined> extends true
    ? never
    : `The default of ${S['title']} does not fit its type`
  : never
