import { splitLabel } from '../../signature/list/label.js'
import { ts, type Ts } from '../project/compiler.js'
import { membersOf } from './declaration.js'
import { exportAt, valueOf } from './symbols.js'

/** What the code states about one parameter, in a list or in `@param`. */
export interface Entry {
  label?: string
  prefix?: string
  optional?: boolean
  takesObject?: boolean
  /** The markers that stand before and after it in its list. */
  before?: string
  after?: string
  /** The `param` that it was written with. */
  maker?: Ts.Expression
  type?: Ts.Expression
  /** The `param()` and the list that hold the type, as they are written where they are used. */
  typeHolders?: { readonly entry: Ts.Expression; readonly list?: Ts.Expression }
  /** The option `default` or `factory`. */
  fallback?: Ts.ObjectLiteralElementLike
  aliases?: Ts.ObjectLiteralElementLike
}

export const isSameLabel = (one: Entry, other: Entry): boolean =>
  one.label === other.label && one.prefix === other.prefix

export function parseLabel(text: string): Entry {
  const { prefix, name: label, isOptional } = splitLabel(text)
  return {
    ...(prefix && { prefix }),
    ...(label && { label }),
    ...(isOptional && { optional: true }),
  }
}

export const spell = ({ prefix = '', label = '', optional }: Entry): string =>
  prefix + label + (optional ? '?' : '')

const isUndefined = (node: Ts.Node): boolean => ts.isIdentifier(node) && node.text === 'undefined'

/** Whether something that is not written out can only be a type, and so hides no label. */
function isOnlyType(checker: Ts.TypeChecker, node: Ts.Expression): boolean {
  const type = checker.getTypeAtLocation(node)
  return (
    ['~brand', '~standard', '_A'].some((mark) => type.getProperty(mark)) ||
    !!type.getProperty('prototype')
  )
}

/** Reads `param(…)`. It is `undefined` if a label or an option is only known at run time. */
export function readParam(checker: Ts.TypeChecker, call: Ts.CallExpression): Entry | undefined {
  const entry: Entry = { maker: call.expression }
  for (const argument of call.arguments) {
    const value = valueOf(checker, argument)
    if (isUndefined(value)) continue
    if (ts.isStringLiteralLike(value)) Object.assign(entry, parseLabel(value.text))
    else if (isOnlyType(checker, argument)) entry.type = argument
    else if (!ts.isObjectLiteralExpression(value) || !readSettings(value, entry)) return undefined
  }
  return entry
}

function readSettings({ properties }: Ts.ObjectLiteralExpression, entry: Entry): boolean {
  return properties.every((property) => {
    const name = property.name && 'text' in property.name && property.name.text
    if (name === 'default' || name === 'factory') entry.fallback = property
    if (name === 'aliases') entry.aliases = property
    if (name !== 'optional' && name !== 'takesObject') return !!name
    const kind = ts.isPropertyAssignment(property) && property.initializer.kind
    entry[name] = kind === ts.SyntaxKind.TrueKeyword
    return entry[name] || kind === ts.SyntaxKind.FalseKeyword
  })
}

/** The aliases of an entry that are written out. */
export function aliasesOf(checker: Ts.TypeChecker, { aliases }: Entry): string[] {
  const list = aliases && ts.isPropertyAssignment(aliases) && valueOf(checker, aliases.initializer)
  const elements = list && ts.isArrayLiteralExpression(list) ? list.elements : []
  return elements.flatMap((each) => (ts.isStringLiteralLike(each) ? each.text : []))
}

/** Reads a list, one entry for each parameter. It is `undefined` unless the code shows all of it. */
export function readList(checker: Ts.TypeChecker, node: Ts.Expression): Entry[] | undefined {
  const list = valueOf(checker, node)
  if (!ts.isArrayLiteralExpression(list)) return undefined
  const entries: Entry[] = []
  let before: Entry = {}
  for (const element of list.elements) {
    const value = valueOf(checker, element)
    const text = ts.isStringLiteralLike(value) ? value.text : undefined
    if (text === '*') before = { before: text }
    else if (text === '/') Object.assign(entries.at(-1) ?? {}, { after: text })
    else {
      const entry: Entry | false | undefined =
        text !== undefined
          ? { optional: false, ...parseLabel(text) }
          : ts.isCallExpression(value) && exportAt(checker, value.expression) === 'param'
            ? readParam(checker, value)
            : !ts.isSpreadElement(element) && isOnlyType(checker, element) && { type: element }
      if (!entry) return undefined
      const holders = entry.type && { typeHolders: { entry: element, list: node } }
      entries.push({ ...before, ...entry, ...holders })
      before = {}
    }
  }
  return entries
}

/** What an argument is, in the place where a key, a list or options may stand. */
export function roleOf(
  checker: Ts.TypeChecker,
  node: Ts.Expression,
): 'key' | 'list' | 'options' | 'none' | 'unknown' {
  if (ts.isArrayLiteralExpression(node)) return 'list'
  if (ts.isObjectLiteralExpression(node)) return 'options'
  if (isUndefined(node)) return 'none'
  if (ts.isSpreadElement(node)) return 'unknown'
  const given = checker.getNonNullableType(checker.getTypeAtLocation(node))
  const type = checker.getBaseConstraintOfType(given) ?? given
  const members = membersOf(type)
  const { StringLike, NumberLike, ESSymbolLike, Object: ObjectType, Intersection } = ts.TypeFlags
  if (members.every(({ flags }) => flags & (StringLike | NumberLike | ESSymbolLike))) return 'key'
  if (!members.every(({ flags }) => flags & (ObjectType | Intersection))) return 'unknown'
  return members.some((member) => checker.isArrayLikeType(member)) ? 'list' : 'options'
}
