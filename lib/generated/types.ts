/** The `{}` that follows a last value which could be mistaken for the names. */
export interface NoNames {
  readonly [name: string]: never
}

/**
 * The values that types can tell from a names object. Primitives and dates are known by a method,
 * since naming `string` here would stop a literal from widening.
 */
export type NotNames =
  | { valueOf(): string | number | bigint | boolean | symbol }
  | { readonly [Symbol.toStringTag]: string }
  | readonly unknown[]
  | CallableFunction
  | NewableFunction
  | RegExp
  | null
  | undefined

/** What must follow a last value of a generic type: nothing, or `{}`. */
export type After<Value> = [Value] extends [NotNames] ? [] : [names: NoNames]

/** Refuses the values of a generic rest parameter unless the last one is a `Last`. */
export type EndsIn<Values, Last> = [Values] extends [
  readonly Last[] | readonly [...unknown[], Last],
]
  ? unknown
  : never

/** The members of a function or a class, without its signatures. */
export type Statics<Original> = { [Key in keyof Original]: Original[Key] }
