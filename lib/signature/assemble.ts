import { refuse } from '../errors/kw-error.js'
import { printable } from '../errors/text.js'
import type { Options } from '../static-types/options.js'
import type { Entry } from './list/parse.js'
import type { Reject } from './list/settings.js'
import { toParameter } from './parameter.js'
import { type Signature, withParameters } from './signature.js'
import { validateParameters } from './validate.js'

/** Makes the errors for a bad declaration of the function `name`. */
export const rejectFor =
  (name: string): Reject =>
  (message, parameter, code = 'declaration') =>
    refuse(
      code,
      `Cannot wrap ${printable(name)}(): ${message}`,
      parameter === undefined ? {} : { parameter },
    )

/** Makes a signature from one merged entry for each parameter. */
export function assembleSignature(
  name: string,
  entries: readonly Entry[],
  options: Required<Options>,
  caveat?: string,
): Signature {
  const reject = rejectFor(name)
  const parameters = entries.map((entry, index) => toParameter(index, entry, options.check, reject))
  validateParameters(parameters, reject)
  const warned = options.unknown === 'warn' ? new Set<string>() : undefined
  return withParameters({ name, options, caveat, warned, items: [], extras: [] }, parameters)
}
