import { sourceOf } from '../../support/functions.js'
import type { AnyFunction } from '../../support/objects.js'
import { type Code, itemsOf, outline, ownCode } from './own-code.js'
import type { Token } from './token.js'
import { tokenize } from './tokenize.js'

export interface SourceParameter {
  /** `undefined` for a destructured parameter. */
  readonly label: string | undefined
  readonly hasDefault: boolean
  readonly isRest: boolean
  /** It is written `= {}`, or as an object pattern. */
  readonly isObject: boolean
  /** It has a default, and that is not `{}`. */
  readonly hasOtherDefault: boolean
}

/** A function as it is written, or the constructor of a class. */
export interface Declaration {
  /** `undefined` for a class with no constructor. */
  readonly parameters: readonly SourceParameter[] | undefined
  /** Empty where the body cannot be read with certainty. */
  readonly code: Code
  /** The name that it is written with. */
  readonly name: string | undefined
}

/** Returns `undefined` where the parameters cannot be read with certainty. */
export function readDeclaration(fn: AnyFunction): Declaration | undefined {
  const text = sourceOf(fn)
  // A method may be called `class` too, but it has no prototype.
  const isClass = text.startsWith('class') && Object.hasOwn(fn, 'prototype')
  const { tokens, isComplete } = tokenize(text, isClass)
  if (!isClass) return readFunction(tokens)
  return isComplete ? readConstructor(tokens.at(-1)!.inner) : undefined
}

function readFunction(tokens: readonly Token[]): Declaration | undefined {
  const at = tokens.findIndex(({ text }) => text === '(' || text === '=>')
  const head = tokens[at]
  if (!head) return undefined
  const body = tokens.slice(at + 1)
  const written = head.text === '(' ? itemsOf(head) : [[head.previous!]]
  return {
    parameters: written.map(readParameter),
    code: ownCode(body[0]?.text === '{' ? body[0].inner : body),
    name: head.previous?.text,
  }
}

function readParameter(tokens: readonly Token[]): SourceParameter {
  const isRest = tokens[0]!.text === '...'
  const { text } = tokens[isRest ? 1 : 0]!
  // What follows the name and its `=`. A rest parameter has none.
  const fallback = tokens.slice(2)
  const hasDefault = fallback.length > 0
  const defaultsToEmpty = outline(fallback) === '{' && !fallback[0]!.inner.length
  return {
    label: text === '{' || text === '[' ? undefined : text,
    hasDefault,
    isRest,
    isObject: defaultsToEmpty || (text === '{' && !isRest),
    hasOtherDefault: hasDefault && !defaultsToEmpty,
  }
}

const CONSTRUCTOR = ['constructor', '"constructor"', "'constructor'"]

function readConstructor(members: readonly Token[]): Declaration | undefined {
  const namesakes = members.filter(
    ({ text }, at) => CONSTRUCTOR.includes(text) && outline(members.slice(at + 1, at + 3)) === '({',
  )
  const name = namesakes.find(({ previous }) => !makesAnotherMember(previous))
  if (name) {
    const at = members.indexOf(name)
    return readFunction(members.slice(at, at + 3))
  }
  return namesakes.some(mayFollowField)
    ? undefined
    : { parameters: undefined, code: [], name: undefined }
}

/** After these words, `constructor() {}` is a static method, or a part of a field's value. */
function makesAnotherMember(word: Token | undefined): boolean {
  const isModifier = ['async', 'get', 'set'].includes(word?.text as string)
  return isModifier
    ? word!.previous?.text === 'static'
    : ['static', 'function', 'extends', 'new', '*'].includes(word?.text as string)
}

/** At the end of a line, such a word may also be the name of a field that has no semicolon. */
const mayFollowField = ({ startsLine, previous }: Token): boolean =>
  startsLine && (previous!.text !== 'static' || previous!.previous?.text === 'static')
