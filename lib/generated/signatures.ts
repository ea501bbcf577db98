import type { RuntimeType } from '../runtime-types/runtime-type.js'
import { assembleSignature } from '../signature/assemble.js'
import { splitLabel } from '../signature/list/label.js'
import type { Entry } from '../signature/list/parse.js'
import type { Signature } from '../signature/signature.js'
import type { Options } from '../static-types/options.js'
import { copyWith } from '../support/objects.js'
import type { StoredEntry, StoredFunction } from './format.js'

const OPTIONS: Required<Options> = {
  missing: 'error',
  unknown: 'error',
  ordered: false,
  check: true,
  route: false,
}

const DEFINED: RuntimeType = {
  declared: undefined,
  base: undefined,
  name: 'value',
  is: (value) => value !== undefined,
  faults: () => [],
  zero: () => undefined,
}

function toEntry(stored: StoredEntry): Entry {
  const marks = typeof stored === 'string' ? { label: stored } : stored
  const { prefix, name, isOptional } = splitLabel(marks.label)
  return {
    optional: isOptional,
    takesObject: !!marks.takesObject,
    ...(name && { label: name }),
    ...(prefix && { kind: 'rest' }),
    ...(marks.refusesUndefined && { type: DEFINED }),
  }
}

/** One signature for each list. Each knows the names that only the others have. */
export function toSignatures({ name, lists }: StoredFunction): Signature[] {
  const signatures = lists.map((list) => assembleSignature(name, list.map(toEntry), OPTIONS))
  if (signatures.length === 1) return signatures
  const labels = signatures.flatMap(({ names }) => [...names.keys()])
  return signatures.map((signature) => {
    const siblingNames = new Set(labels.filter((label) => !signature.names.has(label)))
    return copyWith(signature, { siblingNames })
  })
}
