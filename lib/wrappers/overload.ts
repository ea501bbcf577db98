import { refuse } from '../errors/kw-error.js'
import { onBehalfOf } from '../errors/stack.js'
import type { Specialiser } from '../fast/route.js'
import type { Overload } from '../static-types/overload.js'
import { nameOf } from '../support/functions.js'
import { defineHidden } from '../support/objects.js'
import { createCaller } from './caller.js'
import { chooseAmong, refuseNonWrapper } from '../targets/choose.js'
import { namedSourceOf, refuseNamed } from '../targets/named-source.js'
import { choiceOf } from '../targets/target.js'

/** Builds `overload` for one entry point. */
export function createOverload(specialise: Specialiser): Overload {
  const overload = (...wrappers: unknown[]): unknown =>
    onBehalfOf(overload, () => {
      const targets = wrappers.flatMap(
        (each) =>
          choiceOf(each)?.targets ?? (namedSourceOf(each) ? refuseNamed : refuseNonWrapper)(each),
      )
      if (!targets.length) refuse('declaration', 'overload() needs at least one wrapper.')
      const caller = createCaller(targets, specialise, { choose: chooseAmong })
      return defineHidden(caller, 'name', nameOf(wrappers[0]))
    })
  return overload as Overload
}
