import { refuse } from '../errors/kw-error.js'
import { printable } from '../errors/safe-text.js'
import { copyWith } from '../support/objects.js'
import type { Entry } from './list/entry.js'
import type { Reject } from './list/settings.js'
import { hintOf, isReflectedClass, toParameter } from './parameter.js'
import { type Parameter, type Signature, type SignatureHead, withParameters } from './signature.js'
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
export function assembleSignature(head: SignatureHead, entries: readonly Entry[]): Signature {
  const parameters = entries.map((entry, index) => toParameter(entry, index, hintOf(entry)))
  validateParameters(parameters, rejectFor(head.name))
  return applyOptions(head, parameters)
}

/** Makes a signature whose parameters have what follows from its options. */
export function applyOptions(head: SignatureHead, declared: readonly Parameter[]): Signature {
  const { options } = head
  const parameters = declared.map((parameter) => ({
    ...parameter,
    checksNamed: options.check && !isReflectedClass(parameter),
    // Where unknown names are dropped, an object of them already has a meaning.
    takesObject: parameter.isObjectInSource ? options.unknown === 'error' : parameter.takesObject,
  }))
  const warned = options.unknown === 'warn' ? new Set<string>() : undefined
  return withParameters(copyWith(head, { warned }), parameters)
}
