import { refuse } from '../errors/kw-error.js'
import { onBehalfOf } from '../errors/stack.js'
import { splitLabel } from '../signature/list/label.js'
import type { StoredLists } from '../signature/stored-entry.js'
import { formatSignature, type Outline } from '../signature/signature.js'
import { defineHidden, type Dictionary } from '../support/objects.js'
import type { Callable } from '../static-types/callable.js'
import type { ParameterInfo, SignatureInfo } from '../static-types/signature.js'
import { readSubject, toTarget } from './subject.js'
import { namedSourceOf } from '../targets/named-source.js'
import { choiceOf } from '../targets/target.js'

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
  const value = key === undefined ? subject : (subject as Dictionary)?.[key]
  const named = namedSourceOf(value)
  const targets = named ? named.expand?.() : choiceOf(value)?.targets
  const [signature = toTarget(readSubject(subject, key)).signature, other] =
    targets?.map(({ signature }) => signature) ?? (named ? outlinesOf(named.stored) : [])
  if (other) refuse('declaration', 'An overload has several signatures. Pass one of its wrappers.')
  const parameters = signature.parameters.map(({ label, kind, optional, type }) =>
    Object.freeze({ label, kind, optional, type: type?.declared } as ParameterInfo),
  )
  const info = { name: signature.name, parameters: Object.freeze(parameters) }
  return Object.freeze(
    defineHidden(info, 'toString', () => formatSignature(signature)),
  ) as SignatureInfo
}

/** A wrapper that takes only names has no signatures, and making them would add to every bundle. */
const outlinesOf = ({ name, lists }: StoredLists): Outline[] =>
  lists.map((list) => ({
    name,
    parameters: list.map((entry) => {
      const {
        prefix,
        name: label,
        isOptional,
      } = splitLabel(typeof entry === 'string' ? entry : entry.label)
      return {
        label,
        kind: prefix ? 'rest' : 'keyword-only',
        optional: isOptional || !!prefix,
        type: undefined,
      }
    }),
  }))
