import { ts, type Ts } from '../../project/compiler.js'
import { Inexpressible } from '../inexpressible.js'
import { canBePlainObject } from '../lists.js'
import { summaryOf } from '../read/docs.js'
import { isRequired, type Parameter } from '../read/overloads.js'
import { RUNTIME } from '../text.js'
import { itemOf, operand, union } from '../types/compose.js'
import { type Context, type Form, leadingSlots, type Slot } from './form.js'

const NOT_NAMES = `${RUNTIME}.NotNames`
const NO_NAMES = `${RUNTIME}.NoNames`

/** Whether a value for this parameter, in last place, could be read as the names. */
export function isMistakable({ subject, overload, takers }: Context, at: number): boolean {
  const parameter = overload.parameters[at]
  if (!parameter || takers.has(parameter)) return false
  const isAlwaysValue = overload.parameters
    .slice(at)
    .some((each) => isRequired(each) && each.label === undefined)
  return !isAlwaysValue && canBePlainObject(subject.checker, parameter.valueType)
}

/**
 * The forms with no names. Where the last argument could be mistaken for them, its type is narrowed
 * to the values that cannot, and another form takes any value with `{}` after it.
 */
export function positionalForms(context: Context): Form[] {
  const { parameters, fewest, doc } = context.overload
  const lists: Slot[][] = []
  for (let count = fewest; count <= parameters.length; count++) {
    const last = parameters[count - 1]
    const previous = lists.at(-1)
    const type = context.types.parameters[count - 1]!
    const name = last?.name ?? `arg${count - 1}`
    if (isMistakable(context, count - 1)) {
      const narrowed = narrow(context, last!, type)
      if (narrowed) lists.push([...leadingSlots(context, count - 1), { ...narrowed, name }])
    } else if (count === fewest) {
      lists.push(leadingSlots(context, count))
    } else if (previous?.length === count - 1 && !isMistakable(context, count - 2)) {
      previous.push({ name, type, mark: last!.isRest ? '...' : '?' })
    } else {
      lists.push([...leadingSlots(context, count - 1), ...lastSlots(context, count - 1)])
    }
  }
  const forms = lists.map((positions) => ({ positions }))
  return [...forms, ...closedForms(context)].map((form) => ({ ...form, doc: summaryOf(doc) }))
}

/** A parameter that the call does give, so that the one before it is not the last. */
function lastSlots(context: Context, at: number): Slot[] {
  const slot = leadingSlots(context, at + 1)[at]!
  if (!context.overload.parameters[at]!.isRest) return [slot]
  return [
    {
      ...slot,
      type: atLeastOne(context, context.overload.parameters[at]!, slot.type),
      mark: '...',
    },
  ]
}

const atLeastOne = ({ subject }: Context, rest: Parameter, type: string): string =>
  subject.checker.isArrayType(rest.type)
    ? `[${itemOf(type)}, ...${type}]`
    : `${operand(type)} & { 0: unknown }`

/** The form that gives every parameter by position, and then `{}`. */
function closedForms(context: Context): Omit<Form, 'doc'>[] {
  const { parameters } = context.overload
  const last = parameters.at(-1)
  if (!last || !isMistakable(context, parameters.length - 1)) return []
  const slots = leadingSlots(context, parameters.length)
  if (!last.isRest) return [{ positions: slots, names: NO_NAMES }]
  const rest = slots.pop()!
  const type = context.subject.checker.isArrayType(last.type)
    ? `[${itemOf(rest.type)}, ...${rest.type}, ${NO_NAMES}]`
    : `[...${rest.type}, ${NO_NAMES}] & { 1: unknown }`
  return [{ positions: [...slots, { ...rest, type, mark: '...' }] }]
}

/** A last parameter, without the plain objects that it takes. */
function narrow(
  context: Context,
  parameter: Parameter,
  text: string,
): Omit<Slot, 'name'> | undefined {
  const { checker, printer } = context.subject
  const values = printer.tentatively(() => withoutPlainObjects(context, parameter.valueType))
  if (values instanceof Inexpressible || values === 'never') return undefined
  if (!parameter.isRest) return { type: values, isNarrowed: true }

  const isArray = checker.isArrayType(parameter.type)
  const items = isArray ? operand(values) : NOT_NAMES
  const needsItem = isMistakable(context, context.overload.parameters.length - 2)
  const array = needsItem ? `[${items}, ...${items}[]]` : `${items}[]`
  const isLoose = isArray || parameter.type.flags & ts.TypeFlags.Any
  return { type: isLoose ? array : `${operand(text)} & ${array}`, mark: '...' }
}

function withoutPlainObjects({ subject, types }: Context, type: Ts.Type): string {
  const { checker, printer } = subject
  const { Any, Unknown, NonPrimitive, Instantiable } = ts.TypeFlags
  const members = (type.isUnion() ? type.types : [type]).flatMap((member) => {
    if (member.flags & (Any | Unknown)) return NOT_NAMES
    if (!canBePlainObject(checker, member)) return printer.print(member, types.scope)
    const isOpenEnded =
      member.flags & (NonPrimitive | Instantiable) ||
      (!member.isIntersection() && checker.isTypeAssignableTo(checker.getNumberType(), member))
    return isOpenEnded ? `${operand(printer.print(member, types.scope))} & ${NOT_NAMES}` : []
  })
  const isBoolean = members.includes('true') && members.includes('false')
  const named = members.map((each) => (isBoolean && /^(true|false)$/.test(each) ? 'boolean' : each))
  // The compiler lists these first, and people last.
  const isNullish = (each: string): boolean => each === 'null' || each === 'undefined'
  return union(named.toSorted((a, b) => Number(isNullish(a)) - Number(isNullish(b))))
}
