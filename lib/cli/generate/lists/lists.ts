import type { StoredEntry } from '../../../generated/format.js'
import { keysOf, takesObject } from '../../declarations/takes-object.js'
import type { Ts } from '../../project/compiler.js'
import { isRequired, type Overload, type Parameter } from '../read/overloads.js'

/** What the binder is told about one parameter. */
export interface Entry extends Pick<Parameter, 'label' | 'optional' | 'isRest'> {
  readonly takesObject: boolean
  readonly takesUndefined: boolean
}

export type List = readonly Entry[]

export const canBePlainObject = (checker: Ts.TypeChecker, type: Ts.Type): boolean =>
  keysOf(checker, type).length > 0

export const labelsOf = (parameters: readonly { label: string | undefined }[]): string[] =>
  parameters.flatMap(({ label }) => label ?? [])

/** The parameter on which the argument at `position` falls. */
export function parameterAt({ parameters }: Overload, position: number): Parameter | undefined {
  const last = parameters.at(-1)
  return parameters[position] ?? (last?.isRest ? last : undefined)
}

/**
 * The parameters that take a last plain object as their value. All overloads have a say, since the
 * binder cannot tell by types which one a call means.
 */
export function findObjectTakers(
  checker: Ts.TypeChecker,
  overloads: readonly Overload[],
): Set<Parameter> {
  const labels = labelsOf(overloads.flatMap(({ parameters }) => parameters))
  const longest = Math.max(...overloads.map(({ parameters }) => parameters.length))
  const takers = new Set<Parameter>()
  const refused = new Set<Parameter>()
  for (let position = 0; position < longest; position++) {
    const candidates = overloads
      .filter(({ fewest }) => fewest <= position + 1)
      .flatMap((overload) => parameterAt(overload, position) ?? [])
      .filter(({ valueType }) => canBePlainObject(checker, valueType))
    const types = candidates.map(({ valueType }) => valueType)
    const verdicts = takesObject(checker, types, labels) ? takers : refused
    for (const parameter of candidates) verdicts.add(parameter)
  }
  // A rest parameter stands at several positions.
  return new Set([...takers].filter((parameter) => !refused.has(parameter)))
}

function toList(checker: Ts.TypeChecker, { parameters }: Overload, takers: Set<Parameter>): List {
  return parameters.map((parameter) => {
    const { label, optional, isRest, type } = parameter
    const widest = checker.getBaseConstraintOfType(type) ?? type
    const takesUndefined =
      !isRequired(parameter) ||
      widest.isTypeParameter() ||
      checker.isTypeAssignableTo(checker.getUndefinedType(), widest)
    return { label, optional, isRest, takesObject: takers.has(parameter), takesUndefined }
  })
}

/** Whether `wide` binds every call that `narrow` does, and in the same way. */
const covers = (wide: List, narrow: List): boolean =>
  narrow.length <= wide.length &&
  wide.every((entry, at) => {
    const other = narrow[at]
    if (!other) return !isRequired(entry)
    const isSame = entry.label === other.label && entry.isRest === other.isRest
    return isSame && (entry.optional || !other.optional)
  })

const absorb = (wide: List, narrow: List): List =>
  wide.map((entry, at) => ({
    ...entry,
    takesObject: entry.takesObject || !!narrow[at]?.takesObject,
    takesUndefined: entry.takesUndefined || !!narrow[at]?.takesUndefined,
  }))

/** The fewest lists that bind the calls of all the overloads. */
export function listsOf(
  checker: Ts.TypeChecker,
  overloads: readonly Overload[],
  takers: Set<Parameter>,
): List[] {
  let lists: List[] = []
  for (const overload of overloads) {
    const list = toList(checker, overload, takers)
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

/** The lists as the generated file holds them. */
export const toStoredLists = (lists: readonly List[]): StoredEntry[][] =>
  lists.map((list) =>
    list.map(({ label: name, optional, isRest, takesObject, takesUndefined }) => {
      const label = `${isRest ? '...' : ''}${name ?? ''}${optional ? '?' : ''}`
      const refusesUndefined =
        !takesUndefined && !!name && lists.some((other) => !labelsOf(other).includes(name))
      const marks = {
        ...(takesObject && { takesObject }),
        ...(refusesUndefined && { refusesUndefined }),
      }
      return takesObject || refusesUndefined ? { label, ...marks } : label
    }),
  )
