import type { Run, Specialiser } from '../wrappers/dispatch.js'
import { writeFastPath } from './write.js'

let isAllowed: boolean | undefined
let serial = 0

/** Under a Content-Security-Policy even a caught attempt is reported, so there is only one. */
function probe(): boolean {
  try {
    return new Function('return true')() as boolean
  } catch {
    return false
  }
}

/** Compiles a fast path, where the host allows that. */
export const generate: Specialiser = (target, route, next) => {
  if (!(isAllowed ??= probe())) return undefined
  // Functions and objects reach the code as arguments. Only numbers and quoted labels are text.
  const constants: unknown[] = []
  const refer = (value: unknown): string => {
    if (!constants.includes(value)) constants.push(value)
    return `c${constants.indexOf(value)}`
  }
  const body = writeFastPath(target, route, next, refer)
  const names = constants.map((_, at) => `c${at}`)
  // The serial keeps V8 from sharing type feedback between wrappers whose text is the same.
  return new Function(...names, `'use strict';${body}//${serial++}`)(...constants) as Run
}
