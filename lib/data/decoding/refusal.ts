import type { Fault } from '../../runtime-types/fault.js'

/** A decoder's answer to a bad value. It keeps what went wrong, so that nothing is decoded twice. */
export class Refusal {
  constructor(readonly faults: () => readonly Fault[]) {}
}

/** Returns what the function should get for a value, or a `Refusal`. */
export type Decoder = (value: unknown) => unknown

export const refusalWanting = (wanted: string): Refusal => new Refusal(() => [{ path: [], wanted }])
