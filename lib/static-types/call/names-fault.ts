import type { Fits } from '../fits.js'
import type { Tuple } from '../list/entry.js'
import type { Listed, NamedBy, NamesByPlace, ValueAt } from '../list/listed.js'
import type { KeywordsOf, Nameable, Slot } from '../list/slots.js'
import type { Empty, IsNever, IsUnion } from '../logic.js'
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
import type { UnlessStuck } from '../put-off.js'
import type { Binding } from './binding.js'
import type { KeywordNames } from './keywords.js'
import type { KeyingOf, Names } from './names.js'

/**
 * The type that a names object must have, with a sentence for what is wrong with its keys. The type
 * alone refuses little in an object that is no fresh literal, and gives the cause on a later line.
 */
export type Judged<
  Given,
  Keys extends string,
  Sig extends Listed,
  B extends Binding,
  Usual extends UsualKeys = UsualKeysOf<Sig, B>,
> = Keys | Usual['allowed'] extends Usual['allowed']
  ? Usual['due'] extends Keys
    ? Usual['isOneType'] extends true
      ? Usual['type']
      : Names<Given, Keys, Sig, B>
    : Examined<Given, Keys, Sig, B>
  : Examined<Given, Keys, Sig, B>

/** Keys between these two sets have no fault. Any others, such as an alias, need a closer look. */
interface UsualKeys {
  allowed: unknown
  due: unknown
  /** Whether the names object has the same type for all such keys, and that type. */
  isOneType: boolean
  type: unknown
}

interface UsualKeysOf<Sig extends Listed, B extends Binding> {
  allowed: Sig['labels'][InReach<B>['at']] | FixedKeywords<Sig, KeywordsOf<B['slots']>>
  due: IsAllLabelled<B['needed']> extends true ? Sig['labels'][B['needed']['at']] : unknown
  isOneType: IsNever<KeyingOf<B, Sig['shared']>['shared' | 'definable'] | KeywordsOf<B['slots']>>
  type: Names<Empty, never, Sig, B>
}

type InReach<B extends Binding> = Exclude<B['nameable'], { index: B['passed'] }>

type IsAllLabelled<S extends Slot> = [S] extends [Nameable<S> & { labelled: true }] ? true : false

type FixedKeywords<Sig extends Listed, Bag extends Slot> = Bag extends unknown
  ? string extends KeywordNames<Sig['params'], Bag>
    ? never
    : Exclude<KeywordNames<Sig['params'], Bag>, Sig['names'][Sig['slots']['at']]>
  : never

type Examined<
  Given,
  Keys extends string,
  Sig extends Listed,
  B extends Binding,
  Strangers extends string = Exclude<Keys, Sig['names'][B['nameable']['at']]>,
  Found extends Naming = NamingOf<B, NamedBy<Sig['names'], B['nameable'], Keys>, Sig['shared']>,
> = Worded<
  Given,
  Sig,
  B,
  Names<Given, Keys, Sig, B>,
  | Found['fault']
  | AliasFault<Sig['names'], Found['aliased'], Keys>
  | ClosedFault<Strangers, Sig['names'], B['slots']>,
  Unknown<Strangers, Sig, B>,
  Found['absent']
>

interface Naming {
  aliased: Slot
  /** The slots whose required key is not there. */
  absent: Slot
  fault: unknown
}

interface NamingOf<B extends Binding, Named extends Slot, Shared extends Slot> {
  aliased: Extract<Named, { aliased: true }>
  left: Exclude<B['needed'], Named>
  absent: Exclude<Extract<Nameable<this['left']>, { labelled: true }>, Shared>
  fault:
    | OutOfOrder<Extract<Named, { index: B['passed'] }>>
    | Missing<Exclude<this['left'], this['absent']>>
}

type AliasFault<Names extends NamesByPlace, S extends Slot, Keys> = S extends unknown
  ? true extends IsUnion<Names[S['at']] & Keys>
    ? Doubled<S>
    : never
  : never

/** A key may be the name of a slot that is filled, or that no name reaches. */
type ClosedFault<
  Key extends string,
  Names extends NamesByPlace,
  All extends Slot,
> = Key extends Names[Nameable<All>['at']]
  ? Doubled<NamedBy<Names, Nameable<All>, Key>>
  : [Key, KeywordsOf<All>] extends [Names[All['at']], never]
    ? NamedPositional<Key>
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
        ? WithAdvice<Shape, Refusal<Advice<Given, Sig, B, Unknown>>, IsUnion<B['nameable']>>
        : // An editor shows this type while the names are still to be typed.
          keyof Given extends never
          ? Shape
          : Say<Sig['list'], Each<Absent, '% is missing'>> | Shape

/** The compiler cuts a long type short, and explains only the first part that fails. */
type WithAdvice<Shape, Advice, IsLong> = true extends IsLong ? Advice & Shape : Shape & Advice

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
