import { sourceOf } from '../../support/functions.js'
import type { AnyFunction } from '../../support/objects.js'
import { type Code, findShape, hasShape } from './own-code.js'
import type { SourceParameter } from './declaration.js'

type Parameters = readonly SourceParameter[]

export const LIST_ADVICE = `Declare them with a list, as in kw(fn, ['a', 'b?']), or run "npx keywise sync".`

/** Explains that names from source may differ from the ones that the author wrote. */
export const caveatWith = (cause: string): string =>
  `The names come from the function's source, and a compiler may have changed them. ${cause}${LIST_ADVICE}`

/** How compilers hand the arguments of an async function on, in ES2016 and in ES5. */
const LOWERED_ASYNC = ['arguments , function *', 'arguments , void 0 , function']
const FORWARDING = ['.apply ( _ , arguments', 'this , _ ( arguments']
const LOWERED_DEFAULT = [
  'arguments .length >',
  'arguments [',
  '( _ === void 0 { _ =',
  '( _ === void 0 _ =',
]

const FORWARDS = 'It looks like a wrapper that forwards its arguments, which hides the real names. '

/** The likely reason why a function has parameters or defaults that its head does not show. */
export function causeOfHiding(parameters: Parameters, code: Code): string {
  const setsDefaults = hasShape(code, ...LOWERED_DEFAULT)
  // swc keeps the parameters of an async function, and hides only those that have defaults.
  const isSwcAsync = setsDefaults && hasShape(code, '_async_to_generator')
  if (isSwcAsync || hasShape(code, ...LOWERED_ASYNC) || callsAsyncTwin(code)) {
    return 'It looks like an async function compiled to ES2016 or older, which hides parameters. '
  }
  if (hasShape(code, ...FORWARDING, ...waysToHandOn(parameters))) return FORWARDS
  if (setsDefaults) return 'It sets parameters in its body, as ES5 output does. '
  // MobX's actions are `function () { return executeAction(…, arguments) }`.
  return !parameters.length && hasShape(code, 'arguments') ? FORWARDS : ''
}

/** How a function with no named parameter may pass its list along. */
function waysToHandOn([first]: Parameters): string[] {
  if (!first) return ['.apply (']
  return first.isRest ? [`... ${first.label}`, `.apply ( _ , ${first.label}`] : []
}

/** Babel moves the body of an async `load` to `_load`, and leaves nothing but a call of that. */
function callsAsyncTwin(code: Code): boolean {
  const [, twin] = code
  return findShape(code, 'return _ .apply ( this , arguments') === 0 && twin!.text[0] === '_'
}

const LETTER_A = 97

/**
 * A spy has the parameters `a, b, c` only for the sake of its `length`: it uses none of them, and
 * hands `arguments` on. The real function may have the same names in another order.
 */
export const hasPlaceholders = (parameters: Parameters, code: Code): boolean =>
  parameters.every(
    ({ label }, index) => label === String.fromCharCode(LETTER_A + index) && !hasShape(code, label),
  ) && hasShape(code, ...FORWARDING)

/** The letters that minifiers give out first. */
const COMMONEST_LETTERS = 'etnrio'
const SPACING = /\) \{| => /

/** Single letters are a sign of a minifier if they are its favourites, or have no space around. */
export function looksMinified(fn: AnyFunction, parameters: Parameters): boolean {
  const letters = parameters.map(({ label }) => label).filter((label) => label !== undefined)
  if (!letters.length || letters.some(({ length }) => length > 1)) return false
  const isSpaced = SPACING.test(sourceOf(fn))
  const areFavourites = letters.every((letter) => COMMONEST_LETTERS.includes(letter))
  return !isSpaced || (areFavourites && letters.length > 1)
}
