import { namesOf, type Parameter } from '../signature/signature.js'
import { isPlainObject, prototypeOf } from '../support/objects.js'
import { TAG } from '../support/tags.js'
import type { Dispatch, Route } from '../wrappers/dispatch.js'
import { callTarget, type Target } from '../wrappers/target.js'
import { IGNORED, type Plan } from './plan.js'

/** Up to this many open parameters, comparing a key with each label in turn beats a table. */
const MAX_COMPARED = 8

/** Gives the name under which generated code sees a value. */
export type Refer = (value: unknown) => string

// In the generated code `aN` is an argument, `vN` the value of the parameter with index N, and `gN`
// says whether a name gave it. `o` is the names object and `k` one of its keys.

const demand = (condition: string): string => `if(!(${condition}))break miss;`

/**
 * Writes the body of a `Run` that repeats one route of the binder. It decides nothing itself: each
 * line either confirms a decision that the binder made, or breaks out to `next`.
 */
export function writeFastPath(
  target: Target,
  { steps, hasNames }: Route,
  { open, furthest, find }: Plan,
  next: Dispatch,
  refer: Refer,
): string {
  const { signature, fn, constructs, owner, key } = target
  const { parameters, options, namesFrom } = signature
  const tag = refer(TAG)
  // Any value that no caller has will do.
  const absent = refer(find)
  const passes = ({ type }: Parameter, value: string): string =>
    type ? `${refer(type.is)}(${value})` : 'true'
  const isBare = (value: string): string =>
    `(typeof ${value}!='object'||${value}===null||!(${tag} in ${value}))`
  const unwrap = ({ type }: Parameter, value: string): string =>
    demand(`${value}?.[${tag}]===${refer(type?.declared ?? find)}`) + `${value}=${value}.value;`

  let code = demand(
    `args.length===${steps.length + Number(hasNames)}&&` +
      (constructs ? `typeof newTarget!='function'` : 'newTarget===undefined'),
  )

  const values = parameters.filter(({ kind }) => kind !== 'rest').map(() => 'undefined')
  steps.forEach(({ parameter, isTagged, refusedBy }, at) => {
    const value = `a${at}`
    const conditions = [
      `${value}!==undefined`,
      isBare(value),
      // `null` passes a reflected type, whatever its test says.
      ...refusedBy.map((other) => `${value}!==null&&!${passes(other, value)}`),
      passes(parameter, value),
    ]
    if (at >= namesFrom && at === steps.length - 1 && !hasNames) {
      conditions.push(`(typeof ${value}!='object'||!${refer(isPlainObject)}(${value}))`)
    }
    code += `let ${value}=args[${at}];`
    code += isTagged ? unwrap(parameter, value) : demand(conditions.join('&&'))
    values[parameter.kind === 'rest' ? values.length : parameter.index] = value
  })

  const unset = ({ optional }: Parameter): string => (optional ? 'undefined' : absent)
  if (hasNames) {
    const isTabled = open.length > MAX_COMPARED || options.unknown === 'ignore'
    const cases = open.map((parameter) => {
      const { index, aliases } = parameter
      const labels = isTabled ? [index] : namesOf(parameter)
      return (
        labels.map((label) => `case ${JSON.stringify(label)}:`).join('') +
        (aliases.length ? demand(`v${index}===${unset(parameter)}`) : '') +
        (options.ordered ? demand(`furthest<(furthest=${index})`) : '') +
        `v${index}=o[k];continue;`
      )
    })
    // The `in` test tells V8 the object's shape, and with it the prototype, for free.
    code +=
      `const o=args[${steps.length}];let position=0,furthest=${furthest}` +
      open.map((parameter) => `,v${parameter.index}=${unset(parameter)}`).join('') +
      `;${demand(`typeof o=='object'&&o!==null&&!(${tag} in o)&&(${refer(prototypeOf)}(o)===${refer(Object.prototype)}||${refer(isPlainObject)}(o))`)}` +
      `for(const k in o)if(${refer(Object.prototype.hasOwnProperty)}.call(o,k)){` +
      `switch(${isTabled ? `${refer(find)}(k,position++)` : 'k'}){${cases.join('')}` +
      `${isTabled ? `case ${IGNORED}:continue` : ''}}break miss}`
  }

  let defaults = ''
  for (const parameter of parameters) {
    const { index, optional, fallback, checksNamed, kind } = parameter
    if (kind === 'rest' || values[index] !== 'undefined') continue
    const value = `v${index}`
    const isOpen = open.includes(parameter)
    code += isOpen
      ? `const g${index}=${value}!==${unset(parameter)};if(g${index}){if(${isBare(value)}){${
          checksNamed ? demand(passes(parameter, value)) : ''
        }}else{${unwrap(parameter, value)}}}`
      : `let ${value},g${index}=false;`
    if (!optional) code += demand(`g${index}`)
    // Factories wait until nothing can miss, or the binder would run them a second time.
    if (fallback) defaults += `if(!g${index})${value}=${refer(fallback)}();`
    if (isOpen || fallback) values[index] = value
  }
  code += defaults

  code +=
    key === undefined
      ? `const f=${refer(fn)};`
      : `const f=${refer(owner)}[${refer(key)}];if(typeof f!='function')return ${refer(callTarget)}(${refer(target)});`
  const call = (): string =>
    constructs
      ? `return new f(${values});`
      : `return ${refer(Function.prototype.call)}.call(${['f', key === undefined ? 'self' : refer(owner), ...values]});`
  // Trailing omitted parameters are not passed, so there is one call for each possible length.
  for (; values.length; values.pop()) {
    const index = values.length - 1
    if (values[index] === 'undefined') continue
    const parameter = parameters[index]
    if (values[index] !== `v${index}` || !parameter!.optional || parameter!.fallback) break
    code += `if(g${index})${call()}`
  }
  return `miss:{${code}${call()}}return ${refer(next)}.run(self,args,newTarget)`
}
