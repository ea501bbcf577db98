import type { IsNever } from './logic.js'

/**
 * Behaves as `Subject`, while the compiler infers `Members` from the argument one by one. Unlike the
 * argument's own type, they are known even when it is generic, as `this` is inside a class.
 */
export type WithMembers<Subject, Members> =
  IsNever<Members> extends true ? { [Key in keyof Members]: Members[Key] } : Subject

/** The type of a member: `unknown` while the compiler has yet to infer it, `null` if there is none. */
export type Method<Members, Key> = unknown extends Members
  ? unknown
  : Key extends keyof Members
    ? NonNullable<Members[Key]>
    : null
