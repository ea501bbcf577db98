import type { StoredMember } from './format.js'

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

/** What must follow a last value of a generic type: nothing, or `{}` where that can end the call. */
export type After<Value, End = NoNames> = [Value] extends [NotNames] ? [] : [names: End]

/** Refuses the values of a generic rest parameter unless the last one is a `Last`. */
export type EndsIn<Values, Last> = [Values] extends [
  readonly Last[] | readonly [...unknown[], Last],
]
  ? unknown
  : never

/** The members of a function or a class, without its signatures. */
export type Statics<Original> = { [Key in keyof Original]: Original[Key] }

/** An original's members, with some of them replaced by wrappers. */
export type With<Original, Wrappers> = Wrappers & {
  [Key in keyof Original as Exclude<Key, keyof Wrappers>]: Original[Key]
}

/** Under Node, the `exports.default` of a CommonJS module is inside the `default` of its import. */
export type DefaultOf<Imported> = Imported extends { default: infer Inner } ? Inner : Imported

/** The members to wrap, where several objects have the same. */
export type Members = readonly StoredMember[]

/** Keeps a string or an array from passing for names such as `{ length?: number }`. */
export interface NotIterable {
  readonly [Symbol.iterator]?: never
}

/** Marks a function as a wrapper, for `match`, `invoke` and `toolOf`. */
export interface Named {
  /** Exists only in types. */
  readonly '~result': () => ResultOfAny<this>
}

/** The results of all overloads. The compiler matches them from the last, and repeats the first. */
// prettier-ignore
type ResultOfAny<Wrapper> = Wrapper extends {
  (...args: never): infer R0; (...args: never): infer R1; (...args: never): infer R2
  (...args: never): infer R3; (...args: never): infer R4; (...args: never): infer R5
  (...args: never): infer R6; (...args: never): infer R7; (...args: never): infer R8
  (...args: never): infer R9; (...args: never): infer R10; (...args: never): infer R11
} ? R0 | R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11 : unknown
