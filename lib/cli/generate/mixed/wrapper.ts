import { mainOverloadOf } from '../read/overloads.js'
import { block } from '../syntax.js'
import type { Wrapper } from '../write/draft.js'
import { type Context, writeCallsAndConstructors } from '../write/signature.js'
import { findEmptyTraps, findEmptyValues } from './empty-object.js'
import { writeSignatures } from './form-order.js'

/** The part of a wrapper that is particular to taking both positions and names. */
export function writeMixedWrapper(
  contexts: readonly Context[],
): Pick<Wrapper, 'type' | 'doc' | 'fields'> {
  const positions = {
    refusesEmptyAt: findEmptyTraps(contexts),
    takesEmptyAt: findEmptyValues(contexts),
  }
  return {
    type: block('{', writeCallsAndConstructors(contexts, writeSignatures), '}'),
    doc: mainOverloadOf(contexts[0]!.overloads).doc,
    fields: Object.entries(positions).flatMap(([field, values]) =>
      values.length ? `${field}: [${values.join(', ')}]` : [],
    ),
  }
}
