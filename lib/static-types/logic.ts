export type IsAny<T> = 0 extends 1 & T ? true : false

export type IsNever<T> = [T] extends [never] ? true : false

export type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never

export type Same<A, B> =
  (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false

/** `T`, or `Fallback` if `T` is `never`. */
export type Or<T, Fallback> = [T] extends [never] ? Fallback : T

/** One object type in place of an intersection, so that hovers and errors spell it out. */
export type Flat<T> = { [Key in keyof T]: T[Key] } & unknown

/** The keys of any member of a union. */
export type KeysOf<T> = T extends unknown ? keyof T : never

/** Behaves as `Expected`, while the compiler infers `Given` from the argument. */
export type Inferring<Given, Expected> = [Given] extends [never] ? Given : Expected

/**
 * `Inferring`, for an argument that is judged against an earlier one. A function with an untyped
 * parameter has no type on the compiler's first pass, and until it has one anything must do.
 */
export type InferringFor<Subject, Given, Expected> = object extends Subject ? Given : Expected

export type Primitive = string | number | boolean | bigint | symbol | null | undefined

/** Read from a tuple, it has no alias, so that hovers and users' declarations spell it `{}`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an object with no known keys
export type Empty = [{}][0]
