import type { RuntimeType } from '../runtime-types/runtime-type.js'
import { splitLabel } from '../signature/list/label.js'
import type { Entry } from '../signature/list/parse.js'
import { DEFAULT_OPTIONS } from '../signature/list/settings.js'
import { toParameter } from '../signature/parameter.js'
import { type Parameter, type Signature, withParameters } from '../signature/signature.js'
import { inheritNothing } from '../support/objects.js'
import type { StoredEntry, StoredFunction } from './format.js'

const OPTIONS = { ...DEFAULT_OPTIONS, route: false }

const DEFINED: RuntimeType = {
  declared: undefined,
  base: undefined,
  name: 'value',
  is: (value) => value !== undefined,
  faults: () => [],
  zero: () => undefined,
}

function readEntry(stored: StoredEntry, index: number): Parameter {
  const marks = typeof stored === 'string' ? { label: stored } : stored
  const { prefix, name, isOptional } = splitLabel(marks.label)
  const entry = inheritNothing<Entry>({ optional: isOptional, takesObject: !!marks.takesObject })
  entry.kind = prefix ? 'rest' : name ? 'either' : 'positional-only'
  if (name) entry.label = name
  if (marks.refusesUndefined) entry.type = DEFINED
  return toParameter(entry, index)
}

/** One signature for each list. The command wrote the lists, so they are not checked again. */
export function toSignatures({ name, lists }: StoredFunction): Signature[] {
  const overloads = lists.map((list) => list.map(readEntry))
  const labels = overloads.flat().flatMap(({ label }) => label ?? [])
  return overloads.map((parameters) => {
    const isOwn = (label: string): boolean => parameters.some((each) => each.label === label)
    const siblingNames =
      lists.length > 1 ? new Set(labels.filter((each) => !isOwn(each))) : undefined
    return withParameters({ name, options: OPTIONS, siblingNames }, parameters)
  })
}
