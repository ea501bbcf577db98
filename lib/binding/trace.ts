import type { Parameter, Test } from '../signature/signature.js'

/** What the binder did with one value. A fast path repeats these steps. */
export interface Step {
  /** The value's position or name. */
  readonly key: number | string
  /** Its index, if it is an item of the array under that name. */
  readonly item: number | undefined
  readonly value: unknown
  /** The tests that decided its place, and the answer of each. */
  readonly answers: [test: Test, answer: boolean][]
  /** The binder went on to place its items. */
  isUnpacked: boolean
  /** Where it went, if anywhere. */
  parameter: Parameter | undefined
}

/** A binding, which has `steps` if it is traced. */
interface Traced {
  readonly steps: Step[] | undefined
}

export function traceValue(
  { steps }: Traced,
  value: unknown,
  key: Step['key'],
  item?: number,
): void {
  steps?.push({ key, item, value, answers: [], isUnpacked: false, parameter: undefined })
}

/** The step of the value that is being placed, if the binding is traced. */
export const currentStep = ({ steps }: Traced): Step | undefined => steps?.at(-1)
