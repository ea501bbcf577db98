import { refuse } from '../errors/kw-error.js'
import { onBehalfOf } from '../errors/stack.js'
import { formatSignature } from '../signature/signature.js'
import { defineHidden } from '../support/objects.js'
import type { Callable } from '../static-types/callable.js'
import type { ParameterInfo, SignatureInfo } from '../static-types/signature.js'
import { readSubject, toTarget } from './subject.js'
import { targetsOf } from '../targets/named-source.js'

/**
 * Describes the parameters of a function, a class or a wrapper, as `kw` sees them.
 *
 * @example
 * String(signatureOf(function pad(text: string, width = 8) {})) // => 'pad(text, width?)'
 */
export function signatureOf(subject: Callable): SignatureInfo
/**
 * Describes the parameters of a method, as `kw` sees them.
 *
 * @example
 * signatureOf({ send(to: string) {} }, 'send').parameters[0]?.label // => 'to'
 */
export function signatureOf<Owner extends object>(object: Owner, key: keyof Owner): SignatureInfo
export function signatureOf(subject: object, key?: PropertyKey): SignatureInfo {
  return onBehalfOf(signatureOf, () => describe(subject, key))
}

function describe(subject: object, key: PropertyKey | undefined): SignatureInfo {
  const known = targetsOf(
    key === undefined ? subject : (subject as Record<PropertyKey, unknown>)?.[key],
  )
  if (known && known.length > 1) {
    refuse('declaration', 'An overload has several signatures. Pass one of its wrappers.')
  }
  const { signature } = known?.[0] ?? toTarget(readSubject(subject, key))
  const parameters = signature.parameters.map(({ label, kind, optional, type }) =>
    Object.freeze({ label, kind, optional, type: type?.declared } as ParameterInfo),
  )
  const info = { name: signature.name, parameters: Object.freeze(parameters) }
  return Object.freeze(
    defineHidden(info, 'toString', () => formatSignature(signature)),
  ) as SignatureInfo
}
