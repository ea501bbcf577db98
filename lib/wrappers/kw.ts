import { onBehalfOf } from '../errors/stack.js'
import type { Specialiser } from '../fast/route.js'
import type { Kw } from '../static-types/kw.js'
import { namedSourceOf, refuseNamed } from '../targets/named-source.js'
import { createCaller } from './caller.js'
import { wrapMethods } from './methods.js'
import { rewrap } from './rewrap.js'
import { standIn } from '../support/stand-in.js'
import { readSubject, type Subject, toTarget } from './subject.js'
import { choiceOf } from '../targets/target.js'
import { createWrapper } from './wrapper.js'

/** Builds `kw` for one entry point. The entries differ only in how they make fast paths. */
export function createKw(specialise: Specialiser): Kw {
  const wrap = (first: unknown, ...rest: unknown[]): unknown =>
    wrapSubject(readSubject(first, ...rest), specialise)
  const kw = (first: unknown, ...rest: unknown[]): unknown =>
    // A wrapper is already what the caller asks for.
    !rest.length && choiceOf(first) ? first : onBehalfOf(kw, () => wrap(first, ...rest))
  const methods = (object: unknown, lists?: unknown, options?: unknown): unknown =>
    onBehalfOf(methods, () => wrapMethods(wrap, object, lists, options))
  // `kw.generic` differs in its type alone.
  return Object.assign(kw, { methods, generic: kw }) as unknown as Kw
}

function wrapSubject(subject: Subject, specialise: Specialiser): unknown {
  if (namedSourceOf(subject.fn)) {
    return (subject.list ?? subject.options) === undefined ? subject.fn : refuseNamed(subject.fn)
  }
  const inner = choiceOf(subject.fn)
  const targets = inner ? rewrap(inner, subject) : [toTarget(subject)]
  return targets.length === 1
    ? createWrapper(targets[0]!, specialise, subject.fn)
    : standIn(createCaller(targets, specialise, { choose: inner!.choose }), subject.fn)
}
