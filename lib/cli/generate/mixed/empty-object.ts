import { membersOf } from '../../declarations/declaration.js'
import { ts, type Ts } from '../../project/compiler.js'
import { canBePlainObject } from '../lists/lists.js'
import type { Overload } from '../read/overloads.js'
import { isAlwaysValue, isRequired, type Parameter } from '../read/parameters.js'
import type { Context } from '../write/signature.js'
import { parameterAt } from './object-takers.js'

// A last `{}` is "no names", which ends a call whose last value is data. It could be a value too.

/** The parameters on which a last argument at `position` could fall, and be taken for the names. */
const exposedAt = ({ subject, overloads, takers }: Context, position: number): Parameter[] =>
  overloads
    .filter(({ fewest }) => fewest <= position + 1)
    .flatMap((overload) => parameterAt(overload, position) ?? [])
    .filter((each) => canBePlainObject(subject.checker, each.valueType))
    .filter((each) => !takers.has(each) && !isAlwaysValue(each))

/** Whether a last `{}` could be meant as the next position's value, and follows nothing that needs it. */
export function isEmptyObjectMistakable(context: Context, count: number): boolean {
  const previous = context.overload.parameters[count - 1]
  if (previous && canBePlainObject(context.subject.checker, previous.valueType)) return false
  return exposedAt(context, count).length > 0
}

/** Whether `{}` is a value of this parameter. That of a rest parameter always ends the call. */
export function takesEmptyObject(checker: Ts.TypeChecker, { isRest, type }: Parameter): boolean {
  const isEmptyEnough = (member: Ts.Type): boolean =>
    canBePlainObject(checker, member) &&
    member.getProperties().every(({ flags }) => flags & ts.SymbolFlags.Optional)
  return !isRest && membersOf(checker.getBaseConstraintOfType(type) ?? type).some(isEmptyEnough)
}

/** Whether a shorter call is complete here, so that `{}` would bind as no names. */
const canEndAt = (overloads: readonly Overload[], position: number): boolean =>
  overloads.some(({ fewest }) => fewest <= position)

/** Whether a last `{}` after `count` positions is always the value, as in `mergeRight(a, {})`. */
export function isEmptyObjectValue(context: Context, count: number): boolean {
  const { subject, overloads } = context
  const takers = exposedAt(context, count).filter((each) => takesEmptyObject(subject.checker, each))
  const followsData = overloads.some(({ parameters }) => {
    const previous = parameters[count - 1]
    return previous && canBePlainObject(subject.checker, previous.valueType)
  })
  return followsData && canEndAt(overloads, count) && takers.some(isRequired)
}

function endingPositions([first]: readonly Context[]): number[] {
  const positions = first!.overloads.flatMap(({ parameters }) => [...parameters.keys()])
  return [...new Set(positions)].filter((position) => canEndAt(first!.overloads, position))
}

/** The positions at which a last `{}` is refused. */
export const findEmptyTraps = (contexts: readonly Context[]): number[] =>
  endingPositions(contexts).filter((position) =>
    contexts.every((context) => isEmptyObjectMistakable(context, position)),
  )

/** The other positions at which an overload takes `{}`. Data may come before, so a refusal would break calls. */
export function findEmptyValues(contexts: readonly Context[]): number[] {
  const [first] = contexts
  const traps = findEmptyTraps(contexts)
  return endingPositions(contexts).filter(
    (position) =>
      !traps.includes(position) &&
      exposedAt(first!, position).some((each) => takesEmptyObject(first!.subject.checker, each)),
  )
}
