import { printable } from '../../../errors/safe-text.js'
import { ts, type Ts } from '../../project/compiler.js'
import type { Source } from '../read/source.js'
import { basic, combine, unionOf } from './combinators.js'
import { writeIntersection, writeTuple, writeUnion, writtenMembersOf } from './composites.js'
import type { CodecConstants, Constant } from './constants.js'
import { ANY_OBJECT, writeObject, type Writer } from './objects.js'
import { isExactTemplate, writePrimitive } from './primitives.js'

const Flags = ts.TypeFlags

/** `Nest<T> { inner: Nest<T[]> }` has no end. It is followed to this depth. */
const MAX_NESTING = 6
/** The most types that one parameter adds to a file. */
const MAX_TYPES = 500
/** A longer codec becomes a constant even if its type has no name, so that it is written once. */
const MAX_INLINE_LENGTH = 600

const TAKE_ALL = [basic('unknown'), basic('any')]

/** A type whose codec is written, or is being written. */
interface Visit {
  /** What stands for it in other codecs. It is `undefined` until it has a name or is finished. */
  text: string | undefined
  constant: Constant | undefined
  readonly gaps: string[]
  readonly parts: Set<Visit>
}

export interface ParameterCodec {
  readonly text: string
  /** Why parts of the type are not checked. */
  readonly gaps: readonly string[]
  readonly takesAll: boolean
}

const startVisit = (): Visit => ({
  text: undefined,
  constant: undefined,
  gaps: [],
  parts: new Set(),
})

/** Writes the codec of each type once. */
export class CodecWriter implements Writer {
  private readonly visits = new Map<Ts.Type, Visit>()
  private readonly open: Ts.Type[] = []
  private current = startVisit()
  private budget = 0

  constructor(
    readonly source: Source,
    private readonly constants: CodecConstants,
  ) {}

  /** For a rest parameter, this is the codec of one item. */
  writeParameter(declared: Ts.Type, optional: boolean, isRest: boolean): ParameterCodec {
    const { checker } = this.source
    const list = isRest && (checker.getBaseConstraintOfType(declared) ?? declared)
    const type = list ? (list.getNumberIndexType() ?? checker.getAnyType()) : declared
    const root = (this.current = startVisit())
    this.budget = MAX_TYPES
    const text = this.write(type, optional)

    const reached = new Set([root])
    for (const { parts } of reached) parts.forEach((part) => reached.add(part))
    const gaps = [...new Set([...reached].flatMap((visit) => visit.gaps))]
    const takesAll = TAKE_ALL.includes(text)
    if (takesAll && !gaps.length) gaps.push(`its type, ${this.show(type)}, takes any value`)
    return { text, gaps, takesAll }
  }

  skip(reason: string): void {
    this.current.gaps.push(reason)
  }

  write(type: Ts.Type, optional = false): string {
    const members = writtenMembersOf(type)
    const defined = members.filter(({ flags }) => !(flags & Flags.Undefined))
    if (optional && !type.aliasSymbol && defined.length && defined.length < members.length) {
      return this.widest(writeUnion(this, defined), defined)
    }
    const known = this.visits.get(type)
    if (known) {
      this.current.parts.add(known)
      // A type with no name has met itself, and needs one after all.
      return (known.text ??= (known.constant = this.constants.reserve('Type')).name)
    }
    return this.writeSimple(type) ?? this.visit(type)
  }

