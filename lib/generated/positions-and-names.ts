import { refuse } from '../errors/kw-error.js'
import { onBehalfOf } from '../errors/stack.js'
import { notCalled } from '../errors/refusals.js'
import { compileRoute } from '../fast/compile-route.js'
import type { Signature } from '../signature/signature.js'
import { type AnyFunction, type Dictionary, isPlainObject } from '../support/objects.js'
import { createCaller } from '../wrappers/caller.js'
import { chooseAmong } from '../targets/choose.js'
import { toGeneratedTargets } from '../targets/generated-targets.js'
import { standIn } from '../support/stand-in.js'
import type { MethodRules } from '../targets/target.js'
import type { StoredFunction } from './format.js'

/** The length of the shortest call by position. */
const fewestValues = ({ parameters }: Signature): number =>
  parameters.findLastIndex(({ optional }) => !optional) + 1

/** The binder would pass these values on as they are, and a call that it binds gets a fast path. */
const fitsExactly = (signature: Signature, values: readonly unknown[]): boolean =>
  values.length >= fewestValues(signature) &&
  values.length <= signature.parameters.length &&
  !values.includes(undefined)

/** Wraps `fn`. With an `owner`, it is a method, which each call looks up there. */
export function createWrapper(
  { name, constructs = false, refusesEmptyAt = [], takesEmptyAt = [] }: StoredFunction,
  signatures: readonly Signature[],
  fn: AnyFunction,
  owner: Dictionary | undefined,
  asMethod?: MethodRules,
): AnyFunction {
  const key = owner && name
  const targets = toGeneratedTargets({ fn, constructs, owner, key, asMethod }, signatures)
  const fewest = Math.min(...signatures.map(fewestValues))

  /** With no names, no value can move. So the call goes as it is, with any surplus that `map` adds. */
  function passOn(args: readonly unknown[]): readonly unknown[] | undefined {
    const position = args.length - 1
    const last = args[position]
    if (!isPlainObject(last)) {
      const passes = args.length >= fewest && !signatures.some((each) => fitsExactly(each, args))
      return passes ? args : undefined
    }
    if (Object.keys(last).length) return undefined
    if (refusesEmptyAt.includes(position)) {
      const message = `${notCalled(name)} its last object could be a value or no names. Name it, put {} after it, or remove it.`
      onBehalfOf(wrapper, () => refuse('ambiguous', message))
    }
    if (!takesEmptyAt.includes(position)) return undefined
    // In `f(data, {})`, the `{}` only says that `data` is no names, unless an overload needs it.
    const isEndMark =
      isPlainObject(args[position - 1]) &&
      signatures.every((each) => fewestValues(each) <= position)
    return isEndMark ? args.slice(0, position) : args
  }
  const wrapper = createCaller(targets, compileRoute, { choose: chooseAmong, passOn })
  return standIn(wrapper, fn)
}
