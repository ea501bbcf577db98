// The codecs of unions, intersections and tuples.
import { ts, type Ts } from '../../project/compiler.js'
import { publicMembers } from '../read/source.js'
import {
  arrayOf,
  basic,
  combine,
  helper,
  intersectionOf,
  MAX_MEMBERS,
  objectOf,
  refine,
  unionOf,
} from './combinators.js'
import { isList, isPhantom, hasPrivateMembers, isStandard, tellingMethodsOf } from './members.js'
import { writeObject } from './objects.js'
import { writeFlags } from './primitives.js'
import type { Writer } from './writer.js'

const Flags = ts.TypeFlags

/** The members as they were written: `Status | null` has two, however many `Status` has. */
export function writtenMembersOf(type: Ts.Type): readonly Ts.Type[] {
  if (!type.isUnion() || type.flags & Flags.Boolean) return [type]
  const { origin } = type as { origin?: Ts.Type }
  return origin?.isUnion() ? origin.types : type.types
}

export function writeUnion(
  writer: Writer,
  members: readonly Ts.Type[],
  written: Ts.Node | undefined,
  title?: string,
): string {
  const texts = members.filter((each) => each.isStringLiteral())
  const booleans = members.filter(({ flags }) => flags & Flags.BooleanLiteral)
  const [keys, isBoolean] = [texts.length > 1 ? texts : [], booleans.length > 1]
  const others = members
    .filter((each) => !keys.includes(each as Ts.StringLiteralType))
    .sort((one, other) => isNullish(one) - isNullish(other))
    .map((each) => (isBoolean && booleans.includes(each) ? basic('boolean') : writer.write(each)))
  if (!keys.length) return unionOf([...others, ...writeFlags(members)], title)
  // The compiler sorts a union by when it first met each member, anywhere in the program.
  const order = written ? textsIn(written) : []
  keys.sort((one, other) => order.indexOf(one.value) - order.indexOf(other.value))
  const listed = objectOf(keys.map(({ value }) => [value, 'null']))
  return unionOf([combine('keyof', [listed], others.length ? undefined : title), ...others], title)
}

function textsIn(node: Ts.Node): string[] {
  const texts =
    ts.isLiteralTypeNode(node) && ts.isStringLiteral(node.literal) ? [node.literal.text] : []
  node.forEachChild((child) => void texts.push(...textsIn(child)))
  return texts
}

const isNullish = ({ flags }: Ts.Type): number => (flags & (Flags.Null | Flags.Undefined) ? 1 : 0)

export function writeIntersection(
  writer: Writer,
  type: Ts.IntersectionType,
  title: string,
): string {
  const { checker } = writer.source
  // In `string & { __brand: 'Id' }` and `Date & Tagged`, the rest exists only for the compiler.
  const core =
    type.types.find(({ flags }) => !(flags & (Flags.Object | Flags.NonPrimitive))) ??
    type.types.find((each) => isList(checker, each) || checker.isTupleType(each)) ??
    type.types.find((each) => hasPrivateMembers(each) || tellingMethodsOf(each))
  if (core) {
    const others = type.types.filter((each) => each !== core)
    const isBrand = (each: Ts.Type): boolean =>
      !!(each.flags & Flags.Object) &&
      (!(core.flags & Flags.Object) || publicMembers(each).every(isPhantom))
    if (!others.every(isBrand))
      writer.skip(`only one side of ${checker.typeToString(type)} is checked`)
    return writer.write(core)
  }
  const keys = type.types.flatMap(publicMembers)
  const areApart =
    new Set(keys.map(({ name }) => name)).size === keys.length && !keys.some(isPhantom)
  const canJoin = areApart && type.types.every((each) => isPlainData(checker, each))
  const sides = canJoin ? type.types.map((each) => writer.write(each)) : []
  // A side that was given up on would lose its fields.
  return canJoin && !sides.includes(basic('unknown'))
    ? intersectionOf(sides, title)
    : writeObject(writer, type, title)
}

/** Its codec is made of `type` and `partial` alone, so it can stand in an intersection. */
function isPlainData(checker: Ts.TypeChecker, type: Ts.Type): boolean {
  const fields = publicMembers(type)
  return (
    fields.length > 0 &&
    !type.getSymbol()?.valueDeclaration &&
    !isStandard(fields[0]) &&
    !type.getCallSignatures().length &&
    !type.getConstructSignatures().length &&
    !checker.getIndexInfosOfType(type).length &&
    !checker.isTypeAssignableTo(checker.getStringType(), type) &&
    !checker.isTypeAssignableTo(checker.getNumberType(), type)
  )
}

export function writeTuple(writer: Writer, type: Ts.TupleTypeReference, title?: string): string {
  const { checker } = writer.source
  const { Optional, Rest, Variadic } = ts.ElementFlags
  const { elementFlags, combinedFlags } = type.target
  if (combinedFlags & Variadic) {
    writer.skip(`${checker.typeToString(type)} spreads a type parameter`)
    return basic('UnknownArray')
  }
  const types = checker.getTypeArguments(type)
  const items = elementFlags.map((_, at) => writer.write(types[at]!))
  if (!(combinedFlags & (Optional | Rest)) && items.length && items.length <= MAX_MEMBERS) {
    return combine('tuple', [arrayOf(items)], title)
  }
  const restAt = elementFlags.findIndex((flags) => flags & Rest)
  const before = restAt < 0 ? items : items.slice(0, restAt)
  const parts = {
    first: arrayOf(before.filter((_, at) => !(elementFlags[at]! & Optional))),
    optional: arrayOf(before.filter((_, at) => elementFlags[at]! & Optional)),
    rest: items[restAt] ?? '[]',
    last: arrayOf(items.slice(before.length + 1)),
  }
  const given = Object.entries(parts).filter(([, text]) => text !== '[]')
  return refine(
    'UnknownArray',
    helper('items', objectOf(given)),
    title ?? checker.typeToString(type),
  )
}
