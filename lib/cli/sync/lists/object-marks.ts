import type { DeclaredParameter } from '../../declarations/declaration.js'
import { aliasesOf, type Entry } from '../../declarations/entries.js'
import { plainObjectsIn } from '../../declarations/takes-object.js'
import type { Ts } from '../../project/compiler.js'
import { takesObjectUnlisted } from '../../implementation/parameters.js'
import type { Wrapped } from '../doubts/against-code.js'

export interface Marked {
  readonly entries: readonly Entry[]
  /** Why neither choice is safe for one of them. */
  readonly doubt: string | undefined
}

/** Adds `takesObject` to the entries of one overload, judged by its types in all of `overloads`. */
export function markEntries(
  checker: Ts.TypeChecker,
  { code }: Wrapped,
  given: readonly Entry[],
  overloads: readonly (readonly DeclaredParameter[])[],
): Marked {
  const labels = given.flatMap((entry) => [entry.label ?? [], aliasesOf(checker, entry)].flat())
  let doubt: string | undefined
  const entries = given.map((entry, index) => {
    if (entry.takesObject !== undefined || !mayBeTakenForNames(given, index)) return entry
    const parameters = overloads.map((each) => each[index]!)
    const types = parameters.map(({ type }) => type)
    const objects = plainObjectsIn(checker, types, labels)
    // A list turns off what the source marks, so the list has to say it again.
    const isMarkedToday = !entry.fallback && code.some((each) => takesObjectUnlisted(each, index))
    if (isMarkedToday && objects === 'data' && parameters.some(({ isAnnotated }) => isAnnotated)) {
      const title = entry.label ? JSON.stringify(entry.label) : `parameter ${index + 1}`
      doubt ??= `${title} takes an object by position, but its type allows keys that would be read as names`
    }
    return isMarkedToday || objects === 'options' ? { ...entry, takesObject: true } : entry
  })
  return { entries, doubt }
}

/** Whether a last object at this position is read as the names, and nothing collects its keys. */
function mayBeTakenForNames(entries: readonly Entry[], index: number): boolean {
  const slash = entries.findIndex(({ after }) => after === '/')
  const star = entries.findIndex(({ before }) => before === '*')
  const isPositionalOnly = ({ label }: Entry, at: number): boolean => !label || at <= slash
  const lastAlwaysValue = entries.findLastIndex(
    (entry, at) => isPositionalOnly(entry, at) && !entry.optional && !entry.prefix && !entry.type,
  )
  return (
    index > lastAlwaysValue &&
    (star < 0 || index < star) &&
    !entries.every(isPositionalOnly) &&
    !entries.some(({ prefix }) => prefix === '**')
  )
}
