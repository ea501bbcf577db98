import { MAX_PROBLEMS } from '../errors/refusals.js'
import { accepts, type Parameter, type Signature, testOf } from '../signature/signature.js'
import { untag } from '../support/tags.js'
import type { Finding } from './finding.js'
import { currentStep, type Step } from './trace.js'

/** A parameter has no value yet. */
export const OPEN = 0
/** `undefined` held its position: bare values pass it by, but a name or a brand may fill it. */
export const SKIPPED = 1
export const FILLED = 2
type State = typeof OPEN | typeof SKIPPED | typeof FILLED

export const REFUSED: unique symbol = Symbol()

/** Returns what the function should get for `value`, or `REFUSED`. */
export type Reader = (parameter: Parameter, value: unknown, byName: boolean) => unknown

/** One call on its way to the function. */
export interface Binding {
  readonly signature: Signature
  readonly read: Reader
  readonly values: unknown[]
  readonly states: State[]
  /** The rest values and the names for `**` that this call added. */
  items: unknown[] | undefined
  extras: [string, unknown][] | undefined
  /** The unknown names that `unknown: 'warn'` lets through. */
  ignored: string[] | undefined
  /** The furthest parameter filled so far, for `ordered`. */
  furthest: Parameter | undefined
  /**
   * How far the call is from the plain reading of this signature. Of several overloads that bind,
   * the least strained is called.
   */
  strain: number
  /** The last argument, if it was read as the names. */
  names: object | undefined
  /** In a call with problems: the positions that were open for it, had it been meant as a value. */
  openForNames: readonly Parameter[] | undefined
  /** In a traced call that ends in an options object: the keys that would have made it the names. */
  namesIfGiven: readonly string[] | undefined
  /** The first problems, and the number of all. */
  findings: Finding[] | undefined
  problemCount: number
  /** When set, the binder notes its decisions here, for a fast path to repeat. */
  readonly steps: Step[] | undefined
}

const check: Reader = (parameter, value, byName) =>
  accepts(parameter, value, byName) ? untag(value) : REFUSED

export const startBinding = (
  signature: Signature,
  steps?: Step[],
  read: Reader = check,
): Binding => ({
  signature,
  read,
  values: signature.parameters.map(() => undefined),
  states: signature.parameters.map(() => OPEN),
  items: undefined,
  extras: undefined,
  ignored: undefined,
  furthest: undefined,
  strain: 0,
  names: undefined,
  openForNames: undefined,
  namesIfGiven: undefined,
  findings: undefined,
  problemCount: 0,
  steps,
})

export function report(binding: Binding, ...finding: Finding): void {
  if (binding.problemCount++ < MAX_PROBLEMS) (binding.findings ??= []).push(finding)
}

/** Asks a parameter what it makes of a value. The answer is that of a `Reader`. */
export function ask(
  binding: Binding,
  parameter: Parameter,
  value: unknown,
  byName: boolean,
): unknown {
  const answer = binding.read(parameter, value, byName)
  const test = binding.steps && testOf(parameter, byName)
  if (test) currentStep(binding)!.answers.push([test, answer !== REFUSED])
  return answer
}

/** Gives a parameter a value that it has accepted. */
export function fill(binding: Binding, parameter: Parameter, value: unknown): void {
  const { furthest, steps } = binding
  if (steps) currentStep(binding)!.parameter = parameter
  if (!furthest || furthest.index <= parameter.index) binding.furthest = parameter
  else if (binding.signature.options.ordered) report(binding, 'order', parameter, furthest)

  if (parameter.kind === 'rest') {
    ;(binding.items ??= []).push(value)
  } else {
    binding.values[parameter.index] = value
    binding.states[parameter.index] = FILLED
  }
}

/** Reports a wrong value. Its parameter counts as taken, so that it is not also called missing. */
export function refuseValue(
  binding: Binding,
  parameter: Parameter,
  value: unknown,
  item?: number,
): void {
  if (parameter.kind !== 'rest') binding.states[parameter.index] = FILLED
  report(binding, 'type', parameter, value, item)
}

/** Offers a value to one parameter, with no routing. */
export function offer(
  binding: Binding,
  parameter: Parameter,
  value: unknown,
  byName: boolean,
  item?: number,
): void {
  const accepted = ask(binding, parameter, value, byName)
  if (accepted === REFUSED) refuseValue(binding, parameter, value, item)
  else fill(binding, parameter, accepted)
}

export const isOmission = (parameter: Parameter, value: unknown): boolean =>
  value === undefined && parameter.optional && parameter.kind !== 'rest'

/** Whether the call has given this parameter, so that a name for it would be a duplicate. */
export const isGiven = ({ states, items }: Binding, { kind, index }: Parameter): boolean =>
  kind === 'rest' ? !!items : states[index] === FILLED
