import { refuse } from '../errors/kw-error.js'
import { printable } from '../errors/safe-text.js'
import type { Dictionary } from '../support/objects.js'
import type { Place } from './format.js'

/** The value in a place, and the object that holds it. Both are `undefined` for what is not there. */
export function locate(
  name: string,
  { find, owner }: Place,
): [value?: unknown, owner?: Dictionary] {
  try {
    if (find) return [find()]
    const holder = owner!() as Dictionary
    return [holder[name], holder]
  } catch {
    // In an import cycle, the module has not run yet.
    return []
  }
}

export const refuseAbsent = (name: string): never =>
  refuse(
    'declaration',
    `${printable(name)}() was not called: it is declared, but absent here. Check the platform, and that the typings match the module's version.`,
  )
