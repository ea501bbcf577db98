import { KwError, type Problem, type ProblemCode } from '../errors/kw-error.js'
import { itemise, notCalled, TOO_MANY_VALUES } from '../errors/refusals.js'
import { ownError } from '../errors/stack.js'
import { describeKind, printable, quote } from '../errors/safe-text.js'
import { identify, mention } from '../signature/parameter.js'
import {
  accepts,
  formatSignature,
  type Parameter,
  type Signature,
  takesName,
} from '../signature/signature.js'
import { nameOf } from '../support/functions.js'
import { brandOf } from '../support/tags.js'
import { describeFaults, type Fault } from '../runtime-types/fault.js'
import { isBrand } from '../runtime-types/runtime-type.js'
import { type Binding, FILLED } from './binding.js'
import type { Finding } from './finding.js'
import { explainUnknownName } from './suggest.js'

export function toError(binding: Binding): KwError {
  const { signature, findings = [] } = binding
  const problems = findings.map((finding) => explain(signature, finding))
  const has = (...kinds: Finding[0][]): boolean => findings.some(([kind]) => kinds.includes(kind))
  const isStranger = findings.some(
    ([kind], at) => kind === 'unknown-name' && !problems[at]!.suggestion,
  )
  const isValue = has('unknown-name') && couldBeValue(binding)
  // A compiler can have renamed only a parameter that the call did not reach.
  const hasUnreached = has('missing') || binding.states.some((state) => state !== FILLED)
  return composeError(binding, problems, signature, [
    isValue &&
      'A last plain object holds the names. To pass it as a value, name it or put {} after it.',
    isValue &&
      canMark(binding) &&
      'If it is an options object, list its parameter as param(label, { takesObject: true }).',
    (has('unknown-name', 'missing', 'surplus') && signature.caveat) ||
      (isStranger && hasUnreached && signature.renameCaveat),
  ])
}

/** The error that lists a binding's problems, then the signature `shown` and any notes. */
export function composeError(
  { problemCount }: Binding,
  problems: readonly Problem[],
  shown: Signature,
  notes: readonly unknown[] = [],
): KwError {
  const omitted = problemCount - problems.length
  const lines = [
    notCalled(shown.name) + itemise(problems),
    omitted && `- and ${omitted} more problems.`,
    `Signature: ${formatSignature(shown)}`,
    ...notes,
  ]
  return ownError(new KwError(lines.filter(Boolean).join('\n  '), problems, omitted))
}

/** A type that finds its fault inside the object does take objects, though not this one. */
const couldBeValue = ({ names: object, openForNames: open = [] }: Binding): boolean =>
  open.some(
    (parameter) =>
      accepts(parameter, object, true) || parameter.type!.faults(object)[0]?.path.length,
  )

/**
 * Whether `takesObject` would make the last object a value: not if a key of it is a name. A generated
 * wrapper, which never routes, has no list to edit.
 */
const canMark = ({ signature, names }: Binding): boolean =>
  signature.options.route && !Object.keys(names!).some((key) => signature.names.has(key))

export const problem = (code: ProblemCode, parameter: Parameter, text: string): Problem => ({
  code,
  ...identify(parameter),
  message: `${mention(parameter)} ${text}`,
})

/** The problem of a value that its type has refused. `item` is its place among rest values. */
export function explainFaults(
  parameter: Parameter,
  value: unknown,
  item: number | undefined,
  faults: readonly Fault[],
): Problem {
  const name = parameter.type?.name
  const got = describeKind(value)
  const ofValue = faults.length
    ? faults
    : [{ path: [], wanted: `${printable(name ?? '')}, not ${got}` }]
  const placed =
    item === undefined
      ? faults
      : ofValue.map(({ path, wanted }) => ({ path: [item, ...path], wanted }))
  const text =
    name === undefined
      ? `got ${got}. Pass its .value.`
      : describeFaults(name, got, placed, parameter.label)
  return { ...problem('type', parameter, text), path: placed[0]?.path ?? [] }
}

export function explain(signature: Signature, [kind, subject, detail, item]: Finding): Problem {
  switch (kind) {
    case 'unknown-name':
      return explainUnknownName(signature.names.keys(), subject)
    case 'unknown-brand': {
      const parameter = nameOf(brandOf(subject))
      const hasNamesake = signature.parameters.some(({ type }) => type?.name === parameter)
      const fix = hasNamesake
        ? 'Each brand() call is a new brand: share one.'
        : 'Remove it, or pass its .value.'
      return {
        code: 'unknown',
        parameter,
        message: `no parameter takes this brand ${quote(parameter)}. ${fix}`,
      }
    }
    case 'missing': {
      const mark =
        signature.caveat !== undefined && subject.label
          ? ` If it is optional, list it as ${quote(subject.label + '?')}.`
          : ''
      return problem(kind, subject, `is missing. Pass it ${waysToPass(subject)}.${mark}`)
    }
    case 'duplicate':
      return problem(kind, subject, 'is given twice. Pass it once.')
    case 'positional-only':
      return problem(kind, subject, 'is positional-only. Pass it by position, without its name.')
    case 'order':
      return problem(kind, subject, `is out of order. Pass it before ${mention(detail)}.`)
    case 'not-array':
      return {
        ...problem('type', subject, `got ${describeKind(detail)}. Pass an array.`),
        path: [],
      }
    case 'type':
      return explainFaults(
        subject,
        detail,
        item,
        brandOf(detail) ? [] : subject.type!.faults(detail),
      )
    case 'ambiguous':
      return {
        code: kind,
        ...identify(subject[0]!),
        message: `${describeKind(detail)} fits ${subject.map(mention).join(' and ')}. Pass it by name or in order.`,
      }
    case 'surplus':
      return {
        code: kind,
        message: `no position is left for ${describeKind(subject)}. Remove it, or pass it by name.`,
      }
    case 'limit':
      return { code: kind, message: TOO_MANY_VALUES }
  }
}

const waysToPass = (parameter: Parameter): string =>
  [
    parameter.label !== undefined && takesName(parameter) && 'by name',
    isBrand(parameter.type?.declared) && `as ${printable(parameter.type!.name)}(…)`,
    parameter.takesBare && 'by position',
  ]
    .filter(Boolean)
    .join(' or ')
