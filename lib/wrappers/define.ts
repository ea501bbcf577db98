import { byLabel, valueOf } from '../binding/by-label.js'
import { refuse } from '../errors/kw-error.js'
import { printable } from '../errors/text.js'
import { resolveSignature } from '../signature/resolve.js'
import type { Parameter, Signature } from '../signature/signature.js'
import { nameOf } from '../support/functions.js'
import { defineHidden, isFunction } from '../support/objects.js'
import { toRuntimeType } from '../runtime-types/runtime-type.js'
import type { Define } from '../static-types/define.js'
import type { Specialiser } from './dispatch.js'
import { createWrapper } from './wrapper.js'

/** Builds `define` for one entry point. */
export const createDefine = (specialise: Specialiser): Define =>
  ((list: unknown, body: unknown, options?: unknown): unknown => {
    if (!Array.isArray(list) || !isFunction(body)) {
      refuse('declaration', 'define() takes a list and then a function.')
    }
    const fn = function (this: unknown, ...values: unknown[]): unknown {
      const of = (type: unknown, label?: string): unknown =>
        valueOf(pick(signature, type, label), values)
      return Reflect.apply(body, this, [byLabel(signature, values, ({ label }) => label), of])
    }
    defineHidden(fn, 'name', nameOf(body))
    const layers = { source: fn, hints: undefined, records: [] }
    const signature = resolveSignature(nameOf(body) || 'anonymous', layers, list, options)
    const target = { signature, fn, constructs: false, owner: undefined, key: undefined }
    return createWrapper(target, specialise)
  }) as Define

function pick(
  { name, parameters }: Signature,
  type: unknown,
  label: string | undefined,
): Parameter {
  const found = parameters.filter(
    (other) => other.type && other.type.declared === type && (label ?? other.label) === other.label,
  )
  if (found.length === 1) return found[0]!
  const parameter = toRuntimeType(type)?.name ?? 'that type'
  const fault = found.length
    ? 'several parameters. Add a label'
    : 'no parameter. Use a type and label from the list'
  return refuse(
    found.length ? 'ambiguous' : 'unknown',
    `In ${printable(name)}(), of(${printable(parameter)}) finds ${fault}.`,
    { parameter },
  )
}
