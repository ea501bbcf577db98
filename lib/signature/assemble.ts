import { refuse } from '../errors/kw-error.js'
import { printable } from '../errors/safe-text.js'
import type { Options } from '../static-types/options.js'
import { copyWith } from '../support/objects.js'
import type { Entry } from './list/entry.js'
import type { Reject } from './list/settings.js'
import { isReflectedClass, toParameter } from './parameter.js'
import { type Signature, type SignatureHead, withParameters } from './signature.js'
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
  const parameters = entries.map(toParameter)
  validateParameters(parameters, rejectFor(name))
  return withOptions({ name, parameters, caveat }, options)
}

/** Gives a signature its options, and its parameters what follows from those. */
export function withOptions(
  base: Omit<SignatureHead, 'options'> & Pick<Signature, 'parameters'>,
  options: Required<Options>,
): Signature {
  const parameters = base.parameters.map((parameter) =>
    copyWith(parameter, {
      checksNamed: options.check && !isReflectedClass(parameter),
      // Where unknown names are dropped, an object of them already has a meaning.
      takesObject: parameter.isObjectInSource ? options.unknown === 'error' : parameter.takesObject,
    }),
  )
  const warned = options.unknown === 'warn' ? new Set<string>() : undefined
  return withParameters({ ...base, options, warned }, parameters)
}
