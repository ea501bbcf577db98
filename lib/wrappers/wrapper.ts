import { bind, isLacking, placeArguments } from '../binding/bind.js'
import { fixArguments } from '../binding/fix.js'
import { nameOf } from '../support/functions.js'
import { type AnyFunction, defineHidden } from '../support/objects.js'
import { Dispatch, type Specialiser } from './dispatch.js'
import { callTarget, type Target, TARGETS } from './target.js'

export function createWrapper(target: Target, specialise: Specialiser): AnyFunction {
  const dispatch = new Dispatch(target, specialise, 0)
  const wrapper = function (this: unknown, ...args: unknown[]): unknown {
    return dispatch.run(this, args, new.target === wrapper || new.target)
  }
  const partial = (...args: unknown[]): AnyFunction => {
    const signature = fixArguments(placeArguments(target.signature, args))
    return createWrapper({ ...target, signature }, specialise)
  }
  // Makes `instanceof wrapper` and `extends wrapper` mean what they do for the original.
  if (target.fn.prototype) wrapper.prototype = target.fn.prototype
  defineHidden(wrapper, 'name', nameOf(target.fn))
  defineHidden(wrapper, 'partial', partial)
  defineHidden(wrapper, 'curry', curried(target))
  defineHidden(wrapper, TARGETS, [target])
  return wrapper
}

const curried =
  (target: Target): AnyFunction =>
  (...args) => {
    const binding = placeArguments(target.signature, args)
    const signature = fixArguments(binding)
    return target.signature.parameters.some((parameter) => isLacking(binding, parameter))
      ? curried({ ...target, signature })
      : callTarget(target, undefined, bind(signature, []))
  }
