import { errorOf, type KwError } from '../errors/kw-error.js'
import { notCalled } from '../errors/refusals.js'
import type { Dictionary } from '../support/objects.js'
import type { Place } from './format.js'

/** The value in a place, and the object that holds it. Both are `undefined` for what is not there. */
export function locate(
  name: string,
  { find, owner }: Place,
): [value?: unknown, owner?: Dictionary | undefined] {
  try {
    const holder = owner?.() as Dictionary | undefined
    return [find ? find() : holder![name], holder]
  } catch {
    // In an import cycle, the module has not run yet.
    return []
  }
}

export const absenceOf = (name: string): KwError =>
  errorOf(
    'declaration',
    `${notCalled(name)} it is declared, but absent here. Check the platform, and that the typings match the module's version.`,
  )
