import type { Groups } from '../binding/by-label.js'
import type { Parameter, Signature } from '../signature/signature.js'
import type { AnyFunction } from '../support/objects.js'
import { compile, type Refer } from './compile.js'
import { literal } from './run-code.js'

/** A function that `define` has written. */
export interface Definition {
  readonly signature: Signature
  readonly groups: Groups
  readonly body: AnyFunction
  /** Takes the values by position, and calls the body with them by label. */
  readonly fn: AnyFunction
  /** Makes the body's second argument. */
  readonly createOf: (values: readonly unknown[]) => AnyFunction
}

const variableOf = ({ index }: Parameter): string => `value${index}`

/** Compiles a twin of a definition's `fn`, with its labels and types written out. */
export function compileDefinition(definition: Definition): AnyFunction | undefined {
  const { signature, groups, body, createOf } = definition
  // Assigning to such a label would reach what `Object.prototype` has under it.
  if (groups.some(([label]) => label in Object.prototype)) return undefined
  const values = signature.parameters
    .map((parameter) => (parameter === signature.rest ? '...' : '') + variableOf(parameter))
    .join(', ')
  return compile({ body, createOf, call: Function.call }, (refer) => [
    `'use strict'`,
    `return function (${values}) {`,
    '  const named = {}',
    ...groups.map(([label, group]) => `  ${writeMember(label, group)}`),
    '  const of = (type, label) => {',
    ...signature.parameters.flatMap((parameter) => writePick(parameter, signature, refer)),
    `    return createOf([${values}])(type, label)`,
    '  }',
    '  return call.call(body, this, named, of)',
    '}',
  ])
}

function writeMember(label: string, group: readonly Parameter[]): string {
  const member = `named[${literal(label)}]`
  if (group.length > 1) return `${member} = [${group.map(variableOf).join(', ')}]`
  const value = variableOf(group[0]!)
  return `${group[0]!.optional ? `if (${value} !== undefined) ` : ''}${member} = ${value}`
}

/** Only a type that one parameter has is answered here. A rest parameter's array needs a copy. */
function writePick(parameter: Parameter, { parameters, rest }: Signature, refer: Refer): string[] {
  const declared = parameter.type?.declared
  const isOnly = parameters.filter(({ type }) => type?.declared === declared).length === 1
  if (!declared || !isOnly || parameter === rest) return []
  const isAsked = `type === ${refer(declared)} && label === undefined`
  return [`    if (${isAsked}) return ${variableOf(parameter)}`]
}
