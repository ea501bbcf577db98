// Words a refusal for a caller who sends data. It can add, change and remove values, and no more.
import { composeError, explain, explainFaults, problem } from '../../binding/explain.js'
import type { Finding } from '../../binding/finding.js'
import type { KwError, Problem } from '../../errors/kw-error.js'
import { MAX_VALUES } from '../../errors/refusals.js'
import { describeKind, printable } from '../../errors/safe-text.js'
import { adviseOn } from '../../runtime-types/fault.js'
import { isNamed, type Parameter, type Signature } from '../../signature/signature.js'
import { Refusal } from '../decoding/refusal.js'
import type { DataBinding } from './data-binding.js'
import { decoderOf } from './parameter-decoder.js'

export const problemsOfData = (binding: DataBinding): Problem[] =>
  (binding.findings ?? []).map((finding) => explainToSender(binding, finding))

export const toDataError = (binding: DataBinding): KwError =>
  composeError(binding, problemsOfData(binding), shownTo(binding))

/** The signature as far as this form of input can fill it. */
function shownTo({ signature, isPositional }: DataBinding): Signature {
  const reached = isPositional
    ? signature.positions
    : signature.parameters.filter((each) => isNamed(each) || each === signature.keywords)
  const parameters = reached.map((each): Parameter => {
    const hasMarker = each.kind === 'positional-only' || each.kind === 'keyword-only'
    return hasMarker ? { ...each, kind: 'either' } : each
  })
  return { ...signature, parameters }
}

function explainToSender(binding: DataBinding, finding: Finding): Problem {
  const [kind, subject, detail, item] = finding
  switch (kind) {
    case 'type': {
      const [, , refusal] =
        binding.refusals.find(
          ([parameter, value]) => parameter === subject && Object.is(value, detail),
        ) ?? []
      return explainFaults(subject, detail, item, refusal?.faults() ?? [])
    }
    case 'missing':
      return problem(kind, subject, `is missing. ${howToSupply(binding, subject)}`)
    case 'positional-only':
      return problem(kind, subject, 'cannot be set by name. Remove it.')
    case 'surplus': {
      const { positions, names } = binding.signature
      const fix = !positions.length && names.size ? 'Send an object of names' : 'Remove it'
      return { code: kind, message: `the array has ${describeKind(subject)} too many. ${fix}.` }
    }
    case 'ambiguous': {
      const fits = subject.map(({ type }) => printable(type!.name)).join(' and ')
      const text = `has ${describeKind(detail)} that fits ${fits}. Give its items in order.`
      return problem(kind, subject[0]!, text)
    }
    case 'limit':
      return { code: kind, message: `there are over ${MAX_VALUES} values or names. Send fewer.` }
    default:
      return explain(binding.signature, finding)
  }
}

function howToSupply({ isPositional, from }: DataBinding, parameter: Parameter): string {
  const { type, takesBare } = parameter
  if (isPositional ? !takesBare : !isNamed(parameter)) {
    if (!takesBare && !isNamed(parameter)) return 'No data can set it.'
    return `Send the input as ${isPositional ? 'an object of names' : 'an array'}.`
  }
  if (!type) return 'Add it.'
  // What a type says of no value at all is what it wants, such as the members of an enum.
  const answer = decoderOf(parameter, from)(undefined)
  const faults = answer instanceof Refusal ? answer.faults() : []
  return adviseOn(
    type.name,
    faults.filter(({ path, wanted }) => !path.length && wanted !== 'a value'),
  )
}
