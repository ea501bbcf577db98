import type { StoredEntry, StoredFunction } from '../../../generated/format.js'
import type { Ts } from '../../project/compiler.js'
import { findAmbiguousCall } from '../lists/rivals.js'
import { findObjectTakers, listsOf, toStoredLists } from '../lists/lists.js'
import { requireTrueType } from '../read/swapped-names.js'
import { deprecationIn } from '../read/jsdoc.js'
import { type Overload, readOverloads, requireWrappable } from '../read/overloads.js'
import { publicMembers } from '../read/source.js'
import { block, literal, RUNTIME } from '../syntax.js'
import { printOverloadTypes, type Subject } from '../types/overload-types.js'
import type { Context } from '../write/signature.js'
import { isEmptyObjectMistakable } from './named-forms.js'
import { writeSignatures } from './form-order.js'

/** All that the generated file says about one wrapper. */
export interface Wrapper extends Omit<StoredFunction, 'name'> {
  readonly type: string
  readonly doc: string
  /** It has a `this` parameter, so its caller chooses `this`. */
  readonly takesThis: boolean
  /** An example of a call that its overloads would place differently. */
  readonly ambiguousCall: string | undefined
}

/** Returns `undefined` for something that has no parameters, and throws for what it cannot wrap. */
export function describeWrapper(
  program: Ts.Program,
  subject: Subject,
  symbol: Ts.Symbol,
): Wrapper | undefined {
  const { checker, type, typeText } = subject
  const overloads = readOverloads(checker, symbol, type)
  if (!overloads.some(({ parameters }) => parameters.length)) return undefined
  requireWrappable(checker, symbol, type, overloads)
  requireTrueType(program, symbol, overloads)

  const takers = findObjectTakers(checker, overloads)
  const lists = listsOf(checker, overloads, takers)
  const contexts = overloads.map((overload) => {
    const types = printOverloadTypes(subject, overload)
    return { subject, overload, types, overloads, takers }
  })
  const constructors = contexts.filter(({ overload }) => overload.constructs)
  const calls = contexts.filter(({ overload }) => !overload.constructs)
  const signatures = [
    ...writeSignatures(constructors, 'new '),
    ...writeSignatures(calls.length ? calls : constructors, ''),
  ]
  const hasStatics = publicMembers(type).length > 0
  return {
    type: block('{', signatures, '}') + (hasStatics ? ` & ${RUNTIME}.Statics<${typeText}>` : ''),
    doc: mainDoc(overloads),
    lists: toStoredLists(lists),
    refusesEmptyAt: findEmptyTraps(contexts),
    constructs: !calls.length,
    takesThis: overloads.some(({ signature }) => signature.thisParameter),
    ambiguousCall: findAmbiguousCall(lists),
  }
}

/** The positions at which a last `{}` would bind as no names, and could be meant as a value. */
function findEmptyTraps(contexts: readonly Context[]): number[] {
  const positions = contexts.flatMap(({ overload }) => [...overload.parameters.keys()])
  return [...new Set(positions)].filter(
    (position) =>
      contexts.some(({ overload }) => overload.fewest <= position) &&
      contexts.every((context) => isEmptyObjectMistakable(context, position)),
  )
}

/** The whole function is deprecated only if all of its overloads are. */
const mainDoc = (overloads: readonly Overload[]): string =>
  (overloads.find(({ doc }) => !deprecationIn(doc)) ?? overloads[0]!).doc

function writeEntry(entry: StoredEntry): string {
  if (typeof entry === 'string') return literal(entry)
  const { label, ...marks } = entry
  const fields = Object.entries(marks).map(([mark, value]) => `${mark}: ${value}`)
  return `{ label: ${literal(label)}, ${fields.join(', ')} }`
}

/** The properties of an object literal that the run time reads as a `StoredFunction`. */
export function writeStoredFunction(stored: StoredFunction): string[] {
  const { name, constructs, refusesEmptyAt = [] } = stored
  const lists = stored.lists.map((list) => `[${list.map(writeEntry).join(', ')}]`)
  const lines = lists.map((list) => `${list},`)
  return [
    `name: ${literal(name)},`,
    ...(constructs ? ['constructs: true,'] : []),
    `lists: ${lists.length > 1 ? block('[', lines, ']') : `[${lists}]`},`,
    ...(refusesEmptyAt.length ? [`refusesEmptyAt: [${refusesEmptyAt.join(', ')}],`] : []),
  ]
}
