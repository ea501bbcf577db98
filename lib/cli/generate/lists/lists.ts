import type { MarkedEntry } from '../../../signature/stored-entry.js'
import { areSame } from '../../../support/objects.js'
import { membersOf } from '../../declarations/declaration.js'
import { keysOf } from '../../declarations/takes-object.js'
import { ts, type Ts } from '../../project/compiler.js'
import { arrayOf, isRequired, type Parameter } from '../read/parameters.js'

/** What the binder is told about one parameter. */
export interface Entry extends Pick<Parameter, 'label' | 'optional' | 'isRest'> {
  readonly takesObject: boolean
  readonly takesUndefined: boolean
  readonly takesArray: boolean
  /** Under `--checked`: its further properties as code, such as `type: $t.string`. */
  readonly fields: readonly string[]
}

export type List = readonly Entry[]

export const canBePlainObject = (checker: Ts.TypeChecker, type: Ts.Type): boolean =>
  keysOf(checker, type).length > 0

export const labelsOf = (parameters: readonly { label: string | undefined }[]): string[] =>
  parameters.flatMap(({ label }) => label ?? [])

export function toEntry(checker: Ts.TypeChecker, parameter: Parameter): Entry {
  const { label, optional, isRest, type } = parameter
  const widest = checker.getBaseConstraintOfType(type) ?? type
  const takesUndefined =
    !isRequired(parameter) ||
    widest.isTypeParameter() ||
    checker.isTypeAssignableTo(checker.getUndefinedType(), widest)
  const takesArray = isRest || membersOf(widest).some((member) => canBeArray(checker, member))
  return { label, optional, isRest, takesObject: false, takesUndefined, takesArray, fields: [] }
}

function canBeArray(checker: Ts.TypeChecker, type: Ts.Type): boolean {
  const { Instantiable, StringLike } = ts.TypeFlags
  if (type.flags & StringLike) return false
  if (type.flags & Instantiable || checker.isArrayLikeType(type)) return true
  return checker.isTypeAssignableTo(arrayOf(checker, checker.getAnyType()), type)
}

/** Whether `wide` binds every call that `narrow` does, and in the same way. */
const covers = (wide: List, narrow: List): boolean =>
  narrow.length <= wide.length &&
  wide.every((entry, at) => {
    const other = narrow[at]
    if (!other) return !isRequired(entry)
    const isSame =
      entry.label === other.label &&
      entry.isRest === other.isRest &&
      areSame(entry.fields, other.fields)
    return isSame && (entry.optional || !other.optional)
  })

const absorb = (wide: List, narrow: List): List =>
  wide.map((entry, at) => ({
    ...entry,
    takesObject: entry.takesObject || !!narrow[at]?.takesObject,
    takesUndefined: entry.takesUndefined || !!narrow[at]?.takesUndefined,
    takesArray: entry.takesArray || !!narrow[at]?.takesArray,
  }))

/** The fewest lists that bind the calls of all the overloads. */
export function mergeLists(all: readonly List[]): List[] {
  let lists: List[] = []
  for (const list of all) {
    const wider = lists.findIndex((other) => covers(other, list))
    if (wider >= 0) {
      lists[wider] = absorb(lists[wider]!, list)
    } else {
      const covered = lists.filter((other) => covers(list, other))
      lists = [...lists.filter((other) => !covered.includes(other)), covered.reduce(absorb, list)]
    }
  }
  return lists
}

/** Whether some names fit both `open` and what `list` has after the positions. */
export function canShareCall(open: List, list: List, positions: number): boolean {
  const hasRoom = list.length >= positions || !!list.at(-1)?.isRest
  const supplies = (some: List, others: List): boolean =>
    others.filter(isRequired).every(({ label }) => labelsOf(some).includes(label!))
  return hasRoom && supplies(open, list.slice(positions)) && supplies(list.slice(positions), open)
}

/** An entry as the run time reads it, with the marks that tell its list from the other `lists`. */
export function toMarkedEntry(list: List, at: number, lists: readonly List[]): MarkedEntry {
  const { label: name, optional, isRest, takesObject, takesUndefined, takesArray } = list[at]!
  function hasRivalRest(other: List): boolean {
    const positions = Math.min(
      at,
      other.findIndex((each) => each.isRest && each.label === name),
    )
    return positions >= 0 && canShareCall(list.slice(positions), other, positions)
  }
  const refusesUndefined =
    !takesUndefined && !!name && lists.some((other) => !labelsOf(other).includes(name))
  const refusesArray = !takesArray && !!name && lists.some(hasRivalRest)
  return {
    label: `${isRest ? '...' : ''}${name ?? ''}${optional ? '?' : ''}`,
    ...(takesObject && { takesObject }),
    ...(refusesUndefined && { refusesUndefined }),
    ...(refusesArray && { refusesArray }),
  }
}
