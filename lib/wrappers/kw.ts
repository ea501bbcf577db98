import type { Kw } from '../static-types/kw.js'
import type { Specialiser } from './dispatch.js'
import { wrapMethods } from './methods.js'
import { readSubject, toTarget } from './subject.js'
import { targetsOf } from './target.js'
import { createWrapper } from './wrapper.js'

/** Builds `kw` for one entry point. The entries differ only in how they make fast paths. */
export function createKw(specialise: Specialiser): Kw {
  const kw = (subject: unknown, ...rest: unknown[]): unknown =>
    // A wrapper's own text shows no names, and it is already what the caller asks for.
    !rest.length && targetsOf(subject)
      ? subject
      : createWrapper(toTarget(readSubject(subject, ...rest)), specialise)
  const methods = (object: unknown, lists?: unknown, options?: unknown): unknown =>
    wrapMethods(kw, object, lists, options)
  return Object.assign(kw, { methods }) as Kw
}
