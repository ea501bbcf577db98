import type { SomeTagged } from '../brand.js'
import type { Callable } from '../callable.js'
import type { Slot } from '../list/slots.js'
import type { Primitive } from '../logic.js'
import type { Call, Nameable, Positional } from './state.js'

/** Objects that are never plain. Some are known by a member, so that no `lib` setting is needed. */
type BuiltIn =
  | Callable
  | Date
  | RegExp
  | Iterable<unknown>
  | PromiseLike<unknown>
  | { readonly [Symbol.toStringTag]: string }
  | { readonly href: string; readonly searchParams: unknown }
  | { dispatchEvent(event: never): unknown }
  | { arrayBuffer(): unknown }
  | { getReader(): unknown }
  | { removeAllListeners(): unknown }

/** Whether a last argument is a value or the names: both, for a union that could be either. */
export type Role<Value, Open extends Slot> = Value extends Primitive | SomeTagged
  ? 'value'
  : // Only the type of an object literal has an implicit index signature.
    Value extends Record<string, unknown>
    ? 'names'
    : Value extends BuiltIn | Extract<Open, { isClass: true }>['check']
      ? 'value'
      : [Value, 'stack'] extends [Error, keyof Value]
        ? 'value'
        : 'names'

/** Whether a plain object at this position would be read as the names. */
export type AllowsNames<C extends Call, Fixed, Position> = [
  Nameable<C['slots'][number]> | Extract<C['slots'][number], { kind: 'keywords' }>,
] extends [never]
  ? false
  : Position extends ValuePositions<C['slots'], Fixed>
    ? false
    : true

/** The positions up to and with that of the last required positional-only parameter. */
type ValuePositions<
  All,
  Fixed,
  Seen extends unknown[] = [],
  SoFar = never,
  Found = never,
> = All extends [infer S extends Slot, ...infer More]
  ? [Positional<S, Fixed>] extends [never]
    ? ValuePositions<More, Fixed, Seen, SoFar, Found>
    : ValuePositions<
        More,
        Fixed,
        [...Seen, 0],
        SoFar | Seen['length'],
        S extends { kind: 'positional-only'; optional: false } ? SoFar | Seen['length'] : Found
      >
  : Found
