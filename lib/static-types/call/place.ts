import type { SomeTagged } from '../brand.js'
import type { SomeFunction } from '../callable.js'
import type { Fits } from '../fits.js'
import type { Slot } from '../list/slots.js'
import type { IsAny, IsUnion, Or } from '../logic.js'
import type { Ambiguous, Doubled, Foreign, Surplus, ValueFor } from './messages.js'
import type { Earliest, Without } from './state.js'

/** Where an argument goes and the type that it must have there: a sentence, if it has no place. */
export interface Placed<Fills = unknown, Expected = unknown, Skips = unknown> {
  fills: Fills
  skips: Skips
  expected: Expected
}

type At<S extends Slot> = Placed<S['index'], Expected<S>, never>
type Nowhere<Reason> = Placed<never, Reason, never>

/** The conditional keeps this alias, and with it the whole slot, out of the compiler's message. */
export type Expected<S extends Slot> = S extends unknown
  ? ValueFor<
      Or<S['label'], S['title']>,
      | S['value']
      | S['tag']
      | ([S['optional'], S['kind']] extends [true, 'either' | 'positional-only' | 'keyword-only']
          ? undefined
          : never)
    >
  : never

/**
 * The binder's rule for one value: the first of the `Open` slots if that accepts it, or else the
 * only one whose type does. `All` are the slots that a brand can reach.
 */
export type Place<
  Value,
  Open extends Slot,
  All extends Slot,
  Filled,
  Fixed,
  First extends Slot = Earliest<Open>,
> =
  IsForced<First, All> extends true
    ? At<First>
    : IsAny<Value> extends true
      ? Or<AtEach<First>, Placed<never, unknown, never>>
      : [Extract<Value, SomeTagged>] extends [never]
        ? PlaceBare<Value, Open, First>
        : [First] extends [Owners<Extract<Value, SomeTagged>, First>]
          ? Or<AtEach<First>, PlaceTagged<Value, Owners<Value, All>, Filled, Fixed>>
          : PlaceTagged<Value, Owners<Value, All>, Filled, Fixed>

type AtEach<S extends Slot> = S extends unknown ? At<S> : never

/** With nowhere else to go, the value needs no look, so even a type parameter can be passed. */
type IsForced<First extends Slot, All extends Slot> = [First] extends [never]
  ? false
  : [All['typed'] | First['optional']] extends [false]
    ? SomeTagged extends First['value']
      ? false
      : true
    : false

type PlaceBare<Value, Open extends Slot, First extends Slot> = [First] extends [never]
  ? Nowhere<Surplus>
  : unknown extends Value
    ? // A callback with untyped parameters is `unknown` until its place has given it their types.
      Route<Or<TakesFunction<First>, TakesFunction<Extract<Open, { typed: true }>>>, First>
    : [Value] extends [undefined]
      ? [First['optional'], First['kind']] extends [true, 'either' | 'positional-only']
        ? Placed<never, undefined, First['index']>
        : At<First>
      : Fits<
            First['optional'] extends true ? Exclude<Value, undefined> : Value,
            First['check']
          > extends true
        ? At<First>
        : Route<Accepting<Value, Open>, First>

type Route<Takers extends Slot, First extends Slot> = [Takers] extends [never]
  ? At<First>
  : true extends IsUnion<Takers>
    ? Nowhere<Ambiguous<Takers>>
    : At<Takers>

type Accepting<Value, S extends Slot> = S extends { typed: true }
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
type Owners<Value, S extends Slot, Name = BrandNameOf<Value>> = S extends unknown
  ? [S['tag']] extends [never]
    ? never
    : [Name, BrandNameOf<S['tag']>] extends [BrandNameOf<S['tag']>, Name]
      ? string extends Name
        ? [Value] extends [S['tag']]
          ? S
          : never
        : S
      : never
  : never

type PlaceTagged<Value, Own extends Slot, Filled, Fixed> = [Own] extends [never]
  ? Nowhere<Foreign<BrandNameOf<Value>>>
  : Without<Own, Filled> | Extract<Own, { kind: 'rest' }> extends infer Free extends Slot
    ? [Free] extends [never]
      ? Nowhere<Doubled<Own>>
      : Route<Or<Without<Free, Fixed>, Free>, never>
    : never
