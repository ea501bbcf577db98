import { isLacking, placeArguments } from '../binding/bind.js'
import { fixArguments } from '../binding/fix.js'
import { onBehalfOf } from '../errors/stack.js'
import type { Specialiser } from '../fast/route.js'
import type { Signature } from '../signature/signature.js'
import { type AnyFunction, copyWith, defineHidden } from '../support/objects.js'
import { createCaller } from './caller.js'
import { standIn } from '../support/stand-in.js'
import type { Target } from '../targets/target.js'

/** Where a function keeps the twin that `util.promisify` returns for it. */
const PROMISIFIED = Symbol.for('nodejs.util.promisify.custom')

/** `original` is the function that the wrapper stands in for. */
export function createWrapper(
  target: Target,
  specialise: Specialiser,
  original: AnyFunction = target.fn,
): AnyFunction {
  const wrapper = standIn(createCaller([target], specialise), original)

  const partial = (...args: unknown[]): AnyFunction => {
    const signature = onBehalfOf(partial, () =>
      fixArguments(placeArguments(target.signature, args)),
    )
    const fixed = createWrapper(copyWith(target, { signature }), specialise, original)
    defineHidden(fixed, 'length', countRequired(signature))
    // The twin knows nothing of the fixed values.
    if (PROMISIFIED in original) defineHidden(fixed, PROMISIFIED, undefined)
    return fixed
  }

  let firstStep: AnyFunction | undefined
  const curry = (...args: unknown[]): unknown =>
    (firstStep ??= createStep(target, specialise, curry))(...args)

  defineHidden(wrapper, 'partial', partial)
  defineHidden(wrapper, 'curry', curry)
  return wrapper
}

/** The number of required parameters that a position can fill. */
export const countRequired = ({ positions }: Signature): number =>
  positions.filter(({ optional }) => !optional).length

/** A step of `curry`: a wrapper that returns the next step until nothing required is lacking. */
const createStep = (target: Target, specialise: Specialiser, entry?: AnyFunction): AnyFunction =>
  createCaller([target], specialise, {
    entry,
    pause: (binding) =>
      target.signature.parameters.some((parameter) => isLacking(binding, parameter))
        ? createStep(copyWith(target, { signature: fixArguments(binding) }), specialise)
        : undefined,
  })
