import { toArguments } from '../../binding/bind.js'
import { KwError } from '../../errors/kw-error.js'
import { printable } from '../../errors/safe-text.js'
import { ownError } from '../../errors/stack.js'
import { type AnyConstructor, prototypeOf } from '../../support/objects.js'
import { type Attempt, callTarget, type Target } from '../../targets/target.js'
import { bindData, toInput } from './bind-data.js'
import type { Answers, DataBinding } from './data-binding.js'
import { toDataError } from './explain.js'
import type { Origin } from './origin.js'
import { chooseForData } from './overloads.js'

/** A call that is ready to be made. */
export interface Bound {
  readonly target: Target
  readonly values: unknown[]
}

/** Binds outside data to a wrapper's targets, or throws the `KwError`. */
export type DataBinder = (input: unknown) => Bound

/** The one target that takes the data. A lone one is returned with its problems, if any. */
export function findBinding(
  targets: readonly Target[],
  data: unknown,
  from: Origin,
  answers?: Answers,
): [Target, DataBinding] {
  const input = toInput(data, from)
  const attempts = targets.map((target): Attempt => [
    target,
    bindData(target.signature, input, from, answers),
  ])
  return chooseForData(attempts) as [Target, DataBinding]
}

/** Binds outside data to the one target that takes it, or throws the `KwError`. */
export function bindCall(...call: Parameters<typeof findBinding>): Bound {
  const [target, binding] = findBinding(...call)
  if (binding.problemCount) throw toDataError(binding)
  return { target, values: toArguments(binding) }
}

/** A few values are passed one by one, which V8 does far more quickly than spreading them. */
export function callBound({ target, values }: Bound): unknown {
  const { fn, constructs, owner } = target
  if (constructs || owner) return callTarget(target, undefined, values)
  switch (values.length) {
    case 1:
      return fn(values[0])
    case 2:
      return fn(values[0], values[1])
    case 3:
      return fn(values[0], values[1], values[2])
    case 4:
      return fn(values[0], values[1], values[2], values[3])
    default:
      return callTarget(target, undefined, values)
  }
}

/**
 * The `limit` for a call that has failed because its arguments did not fit on the stack. Any other
 * error is the function's own. A class needs the room twice, and again for each class that it extends.
 */
export function limitBehind(error: unknown, { target, values }: Bound): KwError | undefined {
  if (!(error instanceof RangeError) || !/stack|arguments/.test(error.message)) return undefined
  if (values.length < 1000 || fitsOnStack(target, values)) return undefined
  const message = `${printable(target.signature.name)}() cannot take so many values. Send fewer.`
  return ownError(new KwError(message, [{ code: 'limit', message }]))
}

/** Repeats the call on an empty function of the same build. */
function fitsOnStack({ fn, constructs }: Target, values: readonly unknown[]): boolean {
  let Probe: AnyConstructor = class {}
  for (let parent = prototypeOf(fn); parent?.prototype; parent = prototypeOf(parent)) {
    Probe = class extends (Probe as new (...args: unknown[]) => object) {}
  }
  try {
    if (constructs) Reflect.construct(Probe, values)
    else Reflect.apply(() => {}, undefined, values)
    return true
  } catch {
    return false
  }
}
