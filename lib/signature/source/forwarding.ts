import { type Code, findShape, hasShape, itemsOf, outline } from './own-code.js'
import type { Declaration } from './declaration.js'
import type { Token } from './token.js'

type Expression = readonly Token[]

/** How ES5 output fills a rest parameter, whose name comes first. */
const COPY_OF_ARGUMENTS = '_ [ _ = arguments ['
/** A part of the name of each helper that compilers write for `...list`. */
const SPREAD_HELPERS = ['_spread', '_read', 'onsumable']

/** Whether a subclass's constructor hands all its arguments to the parent's, each in its place. */
export function forwardsToParent({ parameters, code, name }: Declaration): boolean {
  if (!parameters) return true
  const [first] = parameters
  if (first && !first.isRest) return false
  const [list, run] = first ? [first.label, code] : findArguments(code)

  const isClass = hasShape(code, 'super (')
  const handedOn = (call: Token): Expression | undefined =>
    isClass ? spreadToSuper(call) : appliedToParent(call, name)
  // Only a compiler that lowers the class lowers its spread, so in a class a call is the author's.
  const isUnmoved = isClass ? isTheList : keepsOrder
  const parentCalls = run.filter((token) => token.text === '(' && handedOn(token))
  // Before the call, any use but that of its length could reorder the list, or name its items.
  const firstUse = run.findIndex(({ text }, at) => text === list && run[at + 1]?.text !== '.length')
  return (
    parentCalls.length > 0 &&
    run.indexOf(parentCalls[0]!) < firstUse &&
    parentCalls.every((call, at) => isUnmoved(handedOn(call)!, list) || (at && isMixin(call)))
  )
}

/** After the parent has had its arguments, `Other.call(this)` moves none. */
const isMixin = (call: Token): boolean => outline(call.inner) === 'this'

/** The name that the arguments go by, and the code that runs once they have it. */
function findArguments(code: Code): [list: string, run: Code] {
  const copy = findShape(code, COPY_OF_ARGUMENTS)
  return copy < 0 ? ['arguments', code] : [code[copy]!.text, code.slice(copy + 1)]
}

// These two return the list that a call of the parent passes. That is empty if the call spells its
// arguments out, and `undefined` for a call of something else.

function spreadToSuper(call: Token): Expression | undefined {
  if (call.previous?.text !== 'super') return undefined
  const [spread, ...list] = call.inner
  return spread?.text === '...' ? list : []
}

function appliedToParent(call: Token, ownName: string | undefined): Expression | undefined {
  const callee = call.previous
  const [first, second = [], third = []] = itemsOf(call)
  const passesThis = outline(first) === 'this'
  switch (callee?.text) {
    case '.construct':
      return second
    case '.call':
      return passesThis ? [] : undefined
    case '.apply':
      if (callee.previous?.previous?.text === 'this') return undefined
      return passesThis || callee.previous?.text === '.call' ? second : undefined
    default:
      // Babel and swc write `helper(this, Subclass, list)`.
      return passesThis && outline(second) === ownName && third.length ? third : undefined
  }
}

/** An injector, such as tsyringe's, appends what the caller left out. */
const isTheList = (expression: Expression, list: string | undefined): boolean =>
  [list, `${list}.concat(`].includes(outline(expression))

/** Whether an expression is `list` itself, or a copy in which no item has moved. */
function keepsOrder(expression: Expression, list: string | undefined): boolean {
  if (isTheList(expression, list)) return true
  const shape = outline(expression)
  const [start] = expression
  const isJoin = shape === '[.concat(' && addsNoArgument([start!])
  const isSpread = shape === `${start?.text}(` && isSpreadHelper(start!.text)
  if (!isJoin && !isSpread) return false
  const copied = itemsOf(expression.at(-1)!).find((item) => !addsNoArgument(item))
  return !!copied && keepsOrder(copied, list)
}

/** `[]`, or the `[this]` that `Parent.call.apply` needs first. */
const addsNoArgument = (expression: Expression): boolean =>
  outline(expression) === '[' && ['', 'this'].includes(outline(expression[0]!.inner))

/** A minifier leaves a helper a name of one or two letters. */
const isSpreadHelper = (name: string): boolean =>
  name.length < 3 || SPREAD_HELPERS.some((part) => name.includes(part))
