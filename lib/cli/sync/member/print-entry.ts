import { type DeclaredParameter, keyOf } from '../../declarations/declaration.js'
import { aliasesOf, type Entry, spell } from '../../declarations/entries.js'
import { isVisibleAt, valueOf } from '../../declarations/symbols.js'
import { ts, type Ts } from '../../project/compiler.js'
import { quoted } from '../lists/print.js'
import type { Site } from '../site.js'

type ClassSite = Site<Ts.ClassDeclaration>

/** The texts that make up one entry of the member. */
export interface Parts {
  readonly list: string
  readonly options?: string | undefined
  /** The function's own names and marks. */
  readonly parameters?: readonly string[]
  /** The list shows those already, so they are not written. */
  readonly isPlain?: boolean
}

/** The parts for a function, or `undefined` if no type can say what its decorators do. */
export function partsFor(
  site: ClassSite,
  entries: readonly Entry[],
  declared: readonly DeclaredParameter[],
  layers: readonly Ts.Expression[],
): Parts | undefined {
  const marker = (text: string | undefined): string[] => (text ? [quoted(text, site.style)] : [])
  const items: (string | undefined)[] = []
  for (const entry of entries) {
    items.push(...marker(entry.before))
    items.push(printItem(site, entry, items.length, entries), ...marker(entry.after))
  }
  const options = printOptions(site, layers)
  if (items.includes(undefined) || options === undefined) return undefined
  const parameters = declared.map(({ name, isRest }, at) =>
    spell({ label: name ?? '', prefix: isRest ? '...' : '', optional: mayBeLeftOut(declared, at) }),
  )
  const isPlain = String(parameters) === String(entries.map(spell))
  return { list: `[${items.join(', ')}]`, options, parameters, isPlain }
}

/** As the compiler counts: `a` in `(a = 1, b)` is required, and a last `void` is optional. */
function mayBeLeftOut(parameters: readonly DeclaredParameter[], index: number): boolean {
  const isVoid = ({ flags }: Ts.Type): boolean => !!(flags & ts.TypeFlags.Void)
  const isSpare = ({ optional, isRest, type }: DeclaredParameter): boolean =>
    optional || isRest || (type.isUnion() ? type.types : [type]).some(isVoid)
  return !parameters[index]!.isRest && parameters.slice(index).every(isSpare)
}

export function printParts({ style }: ClassSite, parts: Parts): string {
  const { list, options, parameters, isPlain } = parts
  const others = [
    options && `options: ${options}`,
    parameters &&
      !isPlain &&
      `parameters: [${parameters.map((each) => quoted(each, style)).join(', ')}]`,
  ].filter(Boolean)
  return others.length ? `{ list: ${list}; ${others.join('; ')} }` : list
}

/** A label, a type, or a tuple that stands for the arguments of `param()`. */
function printItem(
  site: ClassSite,
  entry: Entry,
  place: number,
  entries: readonly Entry[],
): string | undefined {
  const { checker, style } = site
  const type = entry.type && nameType(site, entry, place)
  if (entry.type && !type && !isOnlyCheck(checker, entry, entries)) return undefined
  const aliases = aliasesOf(checker, entry).map((alias) => quoted(alias, style))
  if (entry.aliases && !aliases.length) return undefined
  const settings = [
    entry.fallback && 'hasDefault: true',
    aliases.length && `aliases: [${aliases.join(', ')}]`,
    entry.takesObject && 'takesObject: true',
  ].filter(Boolean)
  const label = quoted(spell(entry), style)
  if (settings.length) return `[${label}, ${type ?? 'undefined'}, { ${settings.join('; ')} }]`
  return type ? `[${label}, ${type}]` : label
}

/** Names an entry's type, or else the constant that holds it, if the class can see either. */
function nameType(
  { checker, node }: ClassSite,
  { type, typeHolders }: Entry,
  place: number,
): string | undefined {
  const name = [type, typeHolders?.entry].find((each) => each && isVisibleAt(checker, each, node))
  if (name) return `typeof ${name.getText()}`
  const list = typeHolders?.list
  const isTuple =
    list && isVisibleAt(checker, list, node) && checker.isTupleType(checker.getTypeAtLocation(list))
  return isTuple ? `(typeof ${list.getText()})[${place}]` : undefined
}

/** A type such as `z.number().min(1)` has no name. A call by label needs only the parameter's own. */
const isOnlyCheck = (
  checker: Ts.TypeChecker,
  { label, type }: Entry,
  entries: readonly Entry[],
): boolean =>
  !!label &&
  entries.filter((other) => other.label === label).length === 1 &&
  !checker.getTypeAtLocation(type!).getProperty('~brand')

/** Empty if there are none, and `undefined` if one is only known at run time. */
function printOptions(
  { checker, style }: ClassSite,
  layers: readonly Ts.Expression[],
): string | undefined {
  const options = new Map<string | undefined, string>()
  for (const layer of layers) {
    const object = valueOf(checker, layer)
    if (!ts.isObjectLiteralExpression(object)) return undefined
    for (const property of object.properties) {
      const written = ts.isPropertyAssignment(property) ? property.initializer : property.name
      const value = written && valueOf(checker, written as Ts.Expression)
      if (!value || ts.isComputedPropertyName(property.name!)) return undefined
      const text = ts.isStringLiteralLike(value) ? quoted(value.text, style) : value.getText()
      if (!/^(true$|false$|['"]\w+['"]$)/.test(text)) return undefined
      options.set(keyOf(property), text)
    }
  }
  return options.size ? `{ ${[...options].map((pair) => pair.join(': ')).join('; ')} }` : ''
}
