import type { IsNever, Or } from '../logic.js'
import type { ParameterKind } from '../signature.js'
import type { InputOf, IsInstanceClass } from '../value-of.js'
import type { Marker, Tuple } from './entry.js'
import type { Form } from './form.js'

/** The static twin of a run-time `Parameter`, but for its names, which stay in the list. */
export interface Slot {
  /** Where it stands among the parameters, and where in the list, which also holds markers. */
  index: number
  at: number
  /** The indexes of the earlier slots, in order and as a union. */
  earlier: number[]
  before: number
  kind: ParameterKind
  labelled: boolean
  aliased: boolean
  optional: boolean
  defaulted: boolean
  takesObject: boolean
  typed: boolean
  /** Its run-time type, or `never`. */
  type: unknown
  isClass: boolean
  /** The bare values that its run-time type accepts. */
  check: unknown
  /** The name of its brand, or `never`. */
  brand: string
}

/** The union of a list's slots. Those at the indexes `Demanded` are required, whatever their mark. */
export type Slots<Forms extends Tuple, Demanded = never> =
  Build<
    Forms,
    Demanded,
    '/' extends Forms[number] ? 'positional-only' : 'either'
  > extends infer All extends Slot
    ? All
    : never

type Build<
  Forms,
  Demanded,
  Zone,
  Entries extends Tuple = [],
  Indexes extends number[] = [],
  Done = never,
> = Forms extends readonly [infer Item, ...infer More]
  ? Item extends Marker
    ? Build<
        More,
        Demanded,
        Item extends '/' ? 'either' : 'keyword-only',
        [...Entries, 0],
        Indexes,
        Done
      >
    : Build<
        More,
        Demanded,
        Zone,
        [...Entries, 0],
        [...Indexes, Indexes['length']],
        | Done
        | SlotOf<
            Indexes,
            Entries['length'],
            Extract<Item, Form>,
            Zone,
            Indexes['length'] extends Demanded ? true : false
          >
      >
  : Done

/** An interface, so that the compiler works out each member only when a call needs it. */
interface SlotOf<Before extends number[], At, F extends Form, Zone, IsDemanded, T = F['type']> {
  index: Before['length']
  at: At
  earlier: Before
  before: Before[number]
  kind: F['text'] extends `...${string}`
    ? 'rest'
    : F['text'] extends `**${string}`
      ? 'keywords'
      : [Zone, this['typed'] | this['labelled'] | this['aliased']] extends ['either', false]
        ? 'positional-only'
        : Zone
  labelled: F['text'] extends `${string}x${string}` ? true : false
  aliased: Has<F, 'aliased'>
  optional: IsDemanded extends true
    ? false
    : F['text'] extends `${string}?` | `...${string}`
      ? true
      : Has<F, 'optional' | 'defaulted'>
  defaulted: Has<F, 'defaulted'>
  takesObject: Has<F, 'takesObject'>
  typed: IsNever<T> extends true ? false : true
  type: T
  isClass: Or<IsInstanceClass<T>, false>
  check: IsNever<T> extends true ? unknown : InputOf<T>
  brand: T extends { readonly '~brand': { name: infer Name extends string } } ? Name : never
}

type Has<F extends Form, Trait> = [F['traits'] & Trait] extends [never] ? false : true

export type Without<S extends Slot, Indexes> = S extends { index: Indexes } ? never : S

export type Earliest<S extends Slot, All extends Slot = S> = S extends unknown
  ? [S['before'] & All['index']] extends [never]
    ? S
    : never
  : never

/** The slots that have a label or an alias, whether or not a call may use it. */
export type Titled<S extends Slot> = Extract<S, { labelled: true } | { aliased: true }>

/** The slots that answer to a name. */
export type Nameable<S extends Slot> = Exclude<Titled<S>, { kind: 'positional-only' | 'keywords' }>

export type KeywordsOf<S extends Slot> = Extract<S, { kind: 'keywords' }>
