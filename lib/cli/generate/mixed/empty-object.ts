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

function isAfterData({ subject }: Context, { parameters }: Overload, position: number): boolean {
  const previous = parameters[position - 1]
  return !!previous && canBePlainObject(subject.checker, previous.valueType)
}

/** Whether a last `{}` could be meant as the next position's value, and follows nothing that needs it. */
export const isEmptyObjectMistakable = (context: Context, count: number): boolean =>
  !isAfterData(context, context.overload, count) && exposedAt(context, count).length > 0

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

const isNeededAt = ({ rivals }: Context, position: number): boolean =>
  rivals.lists.some((list) => list[position] && isRequired(list[position]))

/** Whether an overload takes a `{}` here that is not refused, since it may follow data. */
function passesEmptyObject(context: Context, position: number): boolean {
  const { subject, overloads } = context
  const exposed = exposedAt(context, position).filter((each) =>
    takesEmptyObject(subject.checker, each),
  )
  // A needed `{}` stops ending data, so only an overload that takes data before it may claim it.
  const claimants = isNeededAt(context, position)
    ? overloads.filter(({ parameters }) => exposed.includes(parameters[position]!))
    : overloads
  const mayFollowData = claimants.some((overload) => isAfterData(context, overload, position))
  return exposed.length > 0 && mayFollowData && canEndAt(overloads, position)
}

/** Whether that `{}` is the value even after a plain object, as in `mergeRight(a, {})`. */
export const isEmptyObjectValue = (context: Context, count: number): boolean =>
  isNeededAt(context, count) && passesEmptyObject(context, count)

function endingPositions([first]: readonly Context[]): number[] {
  const positions = first!.overloads.flatMap(({ parameters }) => [...parameters.keys()])
  return [...new Set(positions)].filter((position) => canEndAt(first!.overloads, position))
}

/** The positions at which a last `{}` is refused. */
export const findEmptyTraps = (contexts: readonly Context[]): number[] =>
  endingPositions(contexts).filter((position) =>
    contexts.every((context) => isEmptyObjectMistakable(context, position)),
  )

/** The positions at which it is the value. A refusal there would break the calls that end data with it. */
export const findEmptyValues = (contexts: readonly Context[]): number[] =>
  endingPositions(contexts).filter((position) => passesEmptyObject(contexts[0]!, position))
