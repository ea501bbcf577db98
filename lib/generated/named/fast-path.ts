import { MAX_VALUES } from '../../errors/refusals.js'
import { compile, demand, literal, writeKeys } from '../../fast/compile.js'
import { prototypeOf } from '../../support/objects.js'
import type { Callee, Run } from '../../targets/callee.js'
import type { Layout, Slot } from './bind.js'

/** All that the binder asks of a value under the name of a rest parameter. */
const kindOf = (value: unknown): unknown =>
  Array.isArray(value) ? Math.ceil(value.length / MAX_VALUES) : value === undefined

/** Compiles the call for names like these, which bind with this layout. Any others go to `next`. */
export const compileNames = (
  { fn, constructs, owner, key }: Callee,
  slots: readonly Slot[],
  names: Record<string, unknown>,
  layout: Layout,
  next: { run: Run },
): Run | undefined =>
  compile((refer) => {
    const keys = Object.keys(names)
    const callee = refer(fn, 'fn')
    const receiver = owner ? refer(owner, 'owner') : 'self'
    const values = layout.map((slot) =>
      slot ? `${slot.prefix}value${keys.indexOf(slot.name)}` : 'undefined',
    )
    return [
      'return (self, args, newTarget) => { miss: {',
      'const last = args[0]',
      demand(`args.length === 1 && (!newTarget || newTarget === ${!!constructs})`),
      // The `in` test tells V8 the object's shape, which makes the test of its prototype free.
      demand(`typeof last === 'object' && last !== null && !('' in last)`),
      demand(
        `${refer(prototypeOf, 'prototypeOf')}(last) === ${refer(prototypeOf(names), 'prototype')}`,
      ),
      ...writeKeys(keys, false, refer),
      ...keys.flatMap((name, at) => [
        `const value${at} = last[${literal(name)}]`,
        demand(
          slots.some((slot) => slot.prefix && slot.name === name)
            ? `${refer(kindOf, 'kindOf')}(value${at}) === ${kindOf(names[name])}`
            : `(value${at} === undefined) === ${names[name] === undefined}`,
        ),
      ]),
      owner ? demand(`${receiver}[${refer(key, 'key')}] === ${callee}`) : '',
      constructs
        ? `return new ${callee}(${values})`
        : `return ${refer(Reflect.apply, 'apply')}(${callee}, ${receiver}, [${values}])`,
      `} return ${refer(next, 'next')}.run(self, args, newTarget) }`,
    ]
  })
