import { fixedItems, layOut, zeroFor } from '../binding/bind.js'
import { type Binding, FILLED } from '../binding/binding.js'
import type { Step } from '../binding/trace.js'
import { type Test, testOf } from '../signature/signature.js'
import { toArray } from '../support/chain.js'
import { areSame, isPlainObject, prototypeOf } from '../support/objects.js'
import { brandOf } from '../support/tags.js'
import type { Run } from '../targets/callee.js'
import type { Attempt, Target } from '../targets/target.js'

// A route is all that one call's binding depended on. Any call that agrees with it would be bound
// in the same way, so a fast path decides nothing: it confirms the route, or hands the call on.

/** One value of a call, and what must be true of it. */
export interface Input extends Pick<Step, 'key' | 'item'> {
  readonly brand: unknown
  readonly isUndefined: boolean
  /** For a bare value: the answer that each test must give. */
  readonly answers: Map<Test, boolean>
  /** For an array whose items are inputs too. */
  length: number | undefined
}

/** The object for `**`. */
export interface Collection {
  readonly entries: readonly (readonly [name: string, value: Output])[]
  readonly test: Test | undefined
}

/** One argument of the function. A default or a fixed value is a function that returns it. */
export type Output = Input | Collection | (() => unknown) | undefined

/** What must be true of a last plain object. */
export interface LastObject {
  readonly prototype: object | null
  /** All its keys, if it holds the names or would do so with none. */
  readonly keys: readonly string[] | undefined
  readonly isOrdered: boolean
  /** Otherwise, the keys that would make it the names. */
  readonly lacks: readonly string[]
}

export interface Route {
  readonly target: Target
  /** The number of arguments, with the last object. */
  readonly count: number
  readonly lastObject: LastObject | undefined
  readonly inputs: readonly Input[]
  readonly outputs: readonly Output[]
}

/** Makes a fast path for one route, which hands every other call to `next`. */
export type Specialiser = (route: Route, next: { run: Run }) => Run | undefined

/** Enough for the longest list, while a huge spread makes no huge fast path. */
const MAX_VALUES_IN_ROUTE = 300

/** Plans a route from the traced attempts at a call and the `best` of them, if it can be repeated. */
export function planRoute(
  attempts: readonly Attempt[],
  best: readonly Attempt[],
  args: readonly unknown[],
): Route | undefined {
  const [target, chosen] = best[0]!
  const bindings = attempts.map(([, binding]) => binding)
  if (!bindings.every((binding) => isRepeatable(binding, binding === chosen))) return undefined

  const inputs: Input[] = []
  const inputOf = (step: Step): Input => findInput(inputs, step)
  for (const { steps } of bindings) steps!.forEach(inputOf)

  const [outputs, ...others] = best.map(([, binding]) => planOutputs(binding, inputOf))
  // Overloads that agree only because two values are equal would not agree on the next call.
  if (!others.every((other) => areSame(other, outputs!))) return undefined

  const count = args.length
  const last = args.at(-1)
  const lastObject = isPlainObject(last) ? planLastObject(last, bindings) : undefined
  if (!lastObject) inputs.find(({ key }) => key === count - 1)?.answers.set(isPlainObject, false)
  return { target, count, lastObject, inputs, outputs: outputs! }
}

function isRepeatable({ signature, steps, names }: Binding, isChosen: boolean): boolean {
  const { keywords, items, extras } = signature
  const sizes = [steps, items, extras, names && Object.keys(names)]
  return (
    sizes.every((each) => (each?.length ?? 0) < MAX_VALUES_IN_ROUTE) &&
    // Only the chosen overload's object for `**` is made, so no other's can be tested.
    (isChosen || !keywords?.type)
  )
}

/** The input for a step's value, with what the step adds. Overloads see the same values. */
function findInput(inputs: Input[], { key, item, value, answers, isUnpacked }: Step): Input {
  let input = inputs.find((other) => other.key === key && other.item === item)
  if (!input) {
    const shape = { brand: brandOf(value), isUndefined: value === undefined }
    inputs.push((input = { key, item, ...shape, answers: new Map(), length: undefined }))
  }
  for (const [test, answer] of answers) input.answers.set(test, answer)
  if (isUnpacked) input.length = (value as unknown[]).length
  return input
}

function planOutputs(binding: Binding, inputOf: (step: Step) => Input): Output[] {
  const { signature, states, extras = [] } = binding
  const steps = binding.steps!
  const always =
    (value: unknown): Output =>
    () =>
      value
  const values = signature.parameters.map((parameter): Output => {
    if (states[parameter.index] !== FILLED) return undefined
    if (parameter === signature.keywords) {
      // As in an object, a later value takes the place of an earlier one with its name.
      const entries = new Map([
        ...toArray(signature.extras).map(([name, value]) => [name, always(value)] as const),
        ...extras.map(([name]) => [name, inputOf(steps.find(({ key }) => key === name)!)] as const),
      ])
      return { entries: [...entries], test: testOf(parameter, true) }
    }
    const step = steps.find((each) => each.parameter === parameter)
    return step ? inputOf(step) : () => zeroFor(parameter)
  })
  const items = [
    ...toArray(fixedItems(binding)).map(always),
    ...steps.filter(({ parameter }) => parameter?.kind === 'rest').map(inputOf),
  ]
  return layOut(binding, values, items, ({ fallback }) => fallback)
}

function planLastObject(object: object, bindings: readonly Binding[]): LastObject {
  const hasKeysThatCount = bindings.some(
    ({ names, signature }) => names || signature.positions.some((each) => each.leavesEmptyObject),
  )
  return {
    prototype: prototypeOf(object),
    keys: hasKeysThatCount ? Object.keys(object) : undefined,
    isOrdered: bindings.some(
      ({ signature, steps }) =>
        signature.options.ordered || signature.keywords || steps!.some((step) => step.isUnpacked),
    ),
    lacks: hasKeysThatCount ? [] : bindings.flatMap(({ namesIfGiven = [] }) => namesIfGiven),
  }
}
