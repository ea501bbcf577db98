import { ts, type Ts } from '../project/compiler.js'
import type { DeclaredParameter } from '../declarations/declaration.js'
import type { Entry } from '../declarations/entries.js'
import { isVisibleAt } from '../declarations/symbols.js'

/** How the file that gets the text is written. */
export interface Style {
  readonly quote: string
  readonly newline: string
}

/** Longer lists of `kw.methods` get a line for each method. */
const MAX_ONE_LINE = 60

function quoted(text: string, { quote }: Style): string {
  const escaped = JSON.stringify(text).slice(1, -1)
  return quote === '"'
    ? `"${escaped}"`
    : `'${escaped.replace(/\\(.)|'/g, (all, next) => (next === '"' ? next : next ? all : "\\'"))}'`
}

const spell = ({ prefix = '', label = '', optional }: Entry): string =>
  prefix + label + (optional ? '?' : '')

const join = (entries: readonly Entry[], items: readonly string[], style: Style): string => {
  const marker = (text: string | undefined): string[] => (text ? [quoted(text, style)] : [])
  return `[${entries.flatMap(({ before, after }, at) => [...marker(before), items[at]!, ...marker(after)]).join(', ')}]`
}

/** A list of labels. At run time, what decorators record beside a label shows through it. */
export const printLabels = (entries: readonly Entry[], style: Style): string =>
  join(
    entries,
    entries.map((entry) => quoted(spell(entry), style)),
    style,
  )

/** Literals can be written twice with no change of meaning, as long as none is a shared object. */
const isScalar = (node: Ts.Node): boolean =>
  ts.isLiteralTypeLiteral(node) &&
  !ts.isRegularExpressionLiteral(node) &&
  (!ts.isPrefixUnaryExpression(node) || isScalar(node.operand))

/**
 * A list for `kw`. The compiler cannot see decorators, so it repeats their types, aliases and
 * defaults where it can. It is `undefined` if the list would not compile without one that it cannot.
 */
export function printForCall(
  checker: Ts.TypeChecker,
  entries: readonly Entry[],
  parameters: readonly DeclaredParameter[],
  site: Ts.Node,
  style: Style,
): string | undefined {
  const items = entries.map((entry, index) => {
    const { maker, type, aliases, fallback, optional } = entry
    const label = quoted(spell(entry), style)
    const typeText = type && isVisibleAt(checker, type, site) ? type.getText() : undefined
    const needsDefault = optional && !parameters[index]!.takesUndefined
    if (!maker || !isVisibleAt(checker, maker, site)) {
      return needsDefault ? undefined : (!spell(entry) && typeText) || label
    }
    const value = fallback && ts.isPropertyAssignment(fallback) && fallback.initializer
    if (needsDefault && !(value && isScalar(value))) return undefined
    const names = aliases && ts.isPropertyAssignment(aliases) && aliases.initializer
    const hasAliases = names && ts.isArrayLiteralExpression(names) && names.elements.every(isScalar)
    const settings = [needsDefault && fallback, hasAliases && aliases].flatMap((node) =>
      node ? node.getText() : [],
    )
    const more = [typeText, settings.length && `{ ${settings.join(', ')} }`].filter(Boolean)
    return more.length ? `${maker.getText()}(${[label, ...more].join(', ')})` : label
  })
  return items.every((item) => item !== undefined) ? join(entries, items, style) : undefined
}

/** The lists of `kw.methods`, for a call on a line that starts with `indent`. */
export function printLists(
  lists: readonly (readonly [key: string, list: string])[],
  indent: string,
  style: Style,
): string {
  const members = lists.map(
    ([key, list]) => `${/^[a-z_$][\w$]*$/i.test(key) ? key : quoted(key, style)}: ${list}`,
  )
  const oneLine = `{ ${members.join(', ')} }`
  if (oneLine.length <= MAX_ONE_LINE) return oneLine
  const step = indent.startsWith('\t') ? '\t' : '  '
  return ['{', ...members.map((member) => `${indent}${step}${member},`), `${indent}}`].join(
    style.newline,
  )
}
