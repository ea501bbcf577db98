import { type Dictionary, isFunction, isObject, prototypeOf } from '../support/objects.js'
import { brandOf } from '../support/tags.js'
import { callTarget } from '../wrappers/target.js'
import type { Collection, Input, LastObject, Output, Route, Specialiser } from './route.js'

// The values of a call go in one array of slots. It starts with the function's arguments, so that
// most values are written once. The inputs that are no argument follow, and are dropped at the end.

/** Puts values of the call in their slots, or completes them. `false` means that the route is left. */
type Stage = (slots: unknown[], args: readonly unknown[]) => boolean

/** Makes a fast path with no generated code: a few closures over tables that are worked out once. */
export const closeOver: Specialiser = (route, next) => {
  const { target, count, lastObject, inputs, outputs } = route
  const layout = [...outputs, ...inputs.filter((input) => !outputs.includes(input))]
  const blank: unknown[] = layout.map(() => undefined)
  const collection = outputs.find((output) => output && 'entries' in output) as
    Collection | undefined
  const readLast = lastObject && readLastObject(lastObject, route, layout)
  const readInputs = checkInputs(inputs, layout)
  const collect = collection && collectNames(collection, layout)
  const fallbacks = outputs.flatMap((make, slot) => (isFunction(make) ? { make, slot } : []))

  return (self, args, newTarget) => {
    if (args.length !== count) return next.run(self, args, newTarget)
    const slots = blank.slice()
    const fits =
      (!readLast || readLast(slots, args)) &&
      readInputs(slots, args) &&
      (!collect || collect(slots, args))
    if (!fits) return next.run(self, args, newTarget)
    // Factories run last. Any earlier, a miss would make the binder run them again.
    for (const { make, slot } of fallbacks) slots[slot] = make()
    while (slots.length > outputs.length) slots.pop()
    return callTarget(target, self, slots, newTarget)
  }
}

function readLastObject(
  { prototype, keys, isOrdered, lacks }: LastObject,
  { count, inputs }: Route,
  layout: readonly Output[],
): Stage {
  // A name that is ignored has no slot.
  const slotOfKey = keys?.map((name) => {
    const input = inputs.find(({ key }) => key === name)
    return input ? layout.indexOf(input) : -1
  })
  return (slots, args) => {
    const last = args[count - 1]
    if (!isObject(last) || prototypeOf(last) !== prototype) return false
    if (!keys) return !lacks.some((name) => name in last)
    let seen = 0
    for (const key in last) {
      // V8 makes this free inside `for…in`, but only when it is spelt out.
      if (!Object.prototype.hasOwnProperty.call(last, key) || seen === keys.length) return false
      const at = key === keys[seen] ? seen : isOrdered ? -1 : keys.indexOf(key)
      if (at < 0) return false
      const slot = slotOfKey![at]!
      if (slot >= 0) slots[slot] = last[key]
      seen++
    }
    return seen === keys.length
  }
}

function checkInputs(inputs: readonly Input[], layout: readonly Output[]): Stage {
  const checks = inputs.map((input) => {
    const { key, item, brand, isUndefined, answers, length } = input
    return {
      slot: layout.indexOf(input),
      position: typeof key === 'number' ? key : -1,
      arraySlot: layout.indexOf(inputs.find((array) => array.key === key)),
      tests: brand || isUndefined ? [] : [...answers].map(([test, answer]) => ({ test, answer })),
      ...{ item, brand, isUndefined, length },
    }
  })
  return (slots, args) => {
    for (const check of checks) {
      const { slot, position, item, brand, length } = check
      if (position >= 0) slots[slot] = args[position]
      else if (item !== undefined) slots[slot] = (slots[check.arraySlot] as unknown[])[item]
      const value = slots[slot]
      if ((value === undefined) !== check.isUndefined || brandOf(value) !== brand) return false
      for (const { test, answer } of check.tests) if (!!test(value) !== answer) return false
      if (length !== undefined && (value as unknown[]).length !== length) return false
      if (brand) slots[slot] = (value as Dictionary).value
    }
    return true
  }
}

function collectNames(collection: Collection, layout: readonly Output[]): Stage {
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
