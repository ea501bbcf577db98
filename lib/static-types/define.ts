import type { List } from './list/entry.js'
import type { Slot, Slots } from './list/slots.js'
import type { Empty, Flat, Inferring, IsUnion } from './logic.js'
import type { Options } from './options.js'
import type { ValueOf } from './value-of.js'
import type { Vetted, Wrapped } from './wrapped.js'

type SlotsOf<L> = Slots<L, unknown[]> extends infer All extends Slot[] ? All : never

/** Under `missing: 'undefined'`, even a required parameter may have no value. */
type MayBeAbsent<S extends Slot, O> = S extends { defaulted: true } | { kind: 'rest' }
  ? false
  : O extends { missing: 'undefined' }
    ? true
    : S['optional']

type Received<
  S extends Slot,
  O,
  Value = S['typed'] extends true ? ValueOf<S['entry']['type']> : unknown,
> =
  | (S['kind'] extends 'rest'
      ? Value[]
      : [S['kind'], S['typed']] extends ['keywords', false]
        ? Record<string, unknown>
        : Value)
  | (MayBeAbsent<S, O> extends true ? undefined : never)

type UnderLabel<All, Label, O, Found extends unknown[] = []> = All extends [
  infer S extends Slot,
  ...infer More,
]
  ? UnderLabel<
      More,
      Label,
      O,
      [S['label'] & Label] extends [never] ? Found : [...Found, Received<S, O>]
    >
  : Found extends [infer Only]
    ? Only
    : Found

/** The first argument of a body: the values by label. A shared label gives a tuple. */
export type Named<L, O> = Flat<{
  [Label in SlotsOf<L>[number]['label']]: UnderLabel<SlotsOf<L>, Label, O>
}>

type OfType<S extends Slot, T> = S extends { typed: true }
  ? [T, S['entry']['type']] extends [S['entry']['type'], T]
    ? S
    : never
  : never

type Each<S extends Slot, O> = S extends unknown ? Received<S, O> : never

/** The second argument of a body: it picks the only argument of a declared type. */
export interface Of<All extends Slot, O> {
  <T extends All['entry']['type']>(
    type: Inferring<
      T,
      true extends IsUnion<OfType<All, T>> ? 'Several parameters have this type: add a label' : T
    >,
  ): Each<OfType<All, T>, O>
  <T extends All['entry']['type'], Label extends OfType<All, T>['label']>(
    type: T,
    label: Label,
  ): Each<Extract<OfType<All, T>, { label: Label }>, O>
}

export type Define = <const L extends List, Result, const O extends Options | undefined = Empty>(
  list: Inferring<L, Vetted<(...args: unknown[]) => unknown, L>>,
  body: (named: Named<L, O>, of: Of<SlotsOf<L>[number], O>) => Result,
  options?: Inferring<O, Options | undefined>,
) => Wrapped<(...args: unknown[]) => Result, L, O>
