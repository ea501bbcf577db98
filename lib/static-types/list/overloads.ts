import type { Constructs } from '../callable.js'
import type { IsAny, Same } from '../logic.js'

/** Each signature of a function or class, as a tuple of plain function types in their order. */
export type Overloads<F> =
  IsAny<F> extends true
    ? [(...args: unknown[]) => unknown]
    : Constructs<F> extends true
      ? Distinct<ConstructSignatures<F>>
      : F extends { (...args: infer A): infer RA; (...args: infer B): infer RB }
        ? Same<[A, RA], [B, RB]> extends true
          ? [AsWritten<F, WithThis<ThisParameterType<F>, B, RB>>]
          : Distinct<CallSignatures<F>>
        : [(...args: unknown[]) => unknown]

/** A user's declarations can then say `typeof fn`, where its parameters' types may have no names. */
type AsWritten<F, Plain> = keyof F extends never ? (Plain extends F ? F : Plain) : Plain

export type WithThis<This, Args extends readonly unknown[], Result> = unknown extends This
  ? (...args: Args) => Result
  : (this: This, ...args: Args) => Result

/** The compiler matches signatures from the end, and repeats the first to fill the pattern. */
type Distinct<All> = All extends [infer First, infer Second, ...infer More]
  ? Same<First, Second> extends true
    ? Distinct<[Second, ...More]>
    : All
  : All

// prettier-ignore
type CallSignatures<F> = F extends {
  (...args: infer A1): infer R1; (...args: infer A2): infer R2
  (...args: infer A3): infer R3; (...args: infer A4): infer R4
  (...args: infer A5): infer R5; (...args: infer A6): infer R6
  (...args: infer A7): infer R7; (...args: infer A8): infer R8
  (...args: infer A9): infer R9; (...args: infer A10): infer R10
  (...args: infer A11): infer R11; (...args: infer A12): infer R12
} ? [
  (...args: A1) => R1, (...args: A2) => R2, (...args: A3) => R3,
  (...args: A4) => R4, (...args: A5) => R5, (...args: A6) => R6,
  (...args: A7) => R7, (...args: A8) => R8, (...args: A9) => R9,
  (...args: A10) => R10, (...args: A11) => R11, (...args: A12) => R12,
] : [(...args: unknown[]) => unknown]

// prettier-ignore
type ConstructSignatures<F> = F extends {
  new (...args: infer A1): infer R1; new (...args: infer A2): infer R2
  new (...args: infer A3): infer R3; new (...args: infer A4): infer R4
  new (...args: infer A5): infer R5; new (...args: infer A6): infer R6
  new (...args: infer A7): infer R7; new (...args: infer A8): infer R8
  new (...args: infer A9): infer R9; new (...args: infer A10): infer R10
  new (...args: infer A11): infer R11; new (...args: infer A12): infer R12
} ? [
  (...args: A1) => R1, (...args: A2) => R2, (...args: A3) => R3,
  (...args: A4) => R4, (...args: A5) => R5, (...args: A6) => R6,
  (...args: A7) => R7, (...args: A8) => R8, (...args: A9) => R9,
  (...args: A10) => R10, (...args: A11) => R11, (...args: A12) => R12,
] : [(...args: unknown[]) => unknown]
