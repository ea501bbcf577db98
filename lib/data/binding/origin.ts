import { refuse } from '../../errors/kw-error.js'
import { readSettings, type Reject, type Rules } from '../../signature/list/settings.js'
import type { Parameter, Signature } from '../../signature/signature.js'
import { type Dictionary, isPlainObject } from '../../support/objects.js'
import { typeDefaultsOf } from './type-defaults.js'

/** Where outside data came from, which says how to read it. */
export type Origin = 'json' | 'tool' | 'query'

const RULES: Rules = { from: ['json', 'tool', 'query'] }

const reject: Reject = (message) => refuse('declaration', `In invoke(), ${message}`)

/** Reads the options of `invoke`. */
export function originOf(options: unknown): Origin {
  if (options === undefined) return 'json'
  // The usual spelling needs no copy of the options, which would cost more than the call.
  const keys = isPlainObject(options) ? Object.keys(options) : []
  const from = keys.length === 1 && keys[0] === 'from' && (options as Dictionary).from
  if (from === 'json' || from === 'tool' || from === 'query') return from
  return (readSettings(options, RULES, reject).from as Origin | undefined) ?? 'json'
}

/** Whether a call that leaves this parameter out still binds. */
export function mayOmit(signature: Signature, parameter: Parameter): boolean {
  const { missing } = signature.options
  if (parameter.optional || missing === 'undefined') return true
  return missing === 'zero'
    ? parameter.type?.zero() !== undefined
    : typeDefaultsOf(signature).some(([defaulted]) => defaulted === parameter)
}

/** What stands for "no value": a model writes `null`, and a form sends an empty field. */
export const isBlank = (from: Origin, value: unknown): boolean =>
  from === 'tool' ? value === null : from === 'query' && value === ''
