import { refuse } from '../errors/kw-error.js'
import { onBehalfOf } from '../errors/stack.js'
import { printable } from '../errors/safe-text.js'
import { compileRoute } from '../fast/compile-route.js'
import type { Signature } from '../signature/signature.js'
import { type AnyFunction, type Dictionary, isPlainObject } from '../support/objects.js'
import { createCaller } from '../wrappers/caller.js'
import { chooseAmong } from '../targets/choose.js'
import { standIn } from '../wrappers/stand-in.js'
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
  { name, constructs = false, refusesEmptyAt = [] }: StoredFunction,
  signatures: readonly Signature[],
  fn: AnyFunction,
  owner: Dictionary | undefined,
): AnyFunction {
  const key = owner && name
  const targets = signatures.map((signature) => ({ signature, fn, constructs, owner, key }))
  const fewest = Math.min(...signatures.map(fewestValues))

  /** With no names, no value can move. So the call goes as it is, with any surplus that `map` adds. */
  function passes(args: readonly unknown[]): boolean {
    const last = args.at(-1)
    if (!isPlainObject(last))
      return args.length >= fewest && !signatures.some((each) => fitsExactly(each, args))
    if (refusesEmptyAt.includes(args.length - 1) && !Object.keys(last).length) {
      const message = `${printable(name)}() was not called: its last object could be a value or no names. Name it, put {} after it, or remove it.`
      onBehalfOf(wrapper, () => refuse('ambiguous', message))
    }
    return false
  }
  const wrapper = createCaller(targets, compileRoute, { choose: chooseAmong, passes })
  return standIn(wrapper, fn)
}
