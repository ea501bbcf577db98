import { SHARED_VERSION, versionOf } from '../support/shared.js'
import { refuse } from './kw-error.js'

/** Returns what some copy of keywise has stored on `what`, or refuses it if this copy would misread it. */
export function requireReadable<Held extends object>(held: Held, what: string): Held {
  const version = versionOf(held)
  if (version === SHARED_VERSION) return held
  const age = version < SHARED_VERSION ? 'an earlier' : 'a later'
  return refuse(
    'declaration',
    `${what} was made by ${age} version of keywise, which this copy cannot read. Update the older copy: "npm ls keywise" shows both.`,
  )
}
