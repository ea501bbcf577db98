export interface ContextEntry {
  readonly key: string
  readonly actual?: unknown
}

/** The part of an io-ts codec that keywise uses. */
export interface Codec<Value = unknown> {
  readonly _A: Value
  readonly name: string
  is(value: unknown): boolean
  decode(input: unknown): {
    readonly _tag: string
    readonly left?: readonly { readonly context: readonly ContextEntry[] }[]
    readonly right?: unknown
  }
}

interface SchemaIssue {
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

export interface SchemaResult {
  readonly value?: unknown
  readonly issues?: readonly SchemaIssue[] | undefined
}

/** The part of a Standard Schema that keywise uses. */
export interface StandardSchema<Input = unknown, Output = unknown> {
  readonly '~standard': {
    readonly vendor: string
    readonly validate: (value: unknown) => SchemaResult | PromiseLike<SchemaResult>
    readonly types?: { readonly input: Input; readonly output: Output } | undefined
  }
}

/** Also fits `BigInt`, `Symbol`, and a class whose constructor is private. */
export interface ClassLike {
  readonly prototype: unknown
  readonly name: string
}

/**
 * A type that exists at run time: a brand, an io-ts codec, a class or a Standard Schema.
 *
 * @example
 * const types: Type[] = [brand('Width', Number), String, Date]
 */
export type Type = { readonly '~brand': unknown } | StandardSchema | Codec | ClassLike
