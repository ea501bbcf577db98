import type { Each } from '../messages.js'
import type { LabelOf, Tuple } from './entry.js'
import type { ByName, Listed } from './listed.js'
import type { KeywordsOf, Slot, Titled } from './slots.js'

/** Each mistake that a list has in itself, whatever the function, or `never`. */
export type ShapeFault<Sig extends Listed> =
  FormFault<Sig['forms'], Sig['slots']> | RepeatFault<Sig['list'], Sig['shared']>

type FormFault<Forms, All extends Slot> =
  | MarkerFault<Forms, 'start'>
  | Each<
      Extract<All, { kind: 'rest'; index: All['before'] }>,
      '% is a rest entry, so it must be last'
    >
  | Each<After<KeywordsOf<All>, KeywordsOf<All>['index']>, '% is a second ** entry'>
  | Each<Unreachable<Exclude<All, Titled<All>>>, `After '*', % needs a label or a brand`>

type MarkerFault<Forms, Behind> = Forms extends readonly [infer Item, ...infer More]
  ? Item extends '/'
    ? Behind extends 'entry'
      ? MarkerFault<More, '/'>
      : `'/' is misplaced: it goes once, after a parameter and before '*'`
    : Item extends '*'
      ? Behind extends '*'
        ? `'*' is repeated`
        : More extends readonly []
          ? `'*' has no parameter after it`
          : MarkerFault<More, '*'>
      : MarkerFault<More, Behind extends 'start' ? 'entry' : Behind>
  : never

type After<S extends Slot, Indexes> = S extends unknown
  ? [S['before'] & Indexes] extends [never]
    ? never
    : S
  : never

type Unreachable<S extends Slot> = Extract<S, { kind: 'keyword-only'; brand: never }>

/** Only a label can be shared, and only by slots that each have a type. */
type RepeatFault<L extends Tuple, Shared extends Slot> = [Shared] extends [never]
  ? never
  : Repeated<L, ByName<L, Shared>>

type Repeated<
  L extends Tuple,
  Groups,
  Name extends keyof Groups = keyof Groups,
> = Name extends string
  ? false extends MayShare<L, Extract<Groups[Name], Slot>, Name>
    ? `'${Name}' is repeated: rename one, or give each a type`
    : never
  : never

type MayShare<L extends Tuple, S extends Slot, Name, Group = S> = S extends unknown
  ? [Group] extends [S]
    ? true
    : Name extends LabelOf<L[S['at']]>
      ? S['typed']
      : false
  : never
