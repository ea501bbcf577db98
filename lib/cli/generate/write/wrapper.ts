import { quote } from '../../../errors/safe-text.js'
import { Inexpressible } from '../inexpressible.js'
import { type Entry, mergeLists, toEntry } from '../lists/lists.js'
import { Rivals } from '../lists/rivals.js'
import { takesDataLast } from '../mixed/last-value.js'
import { findObjectTakers } from '../mixed/object-takers.js'
import { writeMixedWrapper } from '../mixed/wrapper.js'
import { writeNamedWrapper } from '../names-only/wrapper.js'
import { allSignaturesOf, readOverloads } from '../read/overloads.js'
import type { Parameter } from '../read/parameters.js'
import { publicMembers } from '../read/source.js'
import { requireTrueType } from '../read/swapped-names.js'
import { requireWrappable } from '../read/wrappable.js'
import { RUNTIME } from '../syntax.js'
import { printOverloadTypes, type Subject } from '../types/overload-types.js'
import type { Draft, Note, Wrapper } from './draft.js'
import { listsField } from './stored.js'

/** Describes a wrapper, or notes why there is none. What has no parameters needs neither. */
export function tryWrapper(draft: Draft, name: string, subject: Subject): Wrapper | undefined {
  const failure = draft.failures.get(name)
  const notes: Note[] = []
  const note = (kind: Note['kind'], detail?: string): void =>
    void notes.push({ name, kind, ...(detail && { detail }) })
  const wrapper = failure
    ? new Inexpressible(failure)
    : draft.printer.tentatively(() => describeWrapper(draft, subject, note))
  if (wrapper instanceof Inexpressible) {
    draft.notes.push({ name, kind: 'unwrapped', detail: wrapper.message })
    return undefined
  }
  if (wrapper) draft.notes.push({ name, kind: 'wrapped' }, ...notes)
  return wrapper
}

function describeWrapper(
  { source, style, checks }: Draft,
  subject: Subject,
  note: (kind: Note['kind'], detail?: string) => void,
): Wrapper | undefined {
  const { checker, type, symbol } = subject
  // A checked function is wrapped for its description too, which a tool needs.
  const isDescribed = checks && type.getCallSignatures().length
  if (!allSignaturesOf(type).some(({ parameters }) => parameters.length || isDescribed))
    return undefined
  const overloads = readOverloads(checker, symbol, type, style)
  if (!overloads.some(({ parameters }) => parameters.length || isDescribed)) return undefined
  requireWrappable(checker, symbol, type, overloads, style)
  requireTrueType(source.program, symbol, overloads)

  const takers = style === 'mixed' ? findObjectTakers(checker, overloads) : new Set<Parameter>()
  function entryOf(parameter: Parameter): Entry {
    const { fields = [], gap } = checks?.ofParameter(parameter) ?? {}
    if (gap) note('unchecked', `${quote(parameter.label!)} ${gap}`)
    return { ...toEntry(checker, parameter), takesObject: takers.has(parameter), fields }
  }
  const ownLists = overloads.map(({ parameters }) => parameters.map(entryOf))
  const lists = mergeLists(ownLists)
  const rivals = new Rivals(lists, style)
  const contexts = overloads.map((overload, at) => {
    const types = printOverloadTypes(subject, overload)
    return { subject, overload, types, overloads, takers, list: ownLists[at]!, rivals }
  })
  const written =
    style === 'mixed' ? writeMixedWrapper(contexts) : writeNamedWrapper(contexts, style)
  if (rivals.ambiguousCall) note('ambiguous', rivals.ambiguousCall)
  if (style === 'mixed' && contexts.some(takesDataLast)) note('takes-data')

  const constructs = overloads.every((overload) => overload.constructs)
  return {
    ...written,
    fields: [...(constructs ? ['constructs: true'] : []), listsField(lists), ...written.fields],
    constructs,
    takesThis: overloads.some(({ signature }) => signature.thisParameter),
  }
}

/** The type of a wrapper, with the members that show through from its original. */
export const withStatics = (type: string, subject: Subject): string =>
  publicMembers(subject.type).length ? `${type} & ${RUNTIME}.Statics<${subject.typeText}>` : type
