import type { Fits } from '../fits.js'
import type { InputOf, ValueOf } from '../value-of.js'
import type { SomeParam } from './entry.js'
import type { Lengths } from './indexes.js'
import type { DefaultIn, Defaulting } from './settings.js'

export type Unlabelled = '' | '?'

/**
 * A list with each entry reduced to its label and its optional mark, where its type takes just what
 * the function's parameter does and its default fits. Any other entry becomes `false`.
 */
export type AsLabels<L, Params> = L extends readonly string[]
  ? L
  : { [Index in keyof L]: AsLabel<L[Index], Params[Index & keyof Params], Index, Lengths<Params>> }

type AsLabel<Item, Declared, Index, Optional> = Item extends string
  ? Item
  : Item extends SomeParam
    ? WithMark<
        Item['~param']['label'],
        MarkOf<Item['~param']['type'], Item['~param']['settings'], Declared, Index, Optional>
      >
    : MarkOf<Item, unknown, Declared, Index, Optional>

type WithMark<Label extends string, Mark> = Mark extends ''
  ? Label
  : Mark extends false
    ? false
    : Label extends `${string}?`
      ? Label
      : `${Label}?`

/** It does not depend on the label, so the compiler can reuse it from one list to the next. */
type MarkOf<T, Settings, Declared, Index, Optional> =
  AddsNothing<T, Index extends Optional ? Exclude<Declared, undefined> : Declared> extends false
    ? false
    : Settings extends Defaulting
      ? Fits<DefaultIn<Settings>, Declared> extends true
        ? '?'
        : false
      : Settings extends { optional: true }
        ? '?'
        : ''

type AddsNothing<T, Declared> = [T] extends [undefined]
  ? true
  : unknown extends Declared
    ? false
    : [Declared, ValueOf<T>] extends [InputOf<T>, Declared]
      ? true
      : false

export type LabelAt<Labels, Index extends keyof Labels> = Index extends unknown
  ? Labels[Index] extends `${infer Label}?`
    ? Label
    : Labels[Index] & string
  : never
