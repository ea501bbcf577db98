import type { DeclaredParameter } from '../../declarations/declaration.js'
import type { Entry } from '../../declarations/entries.js'
import type { Subject } from '../../declarations/subject.js'
import { plural } from '../../project/progress.js'

/** The ways in which a list is wrong. It is right if it suits any overload. */
export function findDrift(
  entries: readonly Entry[],
  { overloads, candidates }: Subject,
): { faults: string[]; overload: number } {
  const results = overloads.map((parameters, overload) => ({
    faults: faultsOf(entries, parameters, candidates[overload]!),
    overload,
  }))
  const gap = (overload: number): number => Math.abs(overloads[overload]!.length - entries.length)
  return (
    results.sort(
      (a, b) => a.faults.length - b.faults.length || gap(a.overload) - gap(b.overload),
    )[0] ?? { faults: [], overload: 0 }
  )
}

function faultsOf(
  entries: readonly Entry[],
  parameters: readonly DeclaredParameter[],
  recorded: readonly Entry[],
): string[] {
  const faults = entries.flatMap((entry, index) => {
    const parameter = parameters[index]
    const title = entry.label === undefined ? `entry ${index + 1}` : JSON.stringify(entry.label)
    const home = parameters.findIndex(({ name }) => name !== undefined && name === entry.label)
    // A shared label stands at its own position too, and a decorator may rename on purpose.
    if (
      home >= 0 &&
      entries[home]?.label !== entry.label &&
      recorded[index]?.label !== entry.label
    ) {
      return `${title} is at position ${index + 1}, but the function has it at ${home + 1}`
    }
    if (!parameter || parameter.isRest) return []
    if (entry.prefix === '...') return `${title} is no rest parameter in the function`
    if (entry.fallback || recorded[index]?.fallback) return []
    if (entry.optional)
      return parameter.takesUndefined
        ? []
        : `${title} is marked optional, but the function requires it`
    const isStatedElsewhere =
      entry.prefix === '**' || (entry.optional === undefined && recorded[index]?.maker)
    return parameter.optional && !isStatedElsewhere
      ? `${title} is optional in the function, but is not marked`
      : []
  })
  const isTooLong = entries.length > parameters.length && !parameters.at(-1)?.isRest
  const isTooShort = parameters
    .slice(entries.length)
    .some(({ optional, isRest }) => !optional && !isRest)
  const lengths = `it has ${plural(entries.length, 'entry', 'entries')} for ${plural(parameters.length, 'parameter')}`
  return isTooLong || isTooShort ? [lengths, ...faults] : faults
}
