// The codecs of interfaces, classes and other object types.
import { ts, type Ts } from '../../project/compiler.js'
import { publicMembers, type Source } from '../read/source.js'
import { literal, member } from '../syntax.js'
import { basic, combine, helper, intersectionOf, objectOf, refine, unionOf } from './combinators.js'
import { descriptionOfField } from './descriptions.js'
import {
  hasPrivateMembers,
  isDate,
  isOptional,
  isPhantom,
  isStandard,
  isUnderSymbol,
  iteratorOf,
  tellingMethodsOf,
} from './members.js'
import { NUMBER_KEYS, writePrimitive } from './primitives.js'
import type { Writer } from './writer.js'

export const ANY_OBJECT = [basic('UnknownRecord'), basic('UnknownArray'), basic('Function')]

export function writeObject(writer: Writer, type: Ts.Type, title: string | undefined): string {
  const { checker } = writer.source
  const standard = isStandard(type.getSymbol()) ? type.symbol.name : ''
  const isCallable = type.getCallSignatures().length || type.getConstructSignatures().length
  if (isCallable || standard.endsWith('Function')) return basic('Function')
  if (isDate(type)) return refine('unknown', helper('instanceOf', "'Date'"), 'Date')

  // `{}` takes every primitive, and `{ length: number }` and `Iterable<string>` take a string.
  const primitives = [
    checker.getStringType(),
    checker.getNumberType(),
    checker.getBooleanType(),
    checker.getBigIntType(),
    checker.getESSymbolType(),
  ].filter((each) => checker.isTypeAssignableTo(each, type))
  const members = [
    ...primitives.map((each) => writePrimitive(checker, each)!),
    ...(standard === 'Object' ? ANY_OBJECT : writeKinds(writer, type, title ?? 'object', standard)),
  ]
  return unionOf(members, title ?? (primitives.length ? 'value' : 'object'))
}

/** A codec for each kind of object that has the type. */
function writeKinds(writer: Writer, type: Ts.Type, title: string, standard: string): string[] {
  const { checker } = writer.source
  const argument = (): string =>
    writer.write(checker.getTypeArguments(type as Ts.TypeReference)[0]!)
  const lists = /^(Iterable|ArrayLike)$/.test(standard) ? [combine('array', [argument()])] : []
  if (/^(Readonly)?(Map|Set)$/.test(standard)) writer.skip(`a ${standard} passes whatever it holds`)
  const instance = writeInstance(writer.source, type, title)
  const lookAlikes = writeLookAlikes(writer, type, title)
  if (lookAlikes) return [...lists, ...(instance ? [instance.text] : []), ...lookAlikes]
  if (instance?.isFound) return [instance.text]
  // A minifier may rename the class, so its name proves nothing.
  writer.skip(`${title} cannot be imported, so an instance of any class passes`)
  return [refine('unknown', helper('instanceOf'), title)]
}

/** The test for an instance, if the type is that of a class. */
function writeInstance(
  { checker, exports, kind, root }: Source,
  { symbol }: Ts.Type,
  title: string,
): { text: string; isFound: boolean } | undefined {
  if (!symbol || !(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)))
    return undefined
  const global = checker.resolveName(symbol.name, undefined, ts.SymbolFlags.Value, false)
  const isGlobal = global === symbol && !!(symbol.flags & ts.SymbolFlags.FunctionScopedVariable)
  if (!isGlobal && !(symbol.flags & ts.SymbolFlags.Class)) return undefined
  const exported = [...exports.values()].find(({ value }) => value === symbol)?.name
  const isWhole = kind === 'object' && exported === 'default'
  const path = isGlobal
    ? member('globalThis', symbol.name)
    : exported !== undefined && kind !== 'global' && (isWhole ? root : member(root, exported))
  const name = ts.getNameOfDeclaration(symbol.declarations?.[0])?.getText() ?? symbol.name
  const test = helper('instanceOf', literal(name), ...(path ? [`() => ${path}`] : []))
  return { text: refine('unknown', test, title), isFound: !!path }
}

/** The codecs of what has the members of a type, or `undefined` if only an instance will do. */
function writeLookAlikes(writer: Writer, type: Ts.Type, title: string): string[] | undefined {
  const { checker } = writer.source
  const typeOf = (symbol: Ts.Symbol): Ts.Type => checker.getTypeOfSymbol(symbol)
  // A test double can stand for a class with private members, but mere data cannot.
  const hasBehaviour = publicMembers(type).some(
    (each) => !isOptional(each) && typeOf(each).getCallSignatures().length,
  )
  if (hasPrivateMembers(type) && !hasBehaviour) return undefined
  // Typed arrays all have the same methods.
  if (isStandard(type.getSymbol()) && /(\d|Clamped)Array$/.test(type.symbol.name)) return undefined

  const methods = tellingMethodsOf(type)
  if (methods) {
    return [combine('type', [objectOf(methods.map((name) => [name, basic('Function')]))], title)]
  }
  const parts = [...writeFields(writer, type), ...writeIndexes(writer, type)]
  const texts = parts.map((part) => part(parts.length > 1 ? undefined : title))
  if (texts.length) return [intersectionOf(texts, title)]

  const iterator = iteratorOf(type)
  if (iterator) {
    // Strings and arrays are members of their own, whose items are checked.
    const isOther = "typeof value !== 'string' && !globalThis.Array.isArray(value)"
    const test = `(value) => ${isOther} && globalThis.Symbol.${iterator} in Object(value)`
    return [refine('unknown', test, title)]
  }
  if (type.getProperties().some(isUnderSymbol))
    writer.skip(`the members of ${title} have symbols as keys`)
  return ANY_OBJECT
}

/** A part of an intersection. Only one that stands alone gets the type's name. */
type Part = (title?: string) => string

function writeFields(writer: Writer, type: Ts.Type): Part[] {
  const { checker } = writer.source
  const fields = publicMembers(type).map((symbol) => {
    const optional = isOptional(symbol) || (type.isIntersection() && isPhantom(symbol))
    const codec = writer.write(checker.getTypeOfSymbol(symbol), {
      optional,
      written: symbol.valueDeclaration,
    })
    const text = codec === basic('Function') ? '' : descriptionOfField(checker, symbol)
    const value = text ? helper('described', codec, literal(text)) : codec
    return { optional, entry: [symbol.name, value] as const }
  })
  return [false, true].flatMap((optional): Part[] => {
    const entries = fields.filter((each) => each.optional === optional).map(({ entry }) => entry)
    const combinator = optional ? 'partial' : 'type'
    return entries.length ? [(title) => combine(combinator, [objectOf(entries)], title)] : []
  })
}

/** The narrowest comes first, since a key is held to the first that takes it. */
function writeIndexes(writer: Writer, type: Ts.Type): Part[] {
  const { String, Number, ESSymbolLike } = ts.TypeFlags
  return writer.source.checker
    .getIndexInfosOfType(type)
    .filter(({ keyType }) => !(keyType.flags & ESSymbolLike))
    .sort((one, other) => (one.keyType.flags & String) - (other.keyType.flags & String))
    .map(({ keyType, type: values }) => {
      const keys = keyType.flags & Number ? NUMBER_KEYS : writer.write(keyType)
      const args = [keys, writer.write(values)]
      return (title) => combine('record', args, title === 'object' ? undefined : title)
    })
}
