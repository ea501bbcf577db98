import type { SomeFunction } from './callable.js'
import type { Primitive } from './logic.js'

/** Whether a value fits. An array literal is inferred as `readonly` here, and that is overlooked. */
export type Fits<Value, Target> = [Value] extends [Target]
  ? true
  : [Value] extends [Primitive]
    ? false
    : [Value] extends [ReadonlyArrays<Target>]
      ? true
      : false

type ReadonlyArrays<T> = T extends Primitive | SomeFunction
  ? T
  : T extends readonly unknown[] | Record<string, unknown>
    ? { readonly [Key in keyof T]: ReadonlyArrays<T[Key]> }
    : T
