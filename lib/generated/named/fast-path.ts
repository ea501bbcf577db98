import { MAX_VALUES } from '../../errors/refusals.js'
import { literal, runCode } from '../../fast/run-code.js'
import type { Callee, Run } from '../../targets/callee.js'
import type { Given } from './bind.js'

/** All that the binder asks of a value: is it `undefined`, or an empty, ordinary or overlong array? */
const kindOf = (value: unknown): unknown =>
  Array.isArray(value) ? Math.ceil(value.length / MAX_VALUES) : value === undefined

/** Compiles the call for names like these, whose arguments are `code`. Any other call goes to `next`. */
export function compileNames(
  { fn, constructs, owner, key }: Callee,
  given: Given,
  code: string,
  next: { run: Run },
): Run | undefined {
  const keys = [...given.keys()].map(literal)
  const isKnownKey = keys.map((name) => `key === ${name} || `).join('') + false
  // `for…in` also finds inherited keys. V8 answers for the prototype once, and so skips `hasOwn`.
  const valuesAgree = [...given.values()]
    .map(
      (value, at) =>
        `(!(${keys[at]} in Object.prototype) || Object.hasOwn(names, ${keys[at]})) && kindOf(value${at}) === ${kindOf(value)} && `,
    )
    .join('')
  const call = constructs
    ? `new fn(${code})`
    : `Function.call.call(fn, ${owner ? 'owner' : 'self'}, ${code})`
  // Reading the values tells V8 the object's shape, which makes the test of its prototype free.
  return runCode(
    { fn, owner, key, next, kindOf },
    `return (self, args, newTarget) => {
const names = args[0]
let seen = 0
for (const key in names) if (${isKnownKey}) seen++
else return next.run(self, args, newTarget)
if (seen === ${keys.length} && args.length === 1 && ${keys.length || 'names'} && (!newTarget || newTarget === ${constructs})) {
const { ${keys.map((name, at) => `${name}: value${at}`)} } = names
if (${valuesAgree}Object.getPrototypeOf(names) === Object.prototype && ${!owner || 'owner[key] === fn'}) return ${call}
}
return next.run(self, args, newTarget) }`,
  )
}
