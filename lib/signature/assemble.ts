import { refuse } from '../errors/kw-error.js'
import { printable } from '../errors/text.js'
import { isInstanceClass } from '../runtime-types/runtime-type.js'
import type { Options } from '../static-types/options.js'
import { copyWith } from '../support/objects.js'
import type { Entry } from './list/parse.js'
import type { Reject } from './list/settings.js'
import { toParameter } from './parameter.js'
import { type Parameter, type Signature, withParameters } from './signature.js'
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
  const parameters = entries.map((entry, index) => toParameter(index, entry, reject))
  validateParameters(parameters, reject)
  const nothingFixed = { items: undefined, extras: undefined, siblingNames: undefined }
  return withOptions({ name, parameters, caveat, ...nothingFixed }, options)
}

/** Gives a signature its options, and its parameters what follows from those. */
export function withOptions(
  base: Pick<Signature, 'name' | 'parameters' | 'caveat' | 'items' | 'extras' | 'siblingNames'>,
  options: Required<Options>,
): Signature {
  const parameters = base.parameters.map((parameter): Parameter => {
    const { isHint, type, takesObject, isObjectInSource } = parameter
    return copyWith(parameter, {
      // TypeScript lets a test double stand in for a class, so a reflected one only routes.
      checksNamed: options.check && !(isHint && isInstanceClass(type!.declared)),
      // Where unknown names are dropped, an object of them already has a meaning.
      takesObject: isObjectInSource ? options.unknown === 'error' : takesObject,
    })
  })
  const warned = options.unknown === 'warn' ? new Set<string>() : undefined
  return withParameters({ ...base, options, warned }, parameters)
}
