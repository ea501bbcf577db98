import { accepts, type Parameter, type Signature } from '../signature/signature.js'
import { brandOf, untag } from '../support/tags.js'
import type { Finding } from './finding.js'

export const MAX_PROBLEMS = 20
/** The most values for a rest parameter, and the most keys in a names object. */
export const MAX_VALUES = 65_535

/** A parameter has no value yet. */
export const OPEN = 0
/** `undefined` held its position: bare values pass it by, but a name or a brand may fill it. */
export const SKIPPED = 1
export const FILLED = 2
type State = typeof OPEN | typeof SKIPPED | typeof FILLED

export const REFUSED: unique symbol = Symbol()

/** Returns what the function should get for `value`, or `REFUSED`. */
export type Reader = (parameter: Parameter, value: unknown, byName: boolean) => unknown

/** Where one value went, and which parameters had to refuse it for that. */
export interface Step {
  /** `undefined` for a value that was given by position. */
  readonly name: string | undefined
  /** `undefined` for a name that was ignored. */
  readonly parameter: Parameter | undefined
  readonly brand: unknown
  readonly isUndefined: boolean
  readonly refusedBy: readonly Parameter[]
}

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
  /** The names object, and the positions that were open for it if it was meant as a value. */
  readAsNames: [object: unknown, open: readonly Parameter[]] | undefined
  /** The first problems, and the number of all. */
  findings: Finding[] | undefined
  problemCount: number
  /** When set, the binder notes its decisions here, for a fast path to repeat. */
  readonly route: Step[] | undefined
}

const check: Reader = (parameter, value, byName) =>
  accepts(parameter, value, byName) ? untag(value) : REFUSED

export const startBinding = (
  signature: Signature,
  route?: Step[],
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
  readAsNames: undefined,
  findings: undefined,
  problemCount: 0,
  route,
})

export const trace = (
  { route }: Binding,
  parameter: Parameter | undefined,
  value: unknown,
  name?: string,
  refusedBy: readonly Parameter[] = [],
): unknown =>
  route?.push({
    name,
    parameter,
    brand: brandOf(value),
    isUndefined: value === undefined,
    refusedBy,
  })

export function report(binding: Binding, ...finding: Finding): void {
  if (binding.problemCount++ < MAX_PROBLEMS) (binding.findings ??= []).push(finding)
}

/** Gives a parameter a value that it has accepted. */
export function fill(binding: Binding, parameter: Parameter, value: unknown): void {
  const { furthest } = binding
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
  const accepted = binding.read(parameter, value, byName)
  if (accepted === REFUSED) refuseValue(binding, parameter, value, item)
  else fill(binding, parameter, accepted)
}

export const isOmission = (parameter: Parameter, value: unknown): boolean =>
  value === undefined && parameter.optional && parameter.kind !== 'rest'
