import { type Dictionary, isFunction, isObject, prototypeOf } from '../support/objects.js'
import { brandOf } from '../support/tags.js'
import { callTarget } from '../targets/target.js'
import type { Collection, Input, LastObject, Output, Route, Specialiser } from './route.js'

// The values of a call go in one array of slots. It starts with the function's arguments, so that
// most values are written once. The inputs that are no argument follow, and are dropped at the end.

/** Puts values of the call in their slots, or completes them. `false` means that the route is left. */
type Stage = (slots: unknown[], args: readonly unknown[]) => boolean

/** What each slot holds. */
type Layout = readonly Output[]

/** Makes a fast path with no generated code: a few closures over tables that are worked out once. */
export const closeOver: Specialiser = (route, next) => {
  const { target, count, lastObject, inputs, outputs } = route
  const layout = [...outputs, ...inputs.filter((input) => !outputs.includes(input))]
  const blank: unknown[] = Array.from(layout, () => undefined)
  const readLast =
    lastObject && (lastObject.keys ? readNames : checkOptionsObject)(lastObject, route, layout)
  const stages = [
    ...inputs
      .filter((input) => !isPlainName(input))
      .map((input) => readInput(input, route, layout)),
    ...outputs.flatMap((output) => (output && 'entries' in output ? collect(output, layout) : [])),
    // Factories run last. Any earlier, a miss would make the binder run them again.
    ...outputs.flatMap((output, slot) => (isFunction(output) ? fillIn(output, slot) : [])),
    ...(layout.length > outputs.length ? [dropFrom(outputs.length)] : []),
  ]

  return (self, args, newTarget) => {
    const slots = blank.slice()
    let fits = args.length === count && !target.asMethod?.isHandedBack(target, args)
    if (fits && readLast) fits = readLast(slots, args)
    for (let at = 0; fits && at < stages.length; at++) fits = stages[at]!(slots, args)
    return fits ? callTarget(target, self, slots, newTarget) : next.run(self, args, newTarget)
  }
}

/** The commonest input needs no stage of its own: a bare value under a name, with no type. */
const isPlainName = ({ key, item, brand, isUndefined, answers }: Input): boolean =>
  typeof key === 'string' && item === undefined && !brand && !isUndefined && !answers.size

const hasPrototype = (value: unknown, prototype: object | null): value is Dictionary =>
  isObject(value) && prototypeOf(value) === prototype

const checkOptionsObject =
  ({ prototype, lacks }: LastObject, { count }: Route): Stage =>
  (_slots, args) => {
    const last = args[count - 1]
    return hasPrototype(last, prototype) && !lacks.some((name) => name in last)
  }

function readNames(lastObject: LastObject, { count, inputs }: Route, layout: Layout): Stage {
  const { prototype, keys = [], isOrdered } = lastObject
  const fields = keys.map((name) => {
    const input = inputs.find(({ key }) => key === name)
    // A name that is ignored has no slot.
    return {
      name,
      slot: input ? layout.indexOf(input) : -1,
      isPlain: !!input && isPlainName(input),
    }
  })
  const fieldOfKey = new Map(fields.map((field) => [field.name, field]))
  return (slots, args) => {
    const names = args[count - 1]
    if (!hasPrototype(names, prototype)) return false
    let seen = 0
    for (const key in names) {
      // V8 makes this free inside `for…in`, but only when it is spelt out.
      if (!Object.prototype.hasOwnProperty.call(names, key) || seen === fields.length) return false
      let field = fields[seen++]
      if (field!.name !== key) field = isOrdered ? undefined : fieldOfKey.get(key)
      if (!field) return false
      if (field.slot < 0) continue
      const value = names[key]
      if (field.isPlain && (value === undefined || brandOf(value))) return false
      slots[field.slot] = value
    }
    return seen === fields.length
  }
}

function readInput(input: Input, { inputs }: Route, layout: Layout): Stage {
  const { key, item, brand, isUndefined, answers, length } = input
  const slot = layout.indexOf(input)
  const arraySlot = layout.indexOf(inputs.find((array) => array.key === key))
  const tests = brand || isUndefined ? [] : [...answers].map(([test, answer]) => ({ test, answer }))
  return (slots, args) => {
    const value =
      typeof key === 'number'
        ? args[key]
        : item === undefined
          ? slots[slot]
          : (slots[arraySlot] as unknown[])[item]
    if ((value === undefined) !== isUndefined || brandOf(value) !== brand) return false
    for (const { test, answer } of tests) if (!!test(value) !== answer) return false
    slots[slot] = brand ? (value as Dictionary).value : value
    return length === undefined || (value as unknown[]).length === length
  }
}

function collect(collection: Collection, layout: Layout): Stage {
  const { entries, test } = collection
  const members = entries.map(([name, output]) => ({ name, output, slot: layout.indexOf(output) }))
  const slotOfObject = layout.indexOf(collection)
  return (slots) => {
    const object = Object.fromEntries(
      members.map(({ name, output, slot }) => [name, isFunction(output) ? output() : slots[slot]]),
    )
    slots[slotOfObject] = object
    return !test || test(object)
  }
}

const fillIn =
  (make: () => unknown, slot: number): Stage =>
  (slots) => {
    slots[slot] = make()
    return true
  }

const dropFrom =
  (length: number): Stage =>
  (slots) => {
    while (slots.length > length) slots.pop()
    return true
  }
