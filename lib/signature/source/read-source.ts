import { sourceOf } from '../../support/functions.js'
import { type AnyFunction, isFunction, prototypeOf } from '../../support/objects.js'
import { causeOfHiding, hasPlaceholders } from './caveat.js'
import { readDeclaration, type SourceParameter } from './declaration.js'
import { forwardsToParent } from './forwarding.js'
import { standInFor } from './renames.js'

/** What a function's text says about its parameters. */
export interface Source {
  /** `undefined` where they cannot be read. */
  readonly parameters: readonly SourceParameter[] | undefined
  /** Why they cannot be read, or the likely cause if some are hidden. Otherwise it is empty. */
  readonly cause: string
  /** The parent class, if this one hands all its arguments to it. */
  readonly forwardsTo: AnyFunction | undefined
}

const NATIVE_FUNCTION = /^\s*function[^{]*\{\s*\[native code\]\s*\}\s*$/

/** A method is often wrapped once for each instance. But kept for good, a reading is a seventh of a wrapper. */
const MAX_REMEMBERED = 200
let sources = new WeakMap<AnyFunction, Source>()
let remembered = 0

export function readSource(fn: AnyFunction): Source {
  if (!sources.has(fn)) {
    if (++remembered % MAX_REMEMBERED === 0) sources = new WeakMap()
    sources.set(fn, interpret(fn))
  }
  return sources.get(fn)!
}

/** The parent class, if `fn` hands all its arguments to it. Only a subclass's text is read. */
export const parentBehind = (fn: AnyFunction): AnyFunction | undefined =>
  parentOf(fn) && readSource(fn).forwardsTo

function parentOf(fn: AnyFunction): AnyFunction | undefined {
  const parent: unknown = prototypeOf(fn)
  return isFunction(parent) && Object.hasOwn(parent, 'prototype') ? parent : undefined
}

/** The start of a function's text, as far as its parameters are bare names: `function f(a, b,`. */
const BARE_NAMES = /^(?!class)[\w$\s*]*\(((?:[\w$\s]+,)*(?:[\w$\s]+\))?)/

/** How many of the first parameters plainly have no default and are no rest. It reads no tokens. */
export const countBareParameters = (fn: AnyFunction): number =>
  (BARE_NAMES.exec(sourceOf(fn))?.[1] ?? '').split(/[,)]/).length - 1

function interpret(fn: AnyFunction): Source {
  if (NATIVE_FUNCTION.test(sourceOf(fn))) {
    return unreadable('a native or bound function does not show its names. ')
  }
  const declaration = readDeclaration(fn)
  if (!declaration) return unreadable('its names cannot be read from its source with certainty. ')

  const { parameters = [], code } = declaration
  const parent = parentOf(fn)
  return {
    parameters: hasPlaceholders(parameters, code)
      ? parameters.map((parameter, index) => ({ ...parameter, label: standInFor(index) }))
      : parameters,
    cause: causeOfHiding(parameters, code),
    forwardsTo: parent && forwardsToParent(declaration) ? parent : undefined,
  }
}

const unreadable = (cause: string): Source => ({
  parameters: undefined,
  cause,
  forwardsTo: undefined,
})
