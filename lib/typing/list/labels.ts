import type { InputOf, ValueOf } from '../value-of.js'
import type { Lengths } from './plain.js'

/**
 * A list with each `param(label, type)` reduced to its label, where the type takes just what the
 * function's parameter does. Any other entry becomes `''`, which no plain list holds.
 */
export type AsLabels<L, Params> = L extends readonly string[]
  ? L
  : { [Index in keyof L]: AsLabel<L[Index], Params[Index & keyof Params], Index, Lengths<Params>> }

type AsLabel<Item, Declared, Index, Optional> = Item extends string
  ? Item
  : Item extends {
        readonly '~param': { label: infer Label; type: infer T; settings: Record<string, never> }
      }
    ? AddsNothing<T, Index extends Optional ? Exclude<Declared, undefined> : Declared> extends true
      ? Label
      : ''
    : ''

type AddsNothing<T, Declared> = unknown extends Declared
  ? false
  : [Declared, ValueOf<T>] extends [InputOf<T>, Declared]
    ? true
    : false
