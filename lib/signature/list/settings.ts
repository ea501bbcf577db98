import type { ProblemCode } from '../../errors/kw-error.js'
import { describeKind, quote } from '../../errors/safe-text.js'
import {
  copyWith,
  type Dictionary,
  inheritNothing,
  isFunction,
  isPlainObject,
} from '../../support/objects.js'
import type { Options } from '../../static-types/options.js'

/** Throws the error for a bad declaration, with the function's name in front of `message`. */
export type Reject = (message: string, parameter?: string, code?: ProblemCode) => never

/** For each setting, its allowed values, or their description and a test. */
export type Rules = Readonly<
  Record<string, readonly (string | boolean)[] | readonly [string, (value: unknown) => boolean]>
>

const OPTION_RULES: Rules = {
  missing: ['error', 'undefined', 'zero'],
  unknown: ['error', 'warn', 'ignore'],
  ordered: [false, true],
  check: [true, false],
  route: [true, false],
}

export const DEFAULT_OPTIONS: Required<Options> = {
  missing: 'error',
  unknown: 'error',
  ordered: false,
  check: true,
  route: true,
}

/** Merges the options of several layers over the defaults. */
export const readOptions = (layers: readonly unknown[], reject: Reject): Required<Options> =>
  layers.reduce<Required<Options>>(
    (options, layer) =>
      layer === undefined ? options : copyWith(options, readSettings(layer, OPTION_RULES, reject)),
    DEFAULT_OPTIONS,
  )

/** Copies the own settings of an options object, and refuses a misspelt one. */
export function readSettings(given: unknown, rules: Rules, reject: Reject): Dictionary {
  if (!isPlainObject(given)) {
    reject(`it got ${describeKind(given)} for a list or options. Use an array or a plain object.`)
  }
  const settings = inheritNothing<Dictionary>()
  for (const [key, value] of Object.entries(given)) {
    if (!Object.hasOwn(rules, key)) {
      reject(`${quote(key)} is no option. Use ${Object.keys(rules).join(', ')}.`, key)
    }
    // `default: undefined` still says that the parameter is optional.
    if (value === undefined && key !== 'default') continue
    const rule: readonly unknown[] = rules[key]!
    const test = isFunction(rule[1]) && rule[1]
    if (test ? !test(value) : !rule.includes(value)) {
      reject(`the option ${quote(key)} must be ${test ? rule[0] : rule.join(' or ')}.`, key)
    }
    settings[key] = value
  }
  return settings
}
