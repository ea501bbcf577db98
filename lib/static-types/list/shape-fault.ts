import type { Each } from '../messages.js'
import type { Listed } from './listed.js'
import type { KeywordsOf, Slot, Titled } from './slots.js'

/** Each mistake that the form of a list has in itself, whatever the function, or `never`. */
export type FormFault<Forms, All extends Slot> =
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
export type RepeatFault<Sig extends Listed, Shared extends Slot> = Shared extends unknown
  ? Repeated<
      Sig,
      Shared,
      Sig['names'][Shared['at']] & Sig['names'][Exclude<Sig['shared'], Shared>['at']]
    >
  : never

type Repeated<Sig extends Listed, S extends Slot, Name extends string> = S['typed'] extends true
  ? Renaming<Exclude<Name, Sig['labels'][S['at']]>>
  : Renaming<Name>

type Renaming<Name extends string> = `'${Name}' is repeated: rename one, or give each a type`
