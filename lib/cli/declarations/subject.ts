import { ts, type Ts } from '../project/compiler.js'
import { type CurrentRecords, currentRecords, entriesFor } from './current-records.js'
import {
  type Declaration,
  type DeclaredParameter,
  parametersOf,
  readDeclaration,
} from './declaration.js'
import { type Entry, isSameLabel } from './entries.js'
import { type History, historyOf } from './member.js'

/** Something that is wrapped or decorated, with all that its declaration and decorators say. */
export interface Subject extends Declaration {
  readonly name: string
  readonly symbol: Ts.Symbol | undefined
  readonly records: CurrentRecords
  readonly history: History | undefined
  /** For each overload, the entries that keep every call's meaning. */
  readonly candidates: readonly (readonly Entry[])[]
  /** The overload whose list serves them all, unless there is a doubt. */
  readonly chosen: number
}

/** The class or the member whose decorators apply to a value of this type, held in `symbol`. */
export function holderOf(type: Ts.Type, symbol: Ts.Symbol | undefined): Ts.Declaration | undefined {
  const own = type.getSymbol()?.valueDeclaration
  return own && (ts.isClassLike(own) || ts.isClassElement(own)) ? own : symbol?.valueDeclaration
}

/** `site` is the call or the decorator that the list is for. */
export function describeSubject(
  checker: Ts.TypeChecker,
  name: string,
  givenType: Ts.Type,
  symbol: Ts.Symbol | undefined,
  site: Ts.Node,
): Subject {
  const type = checker.getNonNullableType(givenType)
  const declaration = readDeclaration(checker, type, symbol)
  const holder = holderOf(type, symbol)
  const records = currentRecords(checker, holder, site)
  const history = historyOf(holder)
  const candidates = declaration.overloads.map((parameters) => entriesFor(parameters, records))
  const chosen = candidates.findIndex((list) => candidates.every((other) => serves(list, other)))
  const doubt =
    declaration.doubt ??
    (chosen < 0
      ? `it has ${candidates.length} overloads`
      : doubtAboutRecords(records, declaration.overloads[chosen]!, candidates[chosen]!))
  return {
    ...declaration,
    name,
    symbol,
    records,
    history,
    candidates,
    chosen: Math.max(chosen, 0),
    doubt,
  }
}

/** One overload's list serves another that has the same labels, and leaves out no more. */
const serves = (list: readonly Entry[], other: readonly Entry[]): boolean =>
  list.length === other.length &&
  list.every(
    (entry, at) => isSameLabel(entry, other[at]!) && (entry.optional || !other[at]!.optional),
  )

function doubtAboutRecords(
  { source, params, lists, hasLostList }: CurrentRecords,
  parameters: readonly DeclaredParameter[],
  entries: readonly Entry[],
): string | undefined {
  if ([...params, ...lists].includes(undefined)) {
    return 'its decorators hold values that only exist at run time'
  }
  if (hasLostList) return 'the list of its decorator has drifted, and must be mended first'
  const isShorter = lists.some((list) => list!.length > parameters.length)
  if (isShorter || (source && !keepsParameters(parametersOf(source), parameters))) {
    return 'it has other parameters than its decorators record'
  }
  if (!lists.length && entries.some(({ label, type }) => type && !label)) {
    return 'a destructured parameter has a type but no label'
  }
  const untyped = entries.filter(({ label, type }) => label && !type)
  const isRepeated = (entry: Entry): boolean =>
    entries.some((other) => other !== entry && other.label === entry.label)
  return untyped.some(isRepeated) ? 'two of its parameters have one name' : undefined
}

/** Whether an override has each parameter of its parent, and adds only ones that may be left out. */
const keepsParameters = (
  recorded: readonly Ts.ParameterDeclaration[],
  parameters: readonly DeclaredParameter[],
): boolean =>
  recorded.every(({ dotDotDotToken }, at) => parameters[at]?.isRest === !!dotDotDotToken) &&
  parameters.slice(recorded.length).every(({ optional, isRest }) => optional || isRest)
