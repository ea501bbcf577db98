import type { Slot } from '../list/slots.js'
import type { Missing } from './messages.js'
import type { Place, Placed } from './place.js'
import type { Call, Nameable, Needed, Without } from './state.js'

/** The slots that have the label of `S`, itself included. */
export type Shared<S extends Slot, C extends Call> = S['typed'] extends true
  ? WithLabel<Nameable<C['slots'][number]>, S['label']>
  : S

type WithLabel<S extends Slot, Label> = S extends unknown
  ? [S['label'] & Label] extends [never]
    ? never
    : S
  : never

/** The array that a shared label takes. A literal's items are placed like positional values. */
export type SharedItems<
  Label,
  Group extends Slot,
  C extends Call,
  Given,
  Filled,
  Fixed,
> = Label extends keyof Given
  ? Given[Label] extends infer Items extends readonly [] | readonly [unknown, ...unknown[]]
    ? PlaceItems<Items, Group, C, Filled, Fixed, []>
    : readonly (Group['value'] | Group['tag'])[]
  : readonly [] | readonly (Group['value'] | Group['tag'])[]

type PlaceItems<
  Items,
  Group extends Slot,
  C extends Call,
  Filled,
  Fixed,
  Done extends unknown[],
  Skipped = never,
> = Items extends readonly [infer Item, ...infer More]
  ? Place<Item, Without<Group, Filled | Skipped>, Group, Filled, Fixed> extends infer P extends
      Placed
    ? PlaceItems<
        More,
        Group,
        C,
        Filled | P['fills'],
        Fixed,
        [...Done, P['expected']],
        Skipped | P['skips']
      >
    : never
  : Extract<Needed<C, Filled | Fixed>, { index: Group['index'] }> extends infer Lacks extends Slot
    ? [Lacks] extends [never]
      ? Readonly<Done>
      : Missing<Lacks>
    : never
