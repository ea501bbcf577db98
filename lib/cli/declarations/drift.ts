import { plural } from '../project/progress.js'
import type { DeclaredParameter } from './declaration.js'
import type { Entry } from './entries.js'
import type { History } from './member.js'

/** The function that a list should describe. */
export interface Target {
  readonly parameters: readonly DeclaredParameter[]
  /** The entries that the declaration and the layers below the list give. */
  readonly recorded: readonly Entry[]
  readonly history: History | undefined
}

export const titleOf = ({ label }: Entry, index: number): string =>
  label === undefined ? `entry ${index + 1}` : JSON.stringify(label)

/** The parameters that sync last saw, if the list still has as many entries as it had then. */
export const formerParameters = (
  entries: readonly Entry[],
  { history }: Target,
): readonly Entry[] | undefined =>
  history?.listed === entries.length ? history.parameters : undefined

/** The ways in which a list is wrong. */
export function faultsOf(entries: readonly Entry[], target: Target): string[] {
  const { parameters, recorded } = target
  const faults = entries.flatMap((entry, index) => {
    const title = titleOf(entry, index)
    const home = parameters.findIndex(({ name }) => name !== undefined && name === entry.label)
    // A shared label stands at its own position too, and a decorator may rename on purpose.
    if (
      home >= 0 &&
      entries[home]?.label !== entry.label &&
      recorded[index]?.label !== entry.label
    ) {
      return `${title} is at position ${index + 1}, but the function has it at ${home + 1}`
    }
    const marked = withMarksFor(entry, index, target)
    if (marked === entry) return []
    if (entry.prefix === '...') return `${title} is no rest parameter in the function`
    return entry.optional
      ? `${title} is marked optional, but the function requires it`
      : `${title} is optional in the function, but is not marked`
  })
  const isTooLong = entries.length > parameters.length && !parameters.at(-1)?.isRest
  const isTooShort = parameters
    .slice(entries.length)
    .some(({ optional, isRest }) => !optional && !isRest)
  const lengths = `it has ${plural(entries.length, 'entry', 'entries')} for ${plural(parameters.length, 'parameter')}`
  if (isTooLong || isTooShort) return [lengths, ...faults]
  return isOutgrown(entries, target)
    ? ['its parameters have changed since the last sync', ...faults]
    : faults
}

/** The entry with the marks of the parameter at `index`. If it has them, it is returned as it is. */
export function withMarksFor(entry: Entry, index: number, target: Target): Entry {
  const [parameter, recorded] = [target.parameters[index], target.recorded[index]]
  if (!parameter || parameter.isRest) return entry
  if (entry.prefix === '...') return { ...entry, prefix: '', optional: parameter.optional }
  if (entry.fallback || recorded?.fallback) return entry
  if (entry.optional) {
    // A list may call `data: unknown` optional, unless that was `data?: unknown` until now.
    const wasOptional = target.history?.parameters.some(
      ({ label, optional }) => optional && label === parameter.name,
    )
    const mayBeOptional = parameter.optional || (parameter.takesUndefined && !wasOptional)
    return mayBeOptional ? entry : { ...entry, optional: false }
  }
  const isStatedElsewhere =
    entry.prefix === '**' || (entry.optional === undefined && recorded?.maker)
  return parameter.optional && !isStatedElsewhere ? { ...entry, optional: true } : entry
}

/**
 * A list may stop before optional parameters, so its length alone does not show that one was added
 * or removed. The class's member does.
 */
function isOutgrown(entries: readonly Entry[], target: Target): boolean {
  const former = formerParameters(entries, target)?.map(({ label }) => label)
  const names = target.parameters.map(({ name }) => name)
  if (!former || former.length === names.length) return false
  const hasNewNext = names.length > entries.length && !former.includes(names[entries.length])
  return hasNewNext || entries.some(({ label }, at) => ![former[at], label].includes(names[at]))
}
