import { membersOf } from '../../declarations/declaration.js'
import { ts, type Ts } from '../../project/compiler.js'
import { Inexpressible } from '../inexpressible.js'
import { canBePlainObject, labelsOf } from '../lists/lists.js'
import { isAlwaysValue } from '../read/parameters.js'
import { publicMembers } from '../read/source.js'
import { RUNTIME } from '../syntax.js'
import { operand, union } from '../types/type-text.js'
import type { Context } from '../write/signature.js'

export const NOT_NAMES = `${RUNTIME}.NotNames`

/** The members of a parameter's type that may come last in a call with no names. */
export interface LastValues {
  /** Those that no plain object fits. */
  readonly safe: readonly string[]
  /** Those that depend on a type parameter, so that each call must be judged. */
  readonly generic: readonly string[]
}

/** Whether a value for this parameter, in last place, could be read as the names. */
export function isMistakable({ subject, overload, takers }: Context, at: number): boolean {
  const parameter = overload.parameters[at]
  if (!parameter || takers.has(parameter)) return false
  return !isAlwaysValue(parameter) && canBePlainObject(subject.checker, parameter.valueType)
}

/** Whether some call by position may end in data, whose keys would be read as names. */
export const takesDataLast = (context: Context): boolean =>
  context.overload.parameters.some(
    (_, at) => at >= context.overload.fewest - 1 && isMistakable(context, at),
  )

/** Leaves out of a type the plain objects that it takes. */
export function lastValuesOf({ subject, types, overloads }: Context, type: Ts.Type): LastValues {
  const { checker, printer } = subject
  const { Any, Unknown, NonPrimitive, Instantiable } = ts.TypeFlags
  const { Method, Optional } = ts.SymbolFlags
  const safe: string[] = []
  const generic: string[] = []
  const takesAnyObject = (member: Ts.Type): boolean =>
    !!(member.flags & NonPrimitive) || checker.isTypeAssignableTo(checker.getNumberType(), member)

  const labels = labelsOf(overloads.flatMap(({ parameters }) => parameters))
  // A plain look-alike would be refused for that method's name, and not misread.
  const hasMethod = (member: Ts.Type): boolean =>
    publicMembers(member).some(
      ({ name, flags }) => (flags & (Method | Optional)) === Method && !labels.includes(name),
    )

  const outcome = printer.tentatively(() => {
    for (const member of membersOf(type)) {
      const print = (): string => printer.print(member, types.scope)
      if (member.flags & (Any | Unknown)) safe.push(NOT_NAMES)
      else if (!canBePlainObject(checker, member)) safe.push(print())
      else if (member.flags & Instantiable) generic.push(print())
      else if (takesAnyObject(member)) safe.push(`${operand(print())} & ${NOT_NAMES}`)
      else if (hasMethod(member)) safe.push(print())
    }
  })
  return outcome instanceof Inexpressible ? { safe: [], generic: [] } : { safe, generic }
}

/** Joins a union's members as people write them, and not as the compiler holds them. */
export function rejoin(members: readonly string[]): string {
  const isBoolean = members.includes('true') && members.includes('false')
  const named = members.map((each) => (isBoolean && /^(true|false)$/.test(each) ? 'boolean' : each))
  const isNullish = (each: string): boolean => each === 'null' || each === 'undefined'
  return union(named.toSorted((a, b) => Number(isNullish(a)) - Number(isNullish(b))))
}
