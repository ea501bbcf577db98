import { printable, quote } from '../errors/safe-text.js'
import { isKey, isObject } from '../support/objects.js'
import { type Fault, MAX_WANTED_LENGTH } from './fault.js'

/** An issue of a Standard Schema, with the fields that zod, valibot and arktype add. */
export interface Issue {
  readonly path?: readonly unknown[] | undefined
  /** Why each member of a union failed: an issue in arktype, a list of them in zod. */
  readonly errors?: readonly (Issue | readonly Issue[])[]
  readonly unionErrors?: readonly Issue[]
  readonly issues?: readonly Issue[] | undefined
  readonly [field: string]: unknown
}

/**
 * The fields of an issue that come from the schema, each with the words that lead it. A `message` is
 * never read, since a validator's own often quotes the value.
 */
const LEADS = {
  origin: '',
  type: '',
  expected: '',
  format: '',
  validation: '',
  divisor: 'multiple of ',
  multipleOf: 'multiple of ',
  values: 'one of ',
  options: 'one of ',
  keys: 'without ',
  prefix: '',
  suffix: '',
  includes: '',
}

export function toFault(issue: Issue): Fault {
  const keys = Array.from(issue.path ?? [], (step) => (isObject(step) ? step.key : step))
  // The key of a `Map` may be any value.
  return { path: keys.filter(isKey), wanted: wantedBy(issue).slice(0, MAX_WANTED_LENGTH) }
}

function wantedBy(issue: Issue): string {
  const { code, description } = issue
  const members = issue.errors ?? issue.unionErrors
  if (members?.length) {
    const faults = members.map((member) => toFault([(member as Issue).issues ?? member].flat()[0]!))
    return faults
      .map(({ path, wanted }) => [...path.slice(-1).map(show), wanted].join(': '))
      .join(code === 'intersection' ? ', ' : ' or ')
  }
  // A user's own check may have put the value in any field. A description is the schema's.
  if (description || /custom|predicate|check|raw_/.test(String(code ?? issue.type))) {
    return String(description ?? 'custom check')
  }
  // For a missing key, valibot expects the key itself.
  if (!code && issue.received === 'undefined') return 'a value'
  const words = Object.entries(LEADS)
    .flatMap(([field, lead]) => (issue[field] == null ? [] : lead + show(issue[field])))
    .concat(issue.format === 'regex' ? show(issue.pattern) : [], boundOf(issue))
  return [...new Set(words)].join(', ')
}

/** A zod issue's limit, such as `length at least 8`. zod gives that of a date as a number. */
function boundOf({ minimum, maximum, inclusive, exact, origin, type }: Issue): string[] {
  const limit = minimum ?? maximum
  if (limit == null) return []
  const kind = origin ?? type
  const [closed, open] = limit === minimum ? ['at least', 'over'] : ['at most', 'under']
  const relation = exact ? 'exactly' : inclusive === false ? open : closed
  const measure = kind === 'string' || kind === 'array' ? 'length ' : ''
  return [
    `${measure}${relation} ${kind === 'date' ? new Date(limit as number).toJSON() : show(limit)}`,
  ]
}

function show(part: unknown): string {
  if (!isObject(part)) return printable(String(part))
  return Array.isArray(part)
    ? part.map((each) => (typeof each === 'string' ? quote(each) : show(each))).join(' | ')
    : Object.entries(part).flat().map(show).join(' ')
}
