import type { RuntimeType } from '../runtime-types/runtime-type.js'
import { splitLabel } from '../signature/list/label.js'
import {
  type Parameter,
  PLAIN_PARAMETER,
  type Signature,
  withParameters,
} from '../signature/signature.js'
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

const NOTHING_ELSE = { caveat: undefined, warned: undefined, items: undefined, extras: undefined }

const DEFINED: RuntimeType = {
  declared: undefined,
  base: undefined,
  name: 'value',
  is: (value) => value !== undefined,
  faults: () => [],
  zero: () => undefined,
}

function toParameter(stored: StoredEntry, index: number): Parameter {
  const marks = typeof stored === 'string' ? { label: stored } : stored
  const { prefix, name, isOptional } = splitLabel(marks.label)
  const type = marks.refusesUndefined ? DEFINED : undefined
  return copyWith(PLAIN_PARAMETER, {
    index,
    label: name || undefined,
    kind: prefix ? 'rest' : name ? 'either' : 'positional-only',
    optional: isOptional || !!prefix,
    takesObject: !!marks.takesObject,
    type,
    test: type?.is,
  })
}

/** One signature for each list. The command wrote the lists, so they are not checked again. */
export function toSignatures({ name, lists }: StoredFunction): Signature[] {
  const overloads = lists.map((list) => list.map(toParameter))
  const labels = overloads.flat().flatMap(({ label }) => label ?? [])
  return overloads.map((parameters) => {
    const isOwn = (label: string): boolean => parameters.some((each) => each.label === label)
    const siblingNames =
      lists.length > 1 ? new Set(labels.filter((each) => !isOwn(each))) : undefined
    return withParameters({ ...NOTHING_ELSE, name, options: OPTIONS, siblingNames }, parameters)
  })
}
