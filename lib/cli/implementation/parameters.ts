import { currentRecords } from '../declarations/current-records.js'
import {
  hasBody,
  membersOf,
  parameterName,
  parametersOf,
  signaturesOf,
} from '../declarations/declaration.js'
import { labelsOf, type Records } from '../declarations/records.js'
import { holderOf } from '../declarations/subject.js'
import { unwrap, walk } from '../declarations/symbols.js'
import { ts, type Ts } from '../project/compiler.js'
import { placeOf } from '../project/config.js'

export type Labels = readonly (string | undefined)[]

/** A function that may run, as `kw` reads it when it has no list. */
export interface Code {
  /** It has no body where only typings are in sight. */
  readonly node: Ts.SignatureDeclaration
  readonly records: Records
  /** One for each parameter before any rest parameter. */
  readonly labels: Labels
}

/** The functions behind a type. `member` is the property that holds the value, if one does. */
export function codeOf(
  checker: Ts.TypeChecker,
  type: Ts.Type,
  member: Ts.Symbol | undefined,
  site: Ts.Node,
): Code[] {
  return membersOf(checker.getNonNullableType(type)).flatMap((each) => {
    const records = currentRecords(checker, holderOf(each, member), site)
    // A JSDoc `@type` gives a function the signature of something else.
    const own = each.getSymbol()?.valueDeclaration
    const declarations =
      own && ts.isFunctionLike(own) && hasBody(own)
        ? [own]
        : signaturesOf(each).map(({ declaration }) => declaration)
    const nodes = declarations.flatMap((node) =>
      node && ts.isFunctionLike(node) ? implementationOf(checker, node) : [],
    )
    return [...new Set(nodes)].map((node) => ({
      node,
      records,
      labels: labelsOf(records, namesOf(node)),
    }))
  })
}

export const namesOf = (node: Ts.SignatureDeclaration): Labels =>
  parametersOf(node)
    .filter(({ dotDotDotToken }) => !dotDotDotToken)
    .map(parameterName)

/** An overload's names never run: those of its implementation do. */
function implementationOf(
  checker: Ts.TypeChecker,
  node: Ts.SignatureDeclaration,
): Ts.SignatureDeclaration {
  if (hasBody(node)) return node
  const siblings: readonly Ts.Node[] | undefined = ts.isConstructorDeclaration(node)
    ? node.parent.members
    : node.name && checker.getSymbolAtLocation(node.name)?.declarations
  const found = siblings?.find((each) => each.kind === node.kind && hasBody(each))
  return found && ts.isFunctionLike(found) ? found : node
}

/** A name that `names` has at one position, and `labels` only at another. */
export const movedName = (names: Labels, labels: Labels): string | undefined =>
  names.find((name, at) => name !== undefined && labels[at] !== name && labels.includes(name))

/** With no list, a parameter written `= {}` or as an object pattern takes objects. */
export function takesObjectUnlisted(
  { node, records }: Omit<Code, 'labels'>,
  index: number,
): boolean {
  const recorded = records.source && parametersOf(records.source)[index]
  const parameter = recorded ?? parametersOf(node)[index]
  if (!parameter || records.lists.length || !hasBody(node)) return false
  if (ts.isObjectBindingPattern(parameter.name)) return true
  if (!parameter.initializer) return false
  const value = unwrap(parameter.initializer)
  return ts.isObjectLiteralExpression(value) && !value.properties.length
}

/** Whether a function names no parameter, and yet takes some. */
export function readsOnlyArguments({ node }: Code): boolean {
  if (parametersOf(node).length) return false
  let isFound = false
  walk(node, (each) => {
    isFound ||= ts.isIdentifier(each) && each.text === 'arguments' && !isPropertyName(each)
    return each !== node && ts.isFunctionLike(each) && !ts.isArrowFunction(each)
      ? 'skip'
      : undefined
  })
  return isFound
}

/** Whether an identifier is a key, and so neither makes nor uses a variable. */
export function isPropertyName(node: Ts.Identifier): boolean {
  const { parent } = node
  if (ts.isBindingElement(parent) || ts.isImportSpecifier(parent))
    return parent.propertyName === node
  const hasKey =
    ts.isPropertyAccessExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent)
  return hasKey && parent.name === node
}

export const showLabels = (labels: Labels): string =>
  `(${labels.map((label) => label ?? '_').join(', ')})`

export const describeCode = ({ labels, node }: Pick<Code, 'labels' | 'node'>): string =>
  `the code at ${placeOf(node)} takes ${showLabels(labels)}`
