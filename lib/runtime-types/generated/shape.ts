// io-ts's own checks follow other rules than TypeScript's: they overflow on a cycle, and a union
// stops at its first member. So keywise reads a generated codec's parts, and checks those itself.
import { boundsOf, type GeneratedCodec, type Items } from './marks.js'

export interface Field {
  readonly key: string
  readonly shape: Shape
  readonly optional: boolean
  readonly description: string | undefined
}

/** An index signature. */
export interface Index {
  readonly keys: GeneratedCodec
  readonly shape: Shape
}

/** A generated codec, with its wrappers and intersections taken apart. */
export class Shape {
  /** A `leaf` has no parts, and its codec's `is` says all. */
  kind: 'leaf' | 'date' | 'list' | 'object' | 'union' = 'leaf'
  items: Required<Items<Shape>> = { first: [], optional: [], rest: undefined, last: [] }
  /** The fewest and the most items of a list. */
  least = 0
  most = Infinity
  readonly fields = new Map<string, Field>()
  requiredCount = 0
  /** The required fields that are literals. They tell the members of a union apart. */
  readonly tags: Field[] = []
  readonly indexes: Index[] = []
  members: readonly Shape[] = []
  /** Several members of the union have parts, and so may each walk the same value. */
  hasRivals = false
  isRecursive = false
  /** The kind of codec, such as `StringType`. */
  readonly tag: string | undefined
  /** It takes the mixtures of an enum's flags. Outside data is held to the members that a schema shows. */
  readonly isMixture: boolean

  constructor(readonly codec: GeneratedCodec) {
    this.tag = codec._tag
    this.isMixture = this.tag === 'RefinementType' && codec.type!._tag === 'NumberType'
  }

  /** What an index signature says of the value under `key`. */
  indexAt(key: string): Shape | undefined {
    for (const { keys, shape } of this.indexes) if (keys.is(key)) return shape
    return undefined
  }
}

const known = new WeakMap<GeneratedCodec, Shape>()

export function shapeOf(codec: GeneratedCodec): Shape {
  if (codec.unmarked) return shapeOf(codec.unmarked)
  let shape = known.get(codec)
  if (!shape) {
    // It is known before it is filled, since it may hold itself.
    known.set(codec, (shape = new Shape(codec)))
    fill(shape, codec)
  }
  return shape
}

function fill(shape: Shape, codec: GeneratedCodec): void {
  const { _tag, type, types = [], props = {}, predicate } = codec
  switch (_tag) {
    case 'RecursiveType':
      shape.isRecursive = true
      return fill(shape, type!)
    case 'IntersectionType':
      return types.forEach((member) => fill(shape, member))
    case 'InterfaceType':
    case 'PartialType':
      shape.kind = 'object'
      for (const [key, field] of Object.entries(props)) {
        addField(shape, key, field, _tag === 'PartialType')
      }
      return
    case 'DictionaryType':
      shape.kind = 'object'
      shape.indexes.push({ keys: codec.domain!, shape: shapeOf(codec.codomain!) })
      return
    case 'ArrayType':
      return fillList(shape, { rest: type })
    case 'TupleType':
      return fillList(shape, { first: types })
    case 'UnionType':
      shape.kind = 'union'
      shape.members = types.map(shapeOf)
      shape.hasRivals = shape.members.filter(({ kind }) => kind !== 'leaf').length > 1
      return
    case 'RefinementType':
      if (predicate!.isDate) shape.kind = 'date'
      if (predicate!.items) fillList(shape, predicate!.items)
  }
}

function addField(holder: Shape, key: string, codec: GeneratedCodec, optional: boolean): void {
  const field = { key, shape: shapeOf(codec), optional, description: codec.description }
  holder.fields.set(key, field)
  if (!optional) holder.requiredCount++
  if (!optional && codec._tag === 'LiteralType') holder.tags.push(field)
}

function fillList(shape: Shape, items: Items<GeneratedCodec>): void {
  const { first = [], optional = [], rest, last = [] } = items
  shape.kind = 'list'
  ;[shape.least, shape.most] = boundsOf(items)
  shape.items = {
    first: first.map(shapeOf),
    optional: optional.map(shapeOf),
    rest: rest && shapeOf(rest),
    last: last.map(shapeOf),
  }
}

/** The members of a union and of the unions in it. Anything else is its own only alternative. */
export const alternativesOf = (shape: Shape): Shape[] =>
  shape.kind === 'union' ? shape.members.flatMap(alternativesOf) : [shape]

/** A field of such a type may be absent from JSON, which has no `undefined`. */
export const takesUndefined = (shape: Shape): boolean =>
  alternativesOf(shape).some(({ kind, codec }) => kind === 'leaf' && codec.is(undefined))
