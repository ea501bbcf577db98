// To index a tuple, or to compare it with another type, the compiler first makes all the members
// of an array for it. These types read a tuple without that.

/**
 * Infers from a tuple that is known to match, and does not check that it does. The compiler sees
 * `Shape` here until it has settled `Pending`, which is an `infer` or a tuple that spreads one.
 */
export type Pattern<Shape, Pending = Shape> = Pending extends never ? Shape : unknown

/**
 * The constraint of an `infer` whose result is known to meet it. It is `T` in these declarations,
 * and `unknown` once `Gate` is a real tuple, which leaves nothing to check.
 */
export type Trusted<T, Gate> = Gate extends readonly unknown[]
  ? number extends Gate['length']
    ? T
    : unknown
  : never

/** A tuple as long as `T`. Few of these exist, so the compiler already knows their members. */
export type Blank<T> = { [At in keyof T]: 0 }

/** The element of `T` that has as many before it as `Earlier` has. */
export type ItemAfter<T, Earlier extends readonly unknown[]> =
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- it only keeps the pattern pending
  T extends Pattern<readonly [...Earlier, infer Item, ...unknown[]], infer _> ? Item : never
