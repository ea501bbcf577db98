import type { Codec, Type } from './type-kinds.js'
import type { DecodedBy, InputOf, ValueOf } from './value-of.js'

/**
 * A value with its brand. The function receives the plain value.
 *
 * @example
 * const width: Tagged<'Width', number> = brand('Width', Number)(3)
 */
export declare abstract class Tagged<Name extends string, Value> {
  readonly value: Value
  /** Exists only in types. As an accessor, it is lost in a spread copy, like the real tag. */
  get '~tag'(): (name: Name) => Name
}

export interface SomeTagged {
  readonly '~tag': unknown
  readonly value: unknown
}

/**
 * What `brand()` returns: a function that checks a value and tags it.
 *
 * @example
 * const Width: Brand<'Width', number> = brand('Width', Number)
 */
export interface Brand<Name extends string, Value, Input = Value> {
  <Given extends Input>(value: Given): Tagged<Name, TaggedValue<Value, Given>>
  /** Tests for this brand's tag. */
  readonly is: (value: unknown) => value is Tagged<Name, Value>
  readonly name: Name
  /** Exists only in types. */
  readonly '~brand': { readonly name: Name; readonly value: Value; readonly input: Input }
}

/** A brand with no type, or one over `Array` or `Function`, says too little: keep what was given. */
type TaggedValue<Value, Given> = readonly unknown[] extends Value
  ? Given
  : ((...args: never) => unknown) extends Value
    ? Given
    : Value

type BrandOver<Name extends string, Value, Input> = [Input] extends [Value]
  ? Brand<Name, Value>
  : Brand<Name, Value, Input>

/** Over a schema that converts, `invoke` gives the function another type than a tag holds. */
type Decoding<Value, Decoded> = [Decoded] extends [Value]
  ? unknown
  : { readonly '~decoded': Decoded }

/** io-ts types a codec's name as `string`, but its own brands show theirs. */
type CodecName<
  Value,
  Marks = Value[Exclude<keyof Value, keyof string | keyof unknown[]> & symbol],
> = [Marks] extends [never]
  ? string
  : [keyof Marks & string] extends [never]
    ? string
    : keyof Marks & string

/**
 * The type of `brand`.
 *
 * @example
 * const unit: BrandFactory = brand
 */
export interface BrandFactory {
  <Name extends string, T extends Type>(
    name: Name,
    type: T,
  ): BrandOver<Name, ValueOf<T>, InputOf<T>> & Decoding<ValueOf<T>, DecodedBy<T>>
  <Name extends string>(name: Name): Brand<Name, unknown>
  <C extends Codec>(codec: C): BrandOver<CodecName<C['_A']>, C['_A'], InputOf<C>>
}