  /** The codec of a type that needs no constant, or `undefined` for any other. */
  private writeSimple(type: Ts.Type): string | undefined {
    const { checker } = this.source
    const { flags } = type
    if (flags & Flags.Unknown) return basic('unknown')
    if (flags & Flags.Any) {
      if (type !== checker.getAnyType() && type.aliasSymbol)
        this.skip(`${this.show(type)} was not found`)
      return basic('any')
    }
    if (flags & Flags.NonPrimitive) return unionOf(ANY_OBJECT, 'object')
    const isLoose =
      flags & Flags.TemplateLiteral && !isExactTemplate(type as Ts.TemplateLiteralType)
    if (isLoose || flags & Flags.StringMapping) this.skip(`${this.show(type)} is checked as text`)
    if (flags & Flags.StringMapping) return basic('string')
    const primitive = writePrimitive(checker, type)
    if (primitive) return primitive

    const sides = type.isIntersection() ? type.types : [type]
    if (sides.some(isUnresolved)) return this.giveUp(type, 'depends on a type parameter')
    if (sides.some((side) => side.flags & Flags.InstantiableNonPrimitive) || flags & Flags.Index) {
      const constraint = checker.getBaseConstraintOfType(type)
      return constraint && constraint !== type ? this.write(constraint) : basic('unknown')
    }
    const origin = type.aliasSymbol ?? type.getSymbol()
    const nesting = this.open.filter((each) => (each.aliasSymbol ?? each.getSymbol()) === origin)
    if (origin && !checker.isArrayType(type) && nesting.length >= MAX_NESTING) {
      return this.giveUp(origin.name, `is nested in itself over ${MAX_NESTING} times`)
    }
    return this.budget-- > 0 ? undefined : this.giveUp('it', `is made of over ${MAX_TYPES} types`)
  }

  private visit(type: Ts.Type): string {
    const title = this.titleOf(type)
    const [outer, visit] = [this.current, startVisit()]
    if (title) visit.text = (visit.constant = this.constants.reserve(title)).name
    outer.parts.add(visit)
    this.visits.set(type, visit)
    this.current = visit
    this.open.push(type)
    const text = this.writeParts(type, title)
    this.open.pop()
    this.current = outer

    if (text.length > MAX_INLINE_LENGTH) visit.constant ??= this.constants.reserve('Type')
    if (visit.constant) this.constants.define(visit.constant, text)
    // A callback's name would only hide that its codec is `Function`.
    const isBare = [...TAKE_ALL, basic('Function')].includes(text)
    return (visit.text = isBare ? text : (visit.constant?.name ?? text))
  }

  private writeParts(type: Ts.Type, title: string | undefined): string {
    const { checker } = this.source
    if (type.isUnion()) {
      const members = writtenMembersOf(type)
      return this.widest(writeUnion(this, members, title), members)
    }
    if (type.isIntersection()) return writeIntersection(this, type, title ?? 'object')
    if (checker.isTupleType(type)) return writeTuple(this, type as Ts.TupleTypeReference, title)
    if (!checker.isArrayType(type)) return writeObject(this, type, title ?? 'object')
    return combine('array', [this.write(type.getNumberIndexType()!)], title)
  }

  /** A union that has a member which takes any value is no check at all. */
  private widest(union: string, members: readonly Ts.Type[]): string {
    return members.map((each) => this.write(each)).find((text) => TAKE_ALL.includes(text)) ?? union
  }

  /** The name of an alias, an interface, a class or an enum, with its type arguments. */
  private titleOf(type: Ts.Type): string | undefined {
    const { checker } = this.source
    const { Interface, Class, Enum } = ts.SymbolFlags
    const isNamed = (type.getSymbol()?.flags ?? 0) & (Interface | Class | Enum)
    return type.aliasSymbol || (isNamed && !checker.isArrayType(type)) ? this.show(type) : undefined
  }

  private show(type: Ts.Type): string {
    // A type of another file is shown with that file's path on this machine.
    return printable(this.source.checker.typeToString(type).replace(/import\(".*?"\)\.?/g, ''))
  }

  private giveUp(subject: Ts.Type | string, reason: string): string {
    this.skip(`${typeof subject === 'string' ? subject : this.show(subject)} ${reason}`)
    return basic('unknown')
  }
}

/** A conditional or mapped type that only a call's type arguments would settle. */
function isUnresolved(type: Ts.Type): boolean {
  if (type.flags & Flags.Conditional) return true
  if (!((type as Ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped && type.flags & Flags.Object))
    return false
  // The compiler fills in the keys of a mapped type when it first lists its members.
  type.getProperties()
  const { constraintType: keys } = type as { constraintType?: Ts.Type }
  const isOpen = (each: Ts.Type): boolean =>
    each.isUnionOrIntersection()
      ? each.types.some(isOpen)
      : !!(each.flags & (Flags.InstantiableNonPrimitive | Flags.Index))
  return !keys || isOpen(keys)
}
