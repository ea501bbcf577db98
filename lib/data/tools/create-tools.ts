import { refuse } from '../../errors/kw-error.js'
import { describeKind, quote } from '../../errors/safe-text.js'
import { readSettings, type Reject } from '../../signature/list/settings.js'
import { toNamedSignatures } from '../../signature/stored.js'
import { isClass, sourceOf } from '../../support/functions.js'
import {
  type AnyFunction,
  type Dictionary,
  inheritNothing,
  isFunction,
  isObject,
} from '../../support/objects.js'
import { targetsOf } from '../../targets/named-source.js'
import type { Target } from '../../targets/target.js'
import { createTool } from './create-tool.js'
import { toToolName } from './tool-name.js'

const reject: Reject = (message, parameter) =>
  refuse('declaration', `In toolsOf(), ${message}`, parameter === undefined ? {} : { parameter })

/** The result has no prototype, so a name that a model makes up, such as `toString`, finds nothing. */
export function createTools(wrappers: unknown, options: unknown = {}): Dictionary {
  if (!isObject(wrappers) || Array.isArray(wrappers)) {
    return reject(`the first argument is ${describeKind(wrappers)}. Pass an object of wrappers.`)
  }
  const { strict } = readSettings(options, { strict: [true, false] }, reject)
  const keys = Object.keys(wrappers)
  // A key that is a valid name keeps it, even if another key is changed into the same.
  const taken = new Set(keys.filter((key) => toToolName(key) === key))
  const tools = inheritNothing<Dictionary>()
  for (const key of keys) {
    const name = toToolName(key) === key ? key : toToolName(key, taken)
    taken.add(name)
    tools[key] = createTool(targetsUnder(wrappers, key), key, { name, strict })
  }
  return tools
}

/** `length` alone is also 0 for `(...items) =>` and `(limit = 10) =>`. */
const takesNothing = (fn: unknown): fn is AnyFunction =>
  isFunction(fn) && !fn.length && !isClass(fn) && /^[^(]*\(\s*\)/.test(sourceOf(fn))

function targetsUnder(owner: Dictionary, key: string): readonly Target[] {
  const fn = owner[key]
  const targets = targetsOf(fn)
  if (targets) return targets
  // Without --checked, `generate` leaves a function with no parameters as it is.
  if (!takesNothing(fn)) {
    reject(
      `${quote(key)} is ${describeKind(fn)} and no wrapper. Wrap it with kw(), or leave it out.`,
      key,
    )
  }
  return toNamedSignatures({ name: key, lists: [[]] }).map((signature) => ({
    signature,
    fn,
    constructs: false,
    owner,
    key,
  }))
}
