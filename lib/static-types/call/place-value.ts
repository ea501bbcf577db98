import type { SomeTagged, Tagged } from '../brand.js'
import type { SomeFunction } from '../callable.js'
import type { Fits } from '../fits.js'
import type { Earliest, Slot, Without } from '../list/slots.js'
import type { IsAny, IsUnion, Or } from '../logic.js'
import type { Ambiguous, Doubled, Foreign, OutOfOrder, Surplus } from '../messages.js'
import type { UnlessStuck } from '../put-off.js'
import type { After, Binding } from './binding.js'

/** Where a value goes, or else why it has no place, and how that leaves the call. */
export interface Placed<S = Slot, Fault = unknown, Next = Binding> {
  slot: S
  fault: Fault
  next: Next
}

export type At<S extends Slot, B extends Binding> = [S] extends [never]
  ? Nowhere<Surplus, B>
  : S['index'] extends B['passed']
    ? Nowhere<OutOfOrder<S>, B>
    : Placed<S, never, After<B, S['index']>>

/** A value's own fault says more than what it leaves missing, so from here on nothing is. */
export type Nowhere<Fault, B extends Binding> = Placed<
  never,
  Fault,
  After<B, never, never, 'partial'>
>

/**
 * The binder's rule for one value: the first of the `Open` slots if that accepts it, or else the
 * only one whose type does. `All` are the slots that a brand can reach. A value of a generic type
 * cannot be routed, so it is judged as one for the next position.
 */
export type Place<
  Value,
  B extends Binding,
  Open extends Slot = B['open'],
  All extends Slot = B['slots'],
> =
  UnlessStuck<
    TryPlace<Value, B, Open, All, Earliest<Open>>,
    At<Earliest<Open>, B>,
    B
  > extends infer P extends Placed
    ? P
    : never

type TryPlace<Value, B extends Binding, Open extends Slot, All extends Slot, First extends Slot> =
  IsAny<Value> extends true
    ? [First] extends [never]
      ? Placed<never, unknown, B>
      : At<First, B>
    : [Extract<Value, SomeTagged>] extends [never]
      ? PlaceBare<Value, B, Open, First>
      : [Owners<Extract<Value, SomeTagged>, First>] extends [never]
        ? PlaceTagged<Value, B, Owners<Value, All>>
        : At<First, B>

type PlaceBare<Value, B extends Binding, Open extends Slot, First extends Slot> = [First] extends [
  never,
]
  ? Nowhere<Surplus, B>
  : unknown extends Value
    ? // A callback with untyped parameters is `unknown` until its place has given it their types.
      Route<Or<TakesFunction<First>, TakesFunction<Routable<Open, B>>>, First, B>
    : [Value] extends [undefined]
      ? [First['optional'], First['kind']] extends [true, 'either' | 'positional-only']
        ? Placed<First, never, After<B, never, First['index']>>
        : At<First, B>
      : Fits<
            First['optional'] extends true ? Exclude<Value, undefined> : Value,
            First['check']
          > extends true
        ? At<First, B>
        : Route<Accepting<Value, Routable<Open, B>>, First, B>

type Routable<Open extends Slot, B extends Binding> = 'unrouted' extends B['rules']
  ? never
  : Extract<Open, { typed: true }>

type Route<Takers extends Slot, First extends Slot, B extends Binding> =
  true extends IsUnion<Takers> ? Nowhere<Ambiguous<Takers>, B> : At<Or<Takers, First>, B>

type Accepting<Value, S extends Slot> = S extends unknown
  ? Fits<Value, S['check']> extends true
    ? S
    : never
  : never

type TakesFunction<S extends Slot> = S extends unknown
  ? unknown extends S['check']
    ? S
    : // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- io-ts's t.Function
      [Extract<S['check'], SomeFunction | Function>] extends [never]
      ? never
      : S
  : never

type BrandNameOf<Value> = Value extends { '~tag': (name: never) => infer Name } ? Name : never

/** The slots of a tagged value's brand. One named after a codec is known only by its type. */
type Owners<Value, S extends Slot, Name = BrandNameOf<Value>> = S extends { brand: never }
  ? never
  : [Name, S['brand']] extends [S['brand'], Name]
    ? string extends Name
      ? [Value] extends [Tagged<string, S['check']>]
        ? S
        : never
      : S
    : never

type PlaceTagged<Value, B extends Binding, Own extends Slot> = [Own] extends [never]
  ? Nowhere<Foreign<BrandNameOf<Value>>, B>
  : Without<Own, B['filled']> | Extract<Own, { kind: 'rest' }> extends infer Free extends Slot
    ? [Free] extends [never]
      ? Nowhere<Doubled<Own>, B>
      : Route<Or<Without<Free, B['fixed']>, Free>, never, B>
    : never
