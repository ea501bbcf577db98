import { KwError, type Problem, type ProblemCode } from '../errors/kw-error.js'
import { ownError } from '../errors/stack.js'
import { describeKind, printable, quote } from '../errors/text.js'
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
import { pathToFault } from '../runtime-types/path.js'
import { isBrand } from '../runtime-types/runtime-type.js'
import { type Binding, MAX_VALUES } from './binding.js'
import type { Finding } from './finding.js'
import { explainUnknownName } from './suggest.js'

export function toError(binding: Binding): KwError {
  const { signature, findings = [], problemCount } = binding
  const problems = findings.map((finding) => explain(signature, finding))
  const omitted = problemCount - problems.length
  const has = (...kinds: Finding[0][]): boolean => findings.some(([kind]) => kinds.includes(kind))
  const lines = [
    `${printable(signature.name)}() was not called:`,
    ...problems.map(({ message }) => `- ${message}`),
    omitted && `- and ${omitted} more problems.`,
    `Signature: ${formatSignature(signature)}`,
    has('unknown-name') &&
      couldBeValue(binding) &&
      'A last plain object holds the names. To pass it as a value, name it or put {} after it.',
    has('unknown-name', 'missing', 'surplus') && signature.caveat,
  ]
  return ownError(new KwError(lines.filter(Boolean).join('\n  '), problems, omitted))
}

/** A type that finds its fault inside the object does take objects, though not this one. */
const couldBeValue = ({ names: object, openForNames: open = [] }: Binding): boolean =>
  open.some(
    (parameter) => accepts(parameter, object, true) || pathToFault(parameter.type!, object).length,
  )

const problem = (code: ProblemCode, parameter: Parameter, text: string): Problem => ({
  code,
  ...identify(parameter),
  message: `${mention(parameter)} ${text}`,
})

function explain(signature: Signature, [kind, subject, detail, item]: Finding): Problem {
  switch (kind) {
    case 'unknown-name':
      return explainUnknownName(signature, subject)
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
        signature.caveat && subject.label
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
    case 'type': {
      const { type } = subject
      const path = [
        ...(item === undefined ? [] : [item]),
        ...(type && !brandOf(detail) ? pathToFault(type, detail) : []),
      ]
      const fault = path.length
        ? `is wrong at ${quote(path.map(String).join('.'))}`
        : `got ${describeKind(detail)}`
      const fix = type ? `a valid ${printable(type.name)}` : 'its .value'
      return { ...problem(kind, subject, `${fault}. Pass ${fix}.`), path }
    }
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
      return {
        code: kind,
        message: `there are over ${MAX_VALUES} values or names. Pass them as one value.`,
      }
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
