import { keyOf } from '../../declarations/declaration.js'
import { titleOf } from '../../declarations/drift.js'
import { type Entry, spell } from '../../declarations/entries.js'
import type { Realigned } from '../../declarations/realign.js'
import { contains, unwrap, valueOf } from '../../declarations/symbols.js'
import { ts, type Ts } from '../../project/compiler.js'
import { applyTo, type Edit, insertAt, replace } from '../edits.js'
import type { Mend } from '../finding.js'
import { calleeAt, itemFor, NO_IMPORT, NO_DEFAULT, type Request } from '../lists/new-list.js'
import { needsImport, plainItem, printItem, quoted } from '../lists/print.js'
import type { Site, Use } from '../site.js'
import { type Element, layOut } from './layout.js'

/** Puts `list` in the place of `literal`, which holds `entries`. What stays keeps its own text. */
export function rewriteList(
  site: Site<Use>,
  request: Request,
  literal: Ts.ArrayLiteralExpression,
  entries: readonly Entry[],
  list: readonly Realigned[],
): Mend | { reason: string } {
  const { style, paramImport, checker } = site.pass.siteAt(literal)
  const isShared = !contains(site.node, literal)
  const markerOf = (element: Ts.Expression): string | undefined =>
    /^[*/]$/.exec(keyOf({ name: valueOf(checker, element) })!)?.[0]
  const written = literal.elements.filter((element) => !markerOf(element))
  const marker = (text: string | undefined): Element[] => {
    const was = text ? literal.elements.find((element) => markerOf(element) === text) : undefined
    return was ? [{ was, text: was.getText() }] : []
  }

  const imports = new Set<Edit>()
  const withParam = (write: (param: string) => string): string | { reason: string } => {
    const param = paramImport.beside(isShared ? literal : calleeAt(site.node))
    if (param?.edit) imports.add(param.edit)
    return param ? write(param.text) : NO_IMPORT
  }
  const textOf = ({ entry, from }: Realigned, at: number): string | { reason: string } => {
    if (from === undefined) {
      const item = isShared ? plainItem(entry) : itemFor(site, request, entry, at)
      if (!item) return NO_DEFAULT
      const write = (param?: string): string => printItem(item, style, param)
      return needsImport(item) ? withParam(write) : write()
    }
    const [element, old] = [written[from]!, entries[from]!]
    if (spell(entry) === spell(old)) return element.getText()
    if (old.type === element) {
      return withParam((param) => `${param}(${element.getText()}, { optional: true })`)
    }
    const edits = remark(unwrap(element), entry, style.quote)
    return edits
      ? applyTo(element.getText(), edits, element.getStart())
      : { reason: `the mark of ${titleOf(old, from)} is written elsewhere` }
  }

  const elements: Element[] = []
  for (const [at, each] of list.entries()) {
    const text = textOf(each, at)
    if (typeof text !== 'string') return text
    const was = each.from === undefined ? undefined : written[each.from]
    elements.push(...marker(each.entry.before), { was, text }, ...marker(each.entry.after))
  }
  return {
    edits: [replace(literal, layOut(literal, elements, style)), ...imports],
    list: `[${elements.map(({ text }) => text.replace(/\s*\n\s*/g, ' ')).join(', ')}]`,
    entries: list.map(({ entry }) => entry),
  }
}

/** The edits that give a label or a `param()` the marks of `entry`, if all of it is written there. */
function remark(node: Ts.Expression, entry: Entry, quote: string): Edit[] | undefined {
  if (ts.isStringLiteralLike(node)) {
    const own = node.getText().startsWith('`') ? quote : node.getText()[0]!
    return [replace(node, quoted(spell(entry), { quote: own }))]
  }
  if (!ts.isCallExpression(node)) return undefined
  const given = node.arguments.filter((argument) => argument !== entry.type).map(unwrap)
  const label = given.find(ts.isStringLiteralLike)
  const settings = given.find(ts.isObjectLiteralExpression)
  const isOpaque = (each: Ts.Node): boolean =>
    each !== label && each !== settings && each.getText() !== 'undefined'
  if (given.some(isOpaque)) return undefined

  const option = settings?.properties.find((each) => keyOf(each) === 'optional')
  const setOption =
    option && ts.isPropertyAssignment(option)
      ? [replace(option.initializer, String(!!entry.optional))]
      : []
  if (label) return [...remark(label, entry, quote)!, ...setOption]
  const mark = quoted('?', { quote }) + (node.arguments.length ? ', ' : '')
  return setOption.length ? setOption : [insertAt(node.arguments.pos, mark)]
}
