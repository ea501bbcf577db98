import { ts, type Ts } from '../../project/compiler.js'
import { summaryOf } from '../read/jsdoc.js'
import { NO_NAMES, RUNTIME } from '../syntax.js'
import { itemOf, operand } from '../types/type-text.js'
import { type Context, type Form, leadingSlots, type Slot } from '../write/signature.js'
import { isEmptyObjectValue, takesEmptyObject } from './empty-object.js'
import { isMistakable, lastValuesOf, NOT_NAMES, rejoin } from './last-value.js'

/**
 * The forms with no names. Where the last argument could be mistaken for them, its type is narrowed
 * to the values that cannot, and another form takes any value with `{}` after it.
 */
export function positionalForms(context: Context): Form[] {
  const { parameters, fewest, doc } = context.overload
  const lists: Slot[][] = fewest ? [] : [[]]
  /** The list that an optional parameter can join, as long as the one before it may come last. */
  let open = lists[0]
  for (let at = Math.max(fewest - 1, 0); at < parameters.length; at++) {
    const leading = leadingSlots(context, at)
    const isNarrowed = isMistakable(context, at)
    const [slot, judged] = isNarrowed ? narrowedSlots(context, at) : [plainSlot(context, at)]
    if (slot && open) open.push({ ...slot, mark: slot.mark ?? '?' })
    else if (slot) lists.push((open = [...leading, given(context, at, slot)]))
    if (judged) lists.push([...leading, ...judged])
    if (isNarrowed) open = undefined
    if (isNarrowed) lists.push(...emptyValueSlots(context, at).map((empty) => [...leading, empty]))
  }
  const forms = [...lists.map((positions) => ({ positions })), ...closedForms(context)]
  return forms.map((form) => ({ ...form, doc: summaryOf(doc) }))
}

function plainSlot({ overload, types }: Context, at: number): Slot {
  const { name = `arg${at}`, isRest } = overload.parameters[at]!
  return { name, type: types.parameters[at]!, ...(isRest && { mark: '...' }) }
}

/** The slot for a `{}` that reaches the function as a value, if one does here. */
function emptyValueSlots(context: Context, at: number): Slot[] {
  const takesEmpty = takesEmptyObject(context.subject.checker, context.overload.parameters[at]!)
  if (!takesEmpty || !isEmptyObjectValue(context, at)) return []
  const slot = plainSlot(context, at)
  const type = slot.type === 'any' ? NO_NAMES : `${operand(slot.type)} & ${NO_NAMES}`
  return [{ ...slot, type, isNarrowed: true }]
}

/** A slot that the call must fill, so that the one before it is not the last. */
function given(context: Context, at: number, slot: Slot): Slot {
  const { isRest, type } = context.overload.parameters[at]!
  if (!isRest) return slot.isNarrowed ? slot : leadingSlots(context, at + 1)[at]!
  if (!isMistakable(context, at - 1)) return slot
  return context.subject.checker.isArrayType(type)
    ? { ...slot, type: `[${itemOf(slot.type)}, ...${slot.type}]` }
    : { ...slot, type: `${operand(slot.type)} & { 0: unknown }` }
}

/** A last parameter with the values that are safe there, and then with those that a call must prove. */
function narrowedSlots(context: Context, at: number): [Slot | undefined, Slot[]?] {
  const { valueType, isRest } = context.overload.parameters[at]!
  const slot = plainSlot(context, at)
  const { safe, generic } = lastValuesOf(context, valueType)
  if (isRest) {
    const items = [...generic.map((each) => `${operand(each)} & ${NOT_NAMES}`), ...safe]
    return [items.length ? { ...slot, type: narrowRest(context, at, rejoin(items)) } : undefined]
  }
  const narrowed = safe.length ? { ...slot, type: rejoin(safe), isNarrowed: true } : undefined
  if (!generic.length) return [narrowed]
  // An intersection with `NotNames` would change what the compiler infers. A further parameter does not.
  const end = isEmptyObjectValue(context, at + 1) ? ', never' : ''
  const after: Slot = {
    name: 'end',
    type: `${RUNTIME}.After<${rejoin(generic)}${end}>`,
    mark: '...',
  }
  return [narrowed, [{ ...slot, type: rejoin([...generic, ...safe]), isNarrowed: true }, after]]
}

/** The type of a rest parameter whose last value must be an `item`. */
function narrowRest(
  { subject: { checker }, overload, types }: Context,
  at: number,
  item: string,
): string {
  const { type } = overload.parameters[at]!
  const text = types.parameters[at]!
  if (checker.isArrayType(type) || type.flags & ts.TypeFlags.Any) return `${operand(item)}[]`
  const parts = checker.isTupleType(type)
    ? checker.getTypeArguments(type as Ts.TypeReference)
    : [type]
  const isInferredWhole = parts.length === 1 && parts[0]!.isTypeParameter()
  return isInferredWhole
    ? `${operand(text)} & ${RUNTIME}.EndsIn<${text}, ${item}>`
    : `${operand(text)} & ([] | [...unknown[], ${item}])`
}

/** The form that gives every parameter by position, and then `{}`. */
function closedForms(context: Context): Omit<Form, 'doc'>[] {
  const { parameters } = context.overload
  const last = parameters.at(-1)
  if (!last || !isMistakable(context, parameters.length - 1)) return []
  const slots = leadingSlots(context, parameters.length)
  if (!last.isRest) {
    return isEmptyObjectValue(context, slots.length) ? [] : [{ positions: slots, names: NO_NAMES }]
  }
  const rest = slots.pop()!
  const type = context.subject.checker.isArrayType(last.type)
    ? `[${itemOf(rest.type)}, ...${rest.type}, ${NO_NAMES}]`
    : `[...${rest.type}, ${NO_NAMES}] & { 1: unknown }`
  return [{ positions: [...slots, { ...rest, type, mark: '...' }] }]
}
