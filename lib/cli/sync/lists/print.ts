import type { DeclaredParameter } from '../../declarations/declaration.js'
import { type Entry, spell } from '../../declarations/entries.js'
import { isVisibleAt } from '../../declarations/symbols.js'
import { ts, type Ts } from '../../project/compiler.js'
import type { Style } from '../style.js'

/** An entry, and the text of the type and the settings that it is written with. */
export interface Item {
  readonly entry: Entry
  readonly type?: string | undefined
  readonly settings: readonly string[]
  /** The `param` of the decorator that it repeats, if that can be used here. */
  readonly maker?: string | undefined
}

/** Longer lists of `kw.methods` get a line for each method. */
const MAX_ONE_LINE = 60

export function quoted(text: string, { quote }: Pick<Style, 'quote'>): string {
  const escaped = JSON.stringify(text).slice(1, -1)
  return quote === '"'
    ? `"${escaped}"`
    : `'${escaped.replace(/\\(.)|'/g, (all, next) => (next === '"' ? next : next ? all : "\\'"))}'`
}

/** A label and its mark. At run time, what else decorators record shows through it. */
export const plainItem = (entry: Entry): Item => ({
  entry,
  settings: entry.takesObject ? ['takesObject: true'] : [],
})

/** Literals can be written twice with no change of meaning, as long as none is a shared object. */
const isScalar = (node: Ts.Node): boolean =>
  ts.isLiteralTypeLiteral(node) &&
  !ts.isRegularExpressionLiteral(node) &&
  (!ts.isPrefixUnaryExpression(node) || isScalar(node.operand))

/**
 * An entry for `kw`. The compiler cannot see decorators, so it repeats their types, aliases and
 * defaults where it can. It is `undefined` if the list would not compile without one that it cannot.
 */
export function fullItem(
  checker: Ts.TypeChecker,
  entry: Entry,
  parameter: DeclaredParameter,
  site: Ts.Node,
): Item | undefined {
  const { aliases, fallback, optional } = entry
  const textOf = (node: Ts.Expression | undefined): string | undefined =>
    node && isVisibleAt(checker, node, site) ? node.getText() : undefined
  const [maker, type] = [textOf(entry.maker), textOf(entry.type)]
  const plain = plainItem(entry)
  const needsDefault = optional && !parameter.takesUndefined
  if (!maker) return needsDefault ? undefined : { ...plain, type: spell(entry) ? undefined : type }

  const value = fallback && ts.isPropertyAssignment(fallback) && fallback.initializer
  if (needsDefault && !(value && isScalar(value))) return undefined
  const names = aliases && ts.isPropertyAssignment(aliases) && aliases.initializer
  const hasAliases = names && ts.isArrayLiteralExpression(names) && names.elements.every(isScalar)
  const repeated = [needsDefault && fallback, hasAliases && aliases].flatMap((node) =>
    node ? node.getText() : [],
  )
  return { entry, maker, type, settings: [...repeated, ...plain.settings] }
}

export const needsImport = ({ maker, settings }: Item): boolean => !maker && settings.length > 0

export function printList(items: readonly Item[], style: Style, param?: string): string {
  const marker = (text: string | undefined): string[] => (text ? [quoted(text, style)] : [])
  const texts = items.flatMap((item) => [
    ...marker(item.entry.before),
    printItem(item, style, param),
    ...marker(item.entry.after),
  ])
  return `[${texts.join(', ')}]`
}

/** `param` is the name under which the file has that function. */
export function printItem(
  { entry, type, settings, maker }: Item,
  style: Style,
  param: string = 'param',
): string {
  const label = quoted(spell(entry), style)
  if (!settings.length && !(maker && type)) return type ?? label
  const parts = [label, type, settings.length && `{ ${settings.join(', ')} }`]
  return `${maker ?? param}(${parts.filter(Boolean).join(', ')})`
}

export function printKey(key: string, style: Style): string {
  // Unless it is computed, this key sets the object's prototype.
  if (key === '__proto__') return `[${quoted(key, style)}]`
  return /^[a-z_$][\w$]*$/i.test(key) ? key : quoted(key, style)
}

/** The lists of `kw.methods` by their printed keys, for a call on a line that starts with `indent`. */
export function printLists(
  lists: readonly (readonly [key: string, list: string])[],
  indent: string,
  style: Style,
): string {
  const members = lists.map(([key, list]) => `${key}: ${list}`)
  const oneLine = `{ ${members.join(', ')} }`
  if (oneLine.length <= MAX_ONE_LINE) return oneLine
  const step = indent.startsWith('\t') ? '\t' : '  '
  return ['{', ...members.map((member) => `${indent}${step}${member},`), `${indent}}`].join(
    style.newline,
  )
}
