import type { Slot } from './slots.js'

/** A sentence for each mistake that a list has in itself, whatever the function, or `never`. */
export type ShapeFault<L, All extends Slot> = MarkerFault<L, 'start'> | ClashFault<All, All>

export type MarkerFault<L, After> = L extends readonly [infer Item, ...infer More]
  ? Item extends '/'
    ? After extends 'entry'
      ? MarkerFault<More, '/'>
      : `'/' is misplaced: it goes once, after a parameter and before '*'`
    : Item extends '*'
      ? After extends '*'
        ? `'*' is repeated`
        : More extends readonly []
          ? `'*' has no parameter after it`
          : MarkerFault<More, '*'>
      : MarkerFault<More, After extends 'start' ? 'entry' : After>
  : never

type ClashFault<S extends Slot, All extends Slot> = S extends unknown
  ? Clash<S, Extract<All, { index: S['before'] }>> | Unreachable<S>
  : never

type Clash<S extends Slot, Earlier extends Slot> = Earlier extends unknown
  ? Earlier['kind'] extends 'rest'
    ? `${Earlier['title']} is a rest entry, so it must be last`
    : [S['kind'], Earlier['kind']] extends ['keywords', 'keywords']
      ? `${S['title']} is a second ** entry`
      : S['names'] & Earlier['names'] extends infer Name extends string
        ? [Name] extends [never]
          ? never
          : [Name, S['typed'] | Earlier['typed']] extends [S['label'] & Earlier['label'], true]
            ? never
            : `'${Name}' is repeated: rename one, or give each a type`
        : never
  : never

type Unreachable<S extends Slot> = S['kind'] extends 'keyword-only'
  ? [S['names'] | S['tag']] extends [never]
    ? `After '*', ${S['title']} needs a label or a brand`
    : never
  : never
