import { byLabel, groupBy, valueOf } from '../binding/by-label.js'
import { refuse } from '../errors/kw-error.js'
import { onBehalfOf } from '../errors/stack.js'
import { printable } from '../errors/safe-text.js'
import type { Definition } from '../fast/compile-define.js'
import type { Specialiser } from '../fast/route.js'
import { toRuntimeType } from '../runtime-types/runtime-type.js'
import { resolveSignature } from '../signature/resolve.js'
import type { Parameter, Signature } from '../signature/signature.js'
import type { Define } from '../static-types/define.js'
import { nameOf } from '../support/functions.js'
import { type AnyFunction, defineHidden, isFunction } from '../support/objects.js'
import { countRequired, createWrapper } from './wrapper.js'

/** Builds `define` for one entry point. */
export function createDefine(
  specialise: Specialiser,
  compile?: (definition: Definition) => AnyFunction | undefined,
): Define {
  const define = (list: unknown, body: unknown, options?: unknown): unknown =>
    onBehalfOf(define, () => {
      if (!Array.isArray(list) || !isFunction(body)) {
        refuse('declaration', 'define() takes a list and then a function.')
      }
      const definition = toDefinition(list, body, options)
      const { signature, fn } = definition
      const compileFn = (): AnyFunction | undefined => compile?.(definition)
      const target = {
        signature,
        fn,
        constructs: false,
        owner: undefined,
        key: undefined,
        compileFn,
      }
      return createWrapper(target, specialise)
    })
  return define as Define
}

function toDefinition(list: unknown[], body: AnyFunction, options: unknown): Definition {
  const createOf = (values: readonly unknown[]): AnyFunction => {
    const of = (type: unknown, label?: unknown): unknown =>
      onBehalfOf(of, () => valueOf(pick(signature, type, label), values))
    return of
  }
  const fn = function (this: unknown, ...values: unknown[]): unknown {
    return Reflect.apply(body, this, [byLabel(groups, values), createOf(values)])
  }
  const layers = { source: fn, hints: undefined, records: [] }
  const signature = resolveSignature(nameOf(body) || 'anonymous', layers, list, options)
  const groups = groupBy(signature, ({ label }) => label)
  defineHidden(fn, 'name', nameOf(body))
  defineHidden(fn, 'length', countRequired(signature))
  return { signature, groups, body, fn, createOf }
}

function pick({ name, parameters }: Signature, type: unknown, label: unknown): Parameter {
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
