import { isPlainObject } from '../support/objects.js'
import type { Run } from '../wrappers/dispatch.js'
import type { Target } from '../wrappers/target.js'
import type { Plan } from './plan.js'

/** Checks gathered values and makes the call. With no values, it hands the call on. */
export type Finish = (values: unknown[] | undefined, ...call: Parameters<Run>) => unknown

const SLOTS = 6

/** V8 compares a string that has been a key by its address, and any other letter by letter. */
const intern = (text: string): string => Object.keys({ [text]: 0 })[0]!

/**
 * A call with nothing but names, for a short list. Variables in place of arrays halve its cost, and
 * primitives that need no check go straight to the function.
 */
export function unroll(
  { signature, fn, key, constructs }: Target,
  { open, blank }: Plan,
  finish: Finish,
): Run | undefined {
  const { options, namesFrom } = signature
  const count = blank.length
  const isSimple = open.length === count && open.every(({ aliases }) => !aliases.length)
  if (
    !isSimple ||
    !count ||
    count > SLOTS ||
    options.ordered ||
    options.unknown === 'ignore' ||
    namesFrom
  )
    return undefined

  // A spare slot repeats the first label, so that no key reaches it.
  const [l0, l1, l2, l3, l4, l5] = Array.from({ length: SLOTS }, (_, at) =>
    intern((open.at(at) ?? open[0]!).label!),
  )
  const [b0, b1, b2, b3, b4, b5] = [...blank, ...Array<undefined>(SLOTS).fill(undefined)]
  const least = open.findLastIndex(({ optional }) => !optional) + 1
  const isDirect =
    key === undefined &&
    !constructs &&
    open.every((each) => !each.fallback && !(each.type && each.checksNamed))

  return (self, args, newTarget) => {
    const names = args.length === 1 && args[0]
    if (!isPlainObject(names)) return finish(undefined, self, args, newTarget)
    // prettier-ignore
    let v0 = b0, v1 = b1, v2 = b2, v3 = b3, v4 = b4, v5 = b5
    for (const name in names) {
      if (!Object.prototype.hasOwnProperty.call(names, name)) continue
      if (name === l0) v0 = names[name]
      else if (name === l1) v1 = names[name]
      else if (name === l2) v2 = names[name]
      else if (name === l3) v3 = names[name]
      else if (name === l4) v4 = names[name]
      else if (name === l5) v5 = names[name]
      else return finish(undefined, self, args, newTarget)
    }
    // An object may be a tagged value, or stand for a missing one.
    // prettier-ignore
    const hasObject =
      typeof v0 === 'object' || typeof v1 === 'object' || typeof v2 === 'object' ||
      typeof v3 === 'object' || typeof v4 === 'object' || typeof v5 === 'object'
    if (!isDirect || hasObject || newTarget) {
      return finish([v0, v1, v2, v3, v4, v5].slice(0, count), self, args, newTarget)
    }
    if (v5 !== undefined || least > 5) return Reflect.apply(fn, self, [v0, v1, v2, v3, v4, v5])
    if (v4 !== undefined || least > 4) return Reflect.apply(fn, self, [v0, v1, v2, v3, v4])
    if (v3 !== undefined || least > 3) return Reflect.apply(fn, self, [v0, v1, v2, v3])
    if (v2 !== undefined || least > 2) return Reflect.apply(fn, self, [v0, v1, v2])
    if (v1 !== undefined || least > 1) return Reflect.apply(fn, self, [v0, v1])
    return Reflect.apply(fn, self, v0 !== undefined || least ? [v0] : [])
  }
}
