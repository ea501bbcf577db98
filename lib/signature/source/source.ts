import { sourceOf } from '../../support/functions.js'
import { type AnyFunction, isFunction, prototypeOf } from '../../support/objects.js'
import { closerOf, textAt, type Token, tokenize } from './tokens.js'

export interface SourceParameter {
  /** `undefined` for a destructured parameter. */
  readonly label: string | undefined
  readonly hasDefault: boolean
  readonly isRest: boolean
}

/** What a function's text says about its parameters. */
export interface Source {
  /** `undefined` for a native or bound function. */
  readonly parameters: readonly SourceParameter[] | undefined
  /** The parent class, if this one hands all its arguments to it. */
  readonly forwardsTo: AnyFunction | undefined
}

const sources = new WeakMap<AnyFunction, Source>()

export function readSource(fn: AnyFunction): Source {
  if (!sources.has(fn)) sources.set(fn, parse(fn))
  return sources.get(fn)!
}

function parse(fn: AnyFunction): Source {
  const text = sourceOf(fn)
  if (/^\s*function[^{]*\{\s*\[native code\]\s*\}\s*$/.test(text)) {
    return { parameters: undefined, forwardsTo: undefined }
  }
  const parent: unknown = prototypeOf(fn)
  const isDerived = isFunction(parent) && Object.hasOwn(parent, 'prototype')
  // A method may be called `class` too, but it has no prototype.
  const isClassSyntax = /^class\b/.test(text) && Object.hasOwn(fn, 'prototype')
  const [parameters, forwards] = isClassSyntax ? parseClass(text) : parseFunction(text)
  return { parameters, forwardsTo: isDerived && forwards ? parent : undefined }
}

/** An ES5 subclass hands on `arguments`, or the array that it has just copied them to. */
const ES5_FORWARDING =
  /\barguments\s*\)|[^\w$]([\w$]+)\[\w+\] ?= ?arguments\[\w+\][;\s}]*(return|var \w+ ?=) ?\w+\.apply\(this, ?([\w$.]+\()?\1(\)|\.concat\()/

type Parsed = [parameters: SourceParameter[], forwards: boolean]

function parseFunction(text: string): Parsed {
  const tokens = tokenize(text, [')', '=>'])
  const open = tokens.findIndex(({ text, depth }) => text === '(' && !depth)
  if (open < 0) return [[{ label: textAt(tokens, -2), hasDefault: false, isRest: false }], false]
  const parameters = parametersAt(tokens, open)
  return [parameters, !parameters.length && ES5_FORWARDING.test(text)]
}

function parseClass(text: string): Parsed {
  const tokens = tokenize(text)
  const body = tokens.findLastIndex(({ text, depth }) => text === '{' && !depth)
  const name = tokens.findIndex((_, index) => index > body && isConstructorAt(tokens, index))
  if (name < 0) return [[], true]

  const parameters = parametersAt(tokens, name + 1)
  const open = closerOf(tokens, name + 1) + 1
  const statements = tokens.slice(open, closerOf(tokens, open)).map(({ text }) => text)
  const first = parameters.at(0)
  const all = first ? first.isRest && first.label : 'arguments'
  const call = statements.findIndex((text, at) => text === 'super' && statements[at + 1] === '(')
  // An injector, such as tsyringe's, appends what the caller left out. No argument moves.
  const appends = statements[call + 4] === '.' && text.includes(`super(...${all}.concat(`)
  const forwards =
    statements[call + 2] === '...' &&
    statements.indexOf(all as string) === call + 3 &&
    (appends || statements[call + 4] === ')')
  return [parameters, forwards]
}

function isConstructorAt(tokens: readonly Token[], index: number): boolean {
  const { text, depth } = tokens[index]!
  return (
    depth === 1 &&
    /^(['"]?)constructor\1$/.test(text) &&
    textAt(tokens, index + 1) === '(' &&
    textAt(tokens, closerOf(tokens, index + 1) + 1) === '{' &&
    !/ (static|static (async|get|set)|function|extends|\*)$/.test(
      `${textAt(tokens, index - 3)} ${textAt(tokens, index - 2)} ${textAt(tokens, index - 1)}`,
    )
  )
}

function parametersAt(tokens: readonly Token[], open: number): SourceParameter[] {
  const groups: string[][] = [[]]
  for (const { text, depth } of tokens.slice(open + 1, closerOf(tokens, open))) {
    if (depth > tokens[open]!.depth + 1) continue
    if (text === ',') groups.push([])
    else groups.at(-1)!.push(text)
  }
  return groups
    .filter((group) => group.length)
    .map((group) => {
      const isRest = group[0] === '...'
      const name = group[Number(isRest)]!
      return {
        label: /^[[{]/.test(name) ? undefined : name,
        hasDefault: group.includes('='),
        isRest,
      }
    })
}
