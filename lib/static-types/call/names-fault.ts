import type { Fits } from '../fits.js'
import type { NamesOf, Tuple } from '../list/entry.js'
import type { ByName, Listed, ValueAt } from '../list/listed.js'
import type { KeywordsOf, Nameable, Slot, Titled } from '../list/slots.js'
import type { IsNever, IsUnion } from '../logic.js'
import type {
  Doubled,
  Each,
  Missing,
  NamedPositional,
  ObjectAsValue,
  OutOfOrder,
  Refusal,
  Say,
  UnknownName,
} from '../messages.js'
import type { UnlessStuck } from '../stuck.js'
import type { Binding } from './binding.js'
import type { KeywordNames } from './keywords.js'
import type { NamedBy, Names, OpenNames } from './names.js'

/**
 * The type that a names object must have, with a sentence for what is wrong with its keys. The type
 * alone refuses little in an object that is no fresh literal, and gives the cause on a later line.
 */
export type Judged<
  Given,
  Sig extends Listed,
  B extends Binding,
  Keys extends string,
  Strangers extends string = Exclude<Keys, keyof OpenNames<Sig, B>>,
  Named extends Slot = NamedBy<OpenNames<Sig, B>, Keys>,
> = Worded<
  Given,
  Sig,
  B,
  Names<Given, Sig, B, Keys>,
  | Naming<B, Named, Sig['shared']>['fault']
  | AliasFault<Sig['list'], Naming<B, Named, Sig['shared']>['aliased'], Keys>
  | ClosedFault<Strangers, Sig, B>,
  Unknown<Strangers, Sig, B>,
  Naming<B, Named, Sig['shared']>['absent']
>

interface Naming<B extends Binding, Named extends Slot, Shared extends Slot> {
  aliased: Extract<Named, { aliased: true }>
  left: Exclude<B['needed'], Named>
  /** The slots whose required key is not there. */
  absent: Exclude<Extract<Nameable<this['left']>, { labelled: true }>, Shared>
  fault:
    | OutOfOrder<Extract<Named, { index: B['passed'] }>>
    | Missing<Exclude<this['left'], this['absent']>>
}

type AliasFault<L extends Tuple, S extends Slot, Keys> = S extends unknown
  ? true extends IsUnion<NamesOf<L[S['at']]> & Keys>
    ? Doubled<S>
    : never
  : never

/** A key may be the name of a slot that is filled, or that no name reaches. */
type ClosedFault<Key extends string, Sig extends Listed, B extends Binding> = Key extends unknown
  ? Key extends keyof ByName<Sig['list'], Nameable<B['slots']>>
    ? Doubled<NamedBy<ByName<Sig['list'], Nameable<B['slots']>>, Key>>
    : [Key, KeywordsOf<B['slots']>] extends [keyof ByName<Sig['list'], Titled<B['slots']>>, never]
      ? NamedPositional<Key>
      : never
  : never

type Unknown<Key extends string, Sig extends Listed, B extends Binding> = Key extends unknown
  ? IsNever<KeywordsOf<B['slots']>> extends false
    ? Exclude<Key, KeywordNames<Sig['params'], KeywordsOf<B['slots']>>>
    : 'lenient' extends B['rules']
      ? never
      : Key
  : never

/** Where the object's type gives "Did you mean" or "is missing" by itself, it stays in the answer. */
type Worded<
  Given,
  Sig extends Listed,
  B extends Binding,
  Shape,
  Fault,
  Unknown extends string,
  Absent,
> =
  IsNever<Fault | Unknown | Absent> extends true
    ? Shape
    : IsNever<Fault> extends false
      ? Say<Sig['list'], Fault>
      : IsNever<Unknown> extends false
        ? Shape & Refusal<Advice<Given, Sig, B, Unknown>>
        : // An editor shows this type while the names are still to be typed.
          keyof Given extends never
          ? Shape
          : Say<Sig['list'], Each<Absent, '% is missing'>> | Shape

/** An object that the next position could take may have been meant for it. */
type Advice<Given, Sig extends Listed, B extends Binding, Unknown extends string> =
  CouldTake<Given, Sig['params'], B> extends true
    ? true extends IsUnion<Unknown>
      ? `A last object is read as the names. ${ObjectAsValue}`
      : `${UnknownName<Unknown>}. ${ObjectAsValue}`
    : UnknownName<Unknown>

export type CouldTake<Given, Params extends Tuple, B extends Binding> =
  IsNever<B['first']> extends true
    ? false
    : UnlessStuck<Fits<Given, ValueAt<Params, B['first']>>, true, B>
