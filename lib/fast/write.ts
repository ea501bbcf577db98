import { isOmission } from '../binding/binding.js'
import { collects } from '../signature/signature.js'
import { isFunction, isPlainObject, prototypeOf } from '../support/objects.js'
import { TAG } from '../support/tags.js'
import type { Dispatch, Route } from '../wrappers/dispatch.js'
import { callTarget, type Target } from '../wrappers/target.js'

/** Up to this many names, comparing a key with each in turn beats a table. */
const MAX_COMPARED = 8

const demand = (condition: string): string => `if(!(${condition}))break m;`

/**
 * Writes code that returns a `Run`, which repeats one route of the binder. It decides nothing itself:
 * each line either confirms a decision of the binder, or breaks out to `next`. It is terse because
 * V8 inlines only small functions.
 *
 * Its variables: `s`, `a` and `n` are the arguments of a `Run`; `vN` is the value of step N; `o` is
 * the names object, `k` a key and `p` its position; `b` tests for a bare value; `i` says whether a
 * name could be inherited, which costs nothing until somebody changes `Object.prototype`.
 */
export function writeFastPath(
  target: Target,
  { steps, count, hasNames }: Route,
  next: Dispatch,
  refer: (value: unknown) => string,
): string {
  const { signature, fn, constructs, owner, key } = target
  const { parameters, options, namesFrom } = signature
  const tag = refer(TAG)
  let code = demand(`a.length===${count}&&${constructs ? `typeof n!='function'` : '!n'}`)

  const names = hasNames ? steps.slice(count - 1).map(({ name }) => name) : []
  const anyName = (test: string): string =>
    names.map((name) => `${JSON.stringify(name)}${test}||`).join('') + 0
  const base = refer(Object.prototype)
  if (hasNames) {
    const isExpected =
      options.ordered || names.length > MAX_COMPARED
        ? `p<${names.length}&&${refer(names)}[p]===k${options.ordered ? '' : `||${refer(new Set(names))}.has(k)`}`
        : anyName('===k')
    // The `in` test tells V8 the object's shape, which makes the prototype test free.
    code +=
      `let o=a[${count - 1}],p=0,i=${anyName(`in ${base}`)};` +
      demand(`typeof o=='object'&&o&&!(${tag} in o)&&${refer(prototypeOf)}(o)===${base}`) +
      `for(const k in o){${demand(`(${isExpected})&&(!i||${refer(Object.hasOwn)}(o,k))`)}p++}` +
      demand(`p===${names.length}`)
  }

  // Factories go in the call itself. Any earlier, a miss would make the binder run them again.
  const values = parameters
    .filter((parameter) => !collects(parameter))
    .map(({ fallback }) => fallback && `${refer(fallback)}()`)
  steps.forEach(({ name, parameter, brand, isUndefined, refusedBy }, at) => {
    if (!parameter) return
    const value = `v${at}`
    const isNamed = name !== undefined
    const tests = [`${value}!==void 0&&b(${value})`]
    if (parameter.type && (parameter.checksNamed || !isNamed))
      tests.push(`${refer(parameter.type.is)}(${value})`)
    // `null` passes a reflected type, whatever its test says.
    for (const { type } of refusedBy) tests.push(`${value}!==null&&!${refer(type!.is)}(${value})`)
    if (!hasNames && at >= namesFrom && at === count - 1)
      tests.push(`!${refer(isPlainObject)}(${value})`)

    code +=
      `const ${value}=${isNamed ? `o[${JSON.stringify(name)}]` : `a[${at}]`};` +
      demand(
        brand
          ? `${value}?.[${tag}]===${refer(brand)}`
          : isUndefined
            ? `${value}===void 0`
            : tests.join('&&'),
      )
    if (isUndefined && isOmission(parameter, undefined)) return
    values[collects(parameter) ? values.length : parameter.index] = brand ? `${value}.value` : value
  })
  const list = values.slice(0, values.findLastIndex(Boolean) + 1).map((value) => value ?? 'void 0')

  // The binder's own call has the words for a method that has gone.
  code +=
    key === undefined
      ? `const f=${refer(fn)};`
      : `s=${refer(owner)};const f=s[${refer(key)}];if(!${refer(isFunction)}(f))${refer(callTarget)}(${refer(target)});`
  const call = constructs ? `new f(${list})` : `${refer(Function.prototype.call)}.call(f,s,${list})`
  return `const b=v=>typeof v!='object'||!v||!(${tag} in v);return(s,a,n)=>{m:{${code}return ${call}}return ${refer(next)}.run(s,a,n)}`
}
