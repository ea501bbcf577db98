import type { Tagged } from '../brand.js'
import type { Or } from '../logic.js'
import type { ParameterKind } from '../signature.js'
import type { InputOf, IsInstanceClass } from '../value-of.js'
import type { Entry, Marker, ParseEntry } from './entry.js'
import type { Narrow } from './narrow.js'
import type { AliasesIn, Defaulting } from './settings.js'

/** A list entry joined with the function's parameter: the static twin of a run-time `Parameter`. */
export interface Slot {
  index: number
  /** The indexes of the earlier slots. */
  before: number
  entry: Entry
  kind: ParameterKind
  label: string
  /** The label and the aliases. */
  names: string
  /** How messages refer to it. */
  title: string
  optional: boolean
  defaulted: boolean
  typed: boolean
  isClass: boolean
  /** The function's own type for it. */
  declared: unknown
  /** The bare values that its run-time type accepts. */
  check: unknown
  /** The bare values that a caller may pass. */
  value: unknown
  brand: unknown
  tag: unknown
}

/** One slot for each parameter of a list, for a function with the parameters `Params`. */
export type Slots<L, Params> = L extends readonly unknown[]
  ? Build<L, Params, '/' extends L[number] ? 'positional-only' : 'either', [], never>
  : never

type Build<L, Params, Zone, Done extends unknown[], Before> = L extends readonly [
  infer Item,
  ...infer More,
]
  ? Item extends Marker
    ? Build<More, Params, Item extends '/' ? 'either' : 'keyword-only', Done, Before>
    : Build<
        More,
        Params,
        Zone,
        [
          ...Done,
          SlotOf<Done['length'], Before, ParseEntry<Item>, Zone, At<Params, Done['length']>>,
        ],
        Before | Done['length']
      >
  : Done

type At<Params, Index> = Index extends keyof Params ? Params[Index] : unknown

type Field<E, Key> = Key extends keyof E ? E[Key] : never

/** An interface, so that the compiler works out each member only when a call needs it. */
interface SlotOf<
  Index,
  Before,
  E,
  Zone,
  Declared,
  T = Field<E, 'type'>,
  Settings = Field<E, 'settings'>,
> {
  index: Index
  before: Before
  entry: E
  kind: E extends { prefix: '...' }
    ? 'rest'
    : E extends { prefix: '**' }
      ? 'keywords'
      : Zone extends 'either'
        ? [T | this['names']] extends [never]
          ? 'positional-only'
          : Zone
        : Zone
  label: Field<E, 'label'>
  names: Field<E, 'label'> | AliasesIn<Settings>
  title: Or<Quoted<Field<E, 'label'>>, Or<BrandName<T>, `the parameter at index ${Index & number}`>>
  optional: E extends { marked: true } | { prefix: '...' }
    ? true
    : Settings extends { optional: true }
      ? true
      : this['defaulted']
  defaulted: Settings extends Defaulting ? true : false
  typed: [T] extends [never] ? false : true
  isClass: Or<IsInstanceClass<T>, false>
  declared: Declared
  check: [T] extends [never] ? unknown : InputOf<T>
  value: [T] extends [never] ? Declared : Narrow<Declared, InputOf<T>>
  brand: Field<T, '~brand'>
  tag: T extends { readonly '~brand': { name: infer Name extends string; input: infer Input } }
    ? Tagged<Name, Narrow<Declared, Input>>
    : never
}

type Quoted<Label> = Label extends string ? `'${Label}'` : never

type BrandName<T> = T extends { readonly '~brand': { name: infer Name extends string } }
  ? string extends Name
    ? never
    : Name
  : never
