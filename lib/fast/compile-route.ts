import { isFunction, prototypeOf } from '../support/objects.js'
import { TAG } from '../support/shared.js'
import { callTarget, isHandedBack } from '../targets/target.js'
import { compile, demand, literal, type Refer, writeKeys } from './compile.js'
import type { Collection, Input, LastObject, Output, Route, Specialiser } from './route.js'

/**
 * Compiles a fast path. Each line confirms a part of the route, or breaks out to `next`. V8 inlines
 * by the size of the bytecode, so a test that many values need is a function of its own.
 */
export const compileRoute: Specialiser = (route, next) =>
  compile((refer) => {
    const { target, count, lastObject, inputs, outputs } = route
    const body = [
      demand(`args.length === ${count}`),
      demand(target.constructs ? `typeof newTarget !== 'function'` : '!newTarget'),
      ...(lastObject ? writeLastObject(lastObject, count - 1, refer) : []),
      ...inputs.flatMap((input) => writeInput(input, route, refer)),
      ...outputs.filter(isCollection).flatMap((each) => writeCollection(each, route, refer)),
      ...writeCall(route, refer),
    ]
    return [
      // A `const` would need a test that it is set, and make `isBare` too big to always inline.
      `var TAG = ${refer(TAG, 'tag')}`,
      `const isBare = (value) => typeof value !== 'object' || value === null || !(TAG in value)`,
      'return function fastPath(self, args, newTarget) {',
      '  miss: {',
      ...body.map((line) => `    ${line}`),
      '  }',
      `  return ${refer(next, 'next')}.run(self, args, newTarget)`,
      '}',
    ]
  })

function writeLastObject(lastObject: LastObject, position: number, refer: Refer): string[] {
  const { prototype, keys, lacks } = lastObject
  return [
    `const last = args[${position}]`,
    // The `in` test tells V8 the object's shape, which makes the test of its prototype free.
    demand(`typeof last === 'object' && last !== null && !(TAG in last)`),
    demand(`${refer(prototypeOf, 'prototypeOf')}(last) === ${refer(prototype, 'prototype')}`),
    ...lacks.map((name) => demand(`!(${literal(name)} in last)`)),
    ...(keys ? writeKeys(keys, lastObject.isOrdered, refer) : []),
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
    ? [`${value}?.[TAG] === ${refer(brand, 'brand')}`]
    : isUndefined
      ? [`${value} === undefined`]
      : [
          `${value} !== undefined && isBare(${value})`,
          ...[...answers].map(
            ([test, answer]) => `${answer ? '' : '!'}${refer(test, 'test')}(${value})`,
          ),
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
    ...(test ? [demand(`${refer(test, 'test')}(collected)`)] : []),
  ]
}

function writeOutput(output: Output, route: Route, refer: Refer): string {
  if (!output) return 'undefined'
  if (isFunction(output)) return `${refer(output, 'fallback')}()`
  if (isCollection(output)) return 'collected'
  const input = output as Input
  return variableOf(input, route) + (input.brand ? '.value' : '')
}

/** Factories run in the call itself. Any earlier, a miss would make the binder run them again. */
function writeCall(route: Route, refer: Refer): string[] {
  const { fn, constructs, owner, key, compileFn } = route.target
  const values = route.outputs.map((output) => writeOutput(output, route, refer))
  const callee = refer((owner === undefined && compileFn?.()) || fn, 'fn')
  const receiver = owner === undefined ? 'self' : refer(owner, 'owner')
  const call = constructs
    ? `return new ${callee}(${values.join(', ')})`
    : `return ${refer(Function.prototype.call, 'call')}.call(${[callee, receiver, ...values].join(', ')})`
  if (owner === undefined) return [call]

  // A replaced method, and a `this` that inherits from the object, have the rules of `callTarget`.
  const target = refer(route.target, 'target')
  const isPrototypeOf = refer(Object.prototype.isPrototypeOf, 'isPrototypeOf')
  return [
    `const found = ${key === undefined ? callee : `${receiver}[${refer(key, 'key')}]`}`,
    `if (found === ${callee} && !${isPrototypeOf}.call(${receiver}, self)) ${call}`,
    demand(
      `typeof found === 'function' && !${refer(isHandedBack, 'isHandedBack')}(${target}, args)`,
    ),
    `return ${refer(callTarget, 'callTarget')}(${target}, self, [${values.join(', ')}], newTarget, found)`,
  ]
}
