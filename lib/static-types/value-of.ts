import type { SomeFunction } from './callable.js'
import type { IsAny, Primitive } from './logic.js'
import type { Closed, Unconverted } from './schema.js'
import type { StandardSchema } from './type-kinds.js'

/** The values of a class that stands for a kind of value, or `never` for any other class. */
export type KindOf<T> = T extends { readonly isSafeInteger: unknown; readonly EPSILON: number }
  ? number
  : T extends StringConstructor
    ? string
    : T extends { readonly asIntN: unknown }
      ? bigint
      : T extends { readonly keyFor: unknown; readonly for: unknown }
        ? symbol
        : T extends { readonly isArray: unknown; (length: number): unknown }
          ? readonly unknown[]
          : T extends ObjectConstructor
            ? object
            : T extends BooleanConstructor
              ? boolean
              : T extends FunctionConstructor
                ? SomeFunction
                : never

type InstanceOf<T> = T extends { readonly prototype: infer Prototype }
  ? IsAny<Prototype> extends false
    ? Prototype
    : T extends abstract new (...args: never) => infer Instance
      ? Instance
      : never
  : never

/** What a value is known to be once the type has accepted it. It is `never` for a non-type. */
export type ValueOf<T> = T extends { readonly '~brand': { readonly value: infer Value } }
  ? Value
  : T extends StandardSchema<infer Input, infer Output>
    ? Unconverted<Input, Output>
    : T extends { readonly _A: infer Value }
      ? Value
      : [KindOf<T>] extends [never]
        ? InstanceOf<T>
        : KindOf<T>

/** What `invoke` gives the function. It differs from `ValueOf` for a schema that converts. */
export type DecodedBy<T> = T extends { readonly '~decoded': infer Output }
  ? Output
  : T extends StandardSchema<unknown, infer Output>
    ? Output
    : ValueOf<T>

/** What a caller may pass. A refinement such as `t.Int` is checked at run time, with no cast. */
export type InputOf<T> = T extends { readonly '~brand': { readonly input: infer Input } }
  ? Input
  : T extends StandardSchema<infer Input, infer Output>
    ? Closed<Input, Output>
    : T extends { readonly _A: infer Value }
      ? Unrefined<Value>
      : ValueOf<T>

type Unrefined<T> = T extends string
  ? keyof T extends keyof string
    ? T
    : string
  : T extends number
    ? keyof T extends keyof number
      ? T
      : number
    : T extends Primitive
      ? T
      : T extends readonly unknown[] | Record<string, unknown>
        ? { [Key in keyof T]: Unrefined<T[Key]> }
        : T

/** Whether `T` is a class whose instances are its values, or a brand over one. */
export type IsInstanceClass<T> = T extends { readonly '~brand': { readonly input: infer Input } }
  ? [Input] extends [object]
    ? [Input] extends [Record<string, unknown>]
      ? false
      : object extends Input
        ? false
        : true
    : false
  : T extends { readonly '~standard': unknown } | { readonly _A: unknown }
    ? false
    : [KindOf<T>] extends [never]
      ? true
      : false
