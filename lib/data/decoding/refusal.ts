import { refuse } from '../../errors/kw-error.js'
import type { Fault } from '../../runtime-types/fault.js'

/** A decoder's answer to a bad value. It keeps what went wrong, so that nothing is decoded twice. */
export class Refusal {
  constructor(readonly faults: () => readonly Fault[]) {}
}

/** Returns what the function should get for a value, or a `Refusal`. */
export type Decoder = (value: unknown) => unknown

export const refusalWanting = (wanted: string): Refusal => new Refusal(() => [{ path: [], wanted }])

/** Runs a walk through a whole input, and refuses one that is nested past the stack. */
export function refusingDepth<Result>(walk: () => Result): Result {
  try {
    return walk()
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
    return refuse('type', 'The input is nested too deeply. Pass a flatter one.', { path: [] })
  }
}
