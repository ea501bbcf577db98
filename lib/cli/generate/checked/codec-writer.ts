import { printable } from '../../../errors/safe-text.js'
import { ts, type Ts } from '../../project/compiler.js'
import type { Source } from '../read/source.js'
import { basic, combine, unionOf } from './combinators.js'
import { writeIntersection, writeTuple, writeUnion, writtenMembersOf } from './composites.js'
import type { CodecConstants, Constant } from './constants.js'
import { isGeneric, isUnresolved } from './generics.js'
import { isList } from './members.js'
import { ANY_OBJECT, writeObject } from './objects.js'
import { isExactTemplate, writePrimitive } from './primitives.js'
import type { Place, Writer } from './writer.js'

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
  writeParameter(declared: Ts.Type, isRest: boolean, place: Place): ParameterCodec {
    const { checker } = this.source
    const list = isRest && !isUnresolved(checker, declared) && checker.getApparentType(declared)
    const type = list ? (list.getNumberIndexType() ?? checker.getAnyType()) : declared
    const root = (this.current = startVisit())
    this.budget = MAX_TYPES
    const text = this.write(type, place)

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

  write(type: Ts.Type, { optional, written }: Place = {}): string {
    const members = writtenMembersOf(type)
    const defined = members.filter(({ flags }) => !(flags & Flags.Undefined))
    if (optional && !type.aliasSymbol && defined.length && defined.length < members.length) {
      return this.writeMembers(defined, written)
    }
    const known = this.visits.get(type)
    if (!known) return this.writeSimple(type) ?? this.visit(type, written)
    this.current.parts.add(known)
    if (known.text !== undefined) return known.text
    // A type with no name has met itself. For `Tree[]` inside `Tree`, the name of `Tree` will do.
    const isWrapper = type.isUnion() || this.source.checker.isArrayType(type)
    if (isWrapper && this.open.indexOf(type) === this.open.lastIndexOf(type)) {
      return this.writeParts(type, undefined, written)
    }
    known.constant = this.constants.reserve('Type')
    return (known.text = known.constant.name)
  }

  /** The codec of a type that needs no constant, or `undefined` for any other. */
  private writeSimple(type: Ts.Type): string | undefined {
    const { checker } = this.source
    const { flags } = type
    if (flags & Flags.Unknown) return basic('unknown')
    // A type that the compiler could not find is an `any` with that name.
    if (flags & Flags.Any && type.aliasSymbol) this.skip(`${this.show(type)} was not found`)
    if (flags & Flags.Any) return basic('any')
    if (flags & Flags.NonPrimitive) return unionOf(ANY_OBJECT, 'object')
    const isLoose =
      flags & Flags.TemplateLiteral && !isExactTemplate(type as Ts.TemplateLiteralType)
    if (isLoose || flags & Flags.StringMapping) this.skip(`${this.show(type)} is checked as text`)
    if (flags & Flags.StringMapping) return basic('string')
    const primitive = writePrimitive(checker, type)
    if (primitive) return primitive

    // A union leaves both questions to its members.
    if (!type.isUnion() && isUnresolved(checker, type)) {
      return this.giveUp(type, 'depends on a type parameter')
    }
    if (!type.isUnion() && isGeneric(type)) {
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

  private visit(type: Ts.Type, written: Place['written']): string {
    const title = this.titleOf(type)
    const [outer, visit] = [this.current, startVisit()]
    if (title) visit.text = (visit.constant = this.constants.reserve(title)).name
    outer.parts.add(visit)
    this.visits.set(type, visit)
    this.current = visit
    const text = this.writeParts(type, title, type.aliasSymbol?.declarations?.[0] ?? written)
    this.current = outer

    if (text.length > MAX_INLINE_LENGTH) visit.constant ??= this.constants.reserve('Type')
    if (visit.constant) this.constants.define(visit.constant, text)
    // A callback's name would only hide that its codec is `Function`.
    const isBare = [...TAKE_ALL, basic('Function')].includes(text)
    return (visit.text = isBare ? text : (visit.constant?.name ?? text))
  }

  private writeParts(type: Ts.Type, title: string | undefined, written: Place['written']): string {
    const { checker } = this.source
    this.open.push(type)
    try {
      if (type.isUnion()) return this.writeMembers(writtenMembersOf(type), written, title)
      if (type.isIntersection()) return writeIntersection(this, type, title ?? 'object')
      if (checker.isTupleType(type)) return writeTuple(this, type as Ts.TupleTypeReference, title)
      if (!isList(checker, type)) return writeObject(this, type, title)
      return combine('array', [this.write(type.getNumberIndexType()!, { written })], title)
    } finally {
      this.open.pop()
    }
  }

  /** A union that has a member which takes any value is no check at all. */
  private writeMembers(
    members: readonly Ts.Type[],
    written: Place['written'],
    title?: string,
  ): string {
    const union = writeUnion(this, members, written, title)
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
