import { membersOf } from '../../declarations/declaration.js'
import { labelsOf } from '../lists/lists.js'
import { isRequired } from '../read/parameters.js'
import { type Context, type Form, type Prefix, writeForm } from '../write/signature.js'
import { namedForms } from './named-forms.js'
import { positionalForms } from './positional-forms.js'

/**
 * Writes the forms of all overloads. Positions come before names, since a names object would take a
 * callback or an `any` and spoil its types. And the compiler reports the last form that it tried.
 */
export function writeSignatures(contexts: readonly Context[], prefix: Prefix): string[] {
  const [first] = contexts
  if (!first) return []
  const write = (formsOf: (context: Context) => Form[]): string[] =>
    contexts.flatMap((context) =>
      formsOf(context).map((form) => writeForm(context.types, form, prefix)),
    )
  const leading = leadingForms(contexts)
  const signatures = new Set([
    ...leading.map((form) => writeForm(first.types, form, prefix)),
    ...write(positionalForms),
    ...write(namedForms),
  ])
  // Otherwise a misspelt name would be reported against the positions.
  if (leading[0] && contexts.length === 1 && first.overload.fewest === 1) {
    return [...signatures, writeForm(first.types, { ...leading[0], doc: '' }, prefix)]
  }
  return [...signatures]
}

/**
 * An editor completes an unfinished generic call from the first form that is long enough. So forms
 * with names go first where that is safe: those that no call by position is short enough to meet,
 * and that of names alone.
 */
function leadingForms(contexts: readonly Context[]): Form[] {
  const first = contexts[0]!
  const isGeneric = contexts.some(({ types }) => types.typeParameters.length)
  if (!isGeneric || first.types.guard || contexts.some(passesForNames(first))) return []
  const fewest = Math.min(...contexts.map(({ overload }) => overload.fewest))
  return namedForms(first)
    .filter(({ positions }) => !positions.length || positions.length + 1 < fewest)
    .reverse()
}

/** Whether an overload's first argument may have all the names that `first` requires. */
const passesForNames =
  (first: Context) =>
  ({ subject: { checker }, overload }: Context): boolean => {
    const names = labelsOf(first.overload.parameters.filter(isRequired))
    const type = overload.parameters[0]?.valueType ?? checker.getNeverType()
    return membersOf(type).some((member) =>
      names.every((name) => checker.getApparentType(member).getProperty(name)),
    )
  }
