import { isFunction, prototypeOf } from '../support/objects.js'
import { TAG } from '../support/shared.js'
import { callTarget } from '../targets/target.js'
import { compile, type Refer } from './compile.js'
import type { Collection, Input, LastObject, Output, Route, Specialiser } from './route.js'
import { literal } from './run-code.js'

/** Up to this many names, comparing a key with each in turn beats a table. */
const MAX_COMPARED = 8

const demand = (condition: string): string => `if (!(${condition})) break miss`

/**
 * Compiles a fast path. Each line confirms a part of the route, or breaks out to `next`. V8 inlines
 * by the size of the bytecode, so a test that many values need is a function of its own.
 */
export const compileRoute: Specialiser = (route, next) => {
  const { target, count, lastObject, inputs, outputs } = route
  const fn = (target.owner === undefined && target.compileFn?.()) || target.fn
  const helpers = { TAG, prototypeOf, callTarget, call: Function.call }
  return compile({ ...target, ...helpers, target, fn, next }, (refer) => [
    `const isBare = (value) => typeof value !== 'object' || value === null || !(TAG in value)`,
    'return function fastPath(self, args, newTarget) { miss: {',
    demand(`args.length === ${count}`),
    demand(target.constructs ? `typeof newTarget !== 'function'` : '!newTarget'),
    ...(lastObject ? writeLastObject(lastObject, count - 1, refer) : []),
    ...inputs.flatMap((input) => writeInput(input, route, refer)),
    ...outputs.filter(isCollection).flatMap((each) => writeCollection(each, route, refer)),
    ...writeCall(route, refer),
    '} return next.run(self, args, newTarget) }',
  ])
}

function writeLastObject(lastObject: LastObject, position: number, refer: Refer): string[] {
  const { prototype, keys, lacks } = lastObject
  return [
    `const last = args[${position}]`,
    // The `in` test tells V8 the object's shape, which makes the test of its prototype free.
    demand(`typeof last === 'object' && last !== null && !(TAG in last)`),
    demand(`prototypeOf(last) === ${refer(prototype)}`),
    ...lacks.map((name) => demand(`!(${literal(name)} in last)`)),
    ...(keys ? writeKeys(keys, lastObject.isOrdered, refer) : []),
  ]
}

function writeKeys(keys: readonly string[], isOrdered: boolean, refer: Refer): string[] {
  const isInTurn = `(seen < ${keys.length} && name === ${refer(keys)}[seen])`
  const isAnyOf =
    keys.length > MAX_COMPARED
      ? `${isInTurn} || ${refer(new Set(keys))}.has(name)`
      : keys.map((key) => `name === ${literal(key)}`).join(' || ') || 'false'
  return [
    'let seen = 0',
    'for (const name in last) {',
    demand(isOrdered ? isInTurn : isAnyOf),
    // Inside `for…in`, V8 makes this very call free.
    demand(`${refer(Object.prototype.hasOwnProperty)}.call(last, name)`),
    'seen++ }',
    demand(`seen === ${keys.length}`),
  ]
}

const variableOf = (input: Input, { inputs }: Route): string => `value${inputs.indexOf(input)}`

function writeInput(input: Input, route: Route, refer: Refer): string[] {
  const { key, item, brand, isUndefined, answers, length } = input
  const value = variableOf(input, route)
  const source =
    item !== undefined
      ? `${variableOf(
          route.inputs.find((array) => array.key === key)!,
          route,
        )}[${item}]`
      : typeof key === 'string'
        ? `last[${literal(key)}]`
        : `args[${key}]`
  const conditions = brand
    ? [`${value}?.[TAG] === ${refer(brand)}`]
    : isUndefined
      ? [`${value} === undefined`]
      : [
          `${value} !== undefined && isBare(${value})`,
          ...[...answers].map(([test, answer]) => `${answer ? '' : '!'}${refer(test)}(${value})`),
          ...(length === undefined ? [] : [`${value}.length === ${length}`]),
        ]
  return [`const ${value} = ${source}`, ...conditions.map(demand)]
}

const isCollection = (output: Output): output is Collection => !!output && 'entries' in output

function writeCollection({ entries, test }: Collection, route: Route, refer: Refer): string[] {
  // Written plainly, the key `__proto__` would set the prototype.
  const members = entries.map(
    ([name, output]) =>
      `${name === '__proto__' ? `[${literal(name)}]` : literal(name)}: ${writeOutput(output, route, refer)}`,
  )
  return [
    `const collected = { ${members.join(', ')} }`,
    ...(test ? [demand(`${refer(test)}(collected)`)] : []),
  ]
}

function writeOutput(output: Output, route: Route, refer: Refer): string {
  if (!output) return 'undefined'
  if (isFunction(output)) return `${refer(output)}()`
  if (isCollection(output)) return 'collected'
  const input = output as Input
  return variableOf(input, route) + (input.brand ? '.value' : '')
}

/** Factories run in the call itself. Any earlier, a miss would make the binder run them again. */
function writeCall(route: Route, refer: Refer): string[] {
  const { constructs, owner, key } = route.target
  const values = route.outputs.map((output) => writeOutput(output, route, refer))
  const receiver = owner === undefined ? 'self' : 'owner'
  const call = constructs
    ? `return new fn(${values})`
    : `return call.call(fn, ${receiver}, ${values})`
  if (owner === undefined) return [call]
  // A replaced method, and a `this` that inherits from the object, have the rules of `callTarget`.
  return [
    `const found = ${key === undefined ? 'fn' : 'owner[key]'}`,
    `if (found === fn && !Object.prototype.isPrototypeOf.call(owner, self)) ${call}`,
    demand(`typeof found === 'function' && !target.asMethod?.isHandedBack(target, args)`),
    `return callTarget(target, self, [${values}], newTarget, found)`,
  ]
}
