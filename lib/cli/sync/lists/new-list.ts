import type { Entry } from '../../declarations/entries.js'
import { dropsUnknown, valuesOfOption } from '../../declarations/options.js'
import { calleeOf } from '../../declarations/records.js'
import { isTypeScript, ts, type Ts } from '../../project/compiler.js'
import { describeCode, movedName } from '../../implementation/parameters.js'
import { withLabelsOf, type Wrapped } from '../doubts/against-code.js'
import type { Edit } from '../edits.js'
import type { Site, Use } from '../site.js'
import { type Marked, markEntries } from './object-marks.js'
import { fullItem, type Item, needsImport, plainItem, printList } from './print.js'

/** A list with the edits that it needs besides, or why sync cannot be sure of one. */
export type Outcome =
  { list: string; entries: readonly Entry[]; imports: Edit[] } | { reason: string }

/** What a list is for. */
export interface Request {
  readonly wrapped: Wrapped
  /** The options that apply besides those of its own decorators, later layers last. */
  readonly options: readonly Ts.Expression[]
  /** A decorator's list and that of `kw.generic` repeat nothing but labels and marks. */
  readonly isPlain: boolean
}

type AnySite = Site<Use>

export const NO_DEFAULT = {
  reason: 'a decorator makes a parameter optional that its type requires',
}
export const NO_IMPORT = {
  reason: 'its list needs `param`, which this file cannot import from keywise',
}

/** The `kw` or the `signature` of a use. */
export const calleeAt = (node: Use): Ts.Expression =>
  ts.isDecorator(node) ? calleeOf(node.expression) : node.expression

/** How a use writes the entry for the parameter at `index`, if it can. */
export const itemFor = (
  { checker, node }: AnySite,
  { wrapped, isPlain }: Request,
  entry: Entry,
  index: number,
): Item | undefined =>
  isPlain
    ? plainItem(entry)
    : fullItem(checker, entry, wrapped.overloads[wrapped.chosen]![index]!, node)

const optionsOf = ({ wrapped, options }: Request): Ts.Expression[] => [
  ...wrapped.records.options,
  ...options,
]

/** Where names are dropped, a mark would turn a dropped name into a value. */
export function markedEntries({ checker }: AnySite, request: Request, overload: number): Marked {
  const { wrapped } = request
  const entries = wrapped.candidates[overload]!
  if (dropsUnknown(checker, optionsOf(request))) return { entries, doubt: undefined }
  const overloads = wrapped.doubt ? [wrapped.overloads[overload]!] : wrapped.overloads
  return markEntries(checker, wrapped, entries, overloads)
}

/** One overload's list, to show in a message. */
export const suggestList = (site: AnySite, request: Request, overload: number): string =>
  printList(markedEntries(site, request, overload).entries.map(plainItem), site.style)

/** The list of each overload, and of each function behind the type that has a name elsewhere. */
export function suggestLists(site: AnySite, request: Request): string[] {
  const { wrapped } = request
  const declared = wrapped.candidates[wrapped.chosen]?.map(({ label }) => label) ?? []
  const others = wrapped.isOverloaded
    ? []
    : wrapped.code.filter(({ labels }) => movedName(labels, declared))
  const readings = [wrapped, ...others.map((code) => withLabelsOf(code, wrapped))]
  const lists = readings.flatMap((each) =>
    each.candidates.map((_, overload) =>
      suggestList(site, { ...request, wrapped: each }, overload),
    ),
  )
  return [...new Set(lists)]
}

export function listFor(site: AnySite, request: Request): Outcome {
  const { node, checker, style, paramImport } = site
  const { wrapped } = request
  if (wrapped.doubt) return { reason: wrapped.doubt }
  if (ts.isCallExpression(node) && node.typeArguments) {
    return { reason: 'the call has type arguments' }
  }
  const { entries, doubt } = markedEntries(site, request, wrapped.chosen)
  const reason =
    doubt ??
    doubtAboutDropping(checker, request) ??
    doubtAboutMarks(wrapped, entries) ??
    doubtAboutBrands(site, request, entries)
  if (reason) return { reason }

  const items = entries.map((entry, at) => itemFor(site, request, entry, at))
  if (!items.every((item) => !!item)) return NO_DEFAULT
  if (!items.some(needsImport)) return { list: printList(items, style), entries, imports: [] }
  const param = paramImport.beside(calleeAt(node))
  if (!param) return NO_IMPORT
  return {
    list: printList(items, style, param.text),
    entries,
    imports: param.edit ? [param.edit] : [],
  }
}

/** In TypeScript, a call by brand would stop compiling under a list that lacks the brand. */
function doubtAboutBrands(
  site: AnySite,
  request: Request,
  entries: readonly Entry[],
): string | undefined {
  const { checker, node } = site
  const isSafeAsItIs = request.wrapped.records.lists.length > 0
  if (request.isPlain || !isSafeAsItIs || !isTypeScript(node.getSourceFile())) return undefined
  const isLost = (entry: Entry, at: number): boolean =>
    !!entry.type &&
    !!checker.getTypeAtLocation(entry.type).getProperty('~brand') &&
    !itemFor(site, request, entry, at)?.type
  const lost = entries.find(isLost)?.type
  return lost && `its list needs the brand ${lost.getText()} and \`param\`. Import them here`
}

/** A call by a name that the list lacks must not pass its names as a marked parameter's value. */
function doubtAboutMarks({ renamedIn }: Wrapped, entries: readonly Entry[]): string | undefined {
  const isLost = renamedIn?.labels.some((label, at) => label && label !== entries[at]?.label)
  return isLost && entries.some(({ takesObject }) => takesObject)
    ? `${describeCode(renamedIn!)}, and names that a list lacks would be passed as an object`
    : undefined
}

/** A call by a name that the list lacks must be refused, and not lose its value. */
function doubtAboutDropping(checker: Ts.TypeChecker, request: Request): string | undefined {
  const { renamedIn, isUnseen, candidates, chosen } = request.wrapped
  const options = optionsOf(request)
  if (!dropsUnknown(checker, options)) return undefined
  if (renamedIn) return `${describeCode(renamedIn)}, and names that a list lacks would be dropped`
  const isSilent = valuesOfOption(checker, options, 'unknown').some(
    (value) => value !== 'error' && value !== 'warn',
  )
  const mayBeLeftOut =
    candidates[chosen]!.some(({ optional, prefix }) => optional || prefix) ||
    valuesOfOption(checker, options, 'missing').some((value) => value !== 'error')
  return isUnseen && isSilent && mayBeLeftOut
    ? `its code may use other names than its typings, and unknown: 'ignore' would hide that`
    : undefined
}
