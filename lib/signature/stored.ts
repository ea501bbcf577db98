import type { RuntimeType } from '../runtime-types/runtime-type.js'
import { copyWith, inheritNothing } from '../support/objects.js'
import type { Entry } from './list/entry.js'
import { splitLabel } from './list/label.js'
import { DEFAULT_OPTIONS } from './list/settings.js'
import { toParameter } from './parameter.js'
import { type Parameter, type Signature, withParameters } from './signature.js'
import type { MarkedEntry, StoredEntry, StoredLists } from './stored-entry.js'

// The command wrote these lists, so they are not checked again.

const OPTIONS = /* @__PURE__ */ copyWith(DEFAULT_OPTIONS, { route: false })

/** What else is known of the parameter at `index`. It wins over the label and the marks. */
export type Supplement = (marks: MarkedEntry, index: number) => Entry

/** Keeps from a list the values that mean another overload. Nobody declared it, so no signature shows it. */
const typeOfMarks = ({ refusesUndefined, refusesArray }: MarkedEntry): RuntimeType => ({
  declared: undefined,
  base: undefined,
  name: 'value',
  is: (value) => !(value === undefined ? refusesUndefined : refusesArray && Array.isArray(value)),
  faults: () => [],
  zero: () => undefined,
})

function readEntry(stored: StoredEntry, index: number, supplement?: Supplement): Parameter {
  const marks = inheritNothing(typeof stored === 'string' ? { label: stored } : stored)
  const { prefix, name, isOptional } = splitLabel(marks.label)
  const entry = inheritNothing<Entry>({ optional: isOptional, takesObject: !!marks.takesObject })
  entry.kind = prefix ? 'rest' : name ? 'either' : 'positional-only'
  if (name) entry.label = name
  if (marks.refusesUndefined || marks.refusesArray) entry.type = typeOfMarks(marks)
  return toParameter(Object.assign(entry, supplement?.(marks, index)), index)
}

function signaturesOf(name: string, overloads: readonly (readonly Parameter[])[]): Signature[] {
  const labels = overloads.flat().flatMap(({ label }) => label ?? [])
  return overloads.map((parameters) => {
    const isOwn = (label: string): boolean => parameters.some((each) => each.label === label)
    const siblingNames =
      overloads.length > 1 ? new Set(labels.filter((each) => !isOwn(each))) : undefined
    return withParameters({ name, options: OPTIONS, siblingNames }, parameters)
  })
}

/** One signature for each list of a function that takes both positions and names. */
export const toSignatures = ({ name, lists }: StoredLists): Signature[] =>
  signaturesOf(
    name,
    lists.map((list) => list.map((entry, index) => readEntry(entry, index))),
  )

/** The same for a function that takes only names: each list binds as if it started with `'*'`. */
export function toNamedSignatures(
  { name, lists }: StoredLists,
  supplement?: Supplement,
): Signature[] {
  const overloads = lists.map((list) =>
    list.map((entry, index) => {
      const parameter = readEntry(entry, index, supplement)
      const kind = parameter.kind === 'rest' ? 'rest' : 'keyword-only'
      return copyWith(parameter, { kind, takesBare: false })
    }),
  )
  // Even for an overload with no parameters, `{}` holds the names.
  return signaturesOf(name, overloads).map((signature) => copyWith(signature, { namesFrom: 0 }))
}
