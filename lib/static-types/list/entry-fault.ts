import type { SomeFunction } from '../callable.js'
import type { Fits } from '../fits.js'
import type { IsAny, Primitive } from '../logic.js'
import type { About, Each } from '../messages.js'
import type { DecodedBy, KindOf, ValueOf } from '../value-of.js'
import type { Arity, Facing } from './arity.js'
import type { SettingsOf, Tuple } from './entry.js'
import type { ArgumentAt, Listed, Narrow } from './listed.js'
import type { DefaultIn } from './settings.js'
import type { FormFault } from './shape-fault.js'
import type { KeywordsOf, Slot } from './slots.js'

/** What the form of a list and the arity of its function give away, and the slots left to look at. */
export interface Survey {
  /** The faults that no `@param` can mend, and the others. */
  misfit: unknown
  fault: unknown
  isShort: boolean
  unmarked: Slot
  typed: Slot
  suspects: Slot
}

export interface SurveyOf<Forms, All extends Slot, A extends Arity, Demanded> {
  present: Exclude<All, Facing<All, A, 'absent'>>
  misfit:
    | FormFault<Forms, All>
    | Each<Facing<All, A, 'absent'>, 'The list is too long: the function has no parameter for %'>
  fault:
    | this['misfit']
    | Each<
        A['hasRest'] extends true
          ? Facing<Extract<All, { kind: 'rest' }>, A, 'required'>
          : Extract<this['present'], { kind: 'rest' }>,
        '% is a rest entry, but the function has no rest parameter there'
      >
    | Each<
        Extract<All, { index: Demanded }>,
        '% is required in the function: drop the optional mark or give a default'
      >
  isShort: A['required'] extends `${All['index']}` ? false : true
  unmarked: Facing<Exclude<All, { optional: true } | { kind: 'keywords' }>, A, 'optional'>
  typed: Extract<this['present'], { typed: true }> | KeywordsOf<this['present']>
  suspects: this['unmarked'] | this['typed'] | Extract<this['present'], { defaulted: true }>
}

/** Each way in which a suspect entry disagrees with the function's parameter, or `never`. */
export type EntryFault<Sig extends Listed, Found extends Survey, S extends Slot> = S extends unknown
  ? | (S extends Found['unmarked'] ? UnmarkedFault<S, Sig['params']> : never)
    | (S extends Found['typed'] ? DeclaredFault<S, Sig['params'][S['index']]> : never)
    | (S['defaulted'] extends true ? DefaultFault<S, Sig['list'], Sig['params']> : never)
  : never

type UnmarkedFault<S extends Slot, Params extends Tuple> =
  IsUntypedJs<S, Params> extends true
    ? never
    : About<S, '% is optional in the function: mark it with ? or { optional: true }'>

/** TypeScript calls every parameter of an untyped JavaScript function optional. */
type IsUntypedJs<S extends Slot, Params extends Tuple> = [] extends Params
  ? IsAny<Params[S['index']]>
  : false

export type TypeFault<S extends Slot, Params extends Tuple> = S extends unknown
  ? DeclaredFault<S, Params[S['index']]>
  : never

type DeclaredFault<S extends Slot, Declared> = S['typed'] extends true
  ? [ValueOf<S['type']>] extends [never]
    ? About<S, 'The type of % is no brand, codec, class or schema'>
    : TypeFits<S['type'], Declared> extends true
      ? never
      : About<S, `The type of % does not fit the function's parameter`>
  : [Exclude<Declared, Primitive | SomeFunction | Tuple>] extends [never]
    ? About<S, '% collects names, so the function must take an object there'>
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

type DefaultFault<S extends Slot, L extends Tuple, Params extends Tuple> =
  Fits<DefaultIn<SettingsOf<L[S['at']]>>, Defaultable<S, Params>> extends true
    ? never
    : About<S, 'The default of % does not fit its type'>

/** The default of a schema that converts may be what the schema gives. */
type Defaultable<S extends Slot, Params extends Tuple> =
  | ArgumentAt<Params, S>
  | (S['typed'] extends true ? Narrow<Params[S['index']], DecodedBy<S['type']>> : never)
  | undefined
