// The JSON Schema of a codec that `generate --checked` wrote. It shows what JSON can carry of it.
import { type Shape, takesUndefined } from '../../runtime-types/generated/shape.js'
import { isCarried } from './carried.js'
import type { Definitions } from './definitions.js'
import { convertCodec } from './from-codec.js'
import { DATE_TIME, type Node, tupleOf, unionOf } from './node.js'

/** Models follow a schema best when it is written in place, so only one of more parts is shared. */
const MAX_REPEATED_PARTS = 50

export function convertShape(root: Shape, definitions: Definitions): Node {
  const sizes = new Map<Shape, number>()
  let parts = 0

  function convert(shape: Shape): Node {
    const start = parts++
    if (shape.isRecursive || (sizes.get(shape) ?? 0) > MAX_REPEATED_PARTS) {
      return definitions.refer(shape, shape.codec.name, () => convertParts(shape))
    }
    const node = convertParts(shape)
    sizes.set(shape, parts - start)
    return node
  }

  function convertParts(shape: Shape): Node {
    const { kind, codec, members } = shape
    if (kind === 'date') return DATE_TIME
    if (kind === 'list') return convertList(shape)
    if (kind === 'object') return convertObject(shape)
    if (kind === 'union') return anyOf(members)
    const pattern = codec.predicate?.pattern
    return pattern === undefined ? convertCodec(codec, definitions) : { type: 'string', pattern }
  }

  const anyOf = (shapes: readonly Shape[]): Node =>
    unionOf(
      shapes
        .filter(isCarried)
        .map(convert)
        .flatMap((node) => node.anyOf ?? node),
    )

  function convertList({ items: { first, optional, rest, last }, least: minItems }: Shape): Node {
    const lost = optional.findIndex((item) => !isCarried(item))
    const leading = [...first, ...(lost < 0 ? optional : optional.slice(0, lost))]
    // JSON Schema cannot count from the end, so it allows the last items anywhere in the rest.
    const others = rest && lost < 0 ? [rest, ...last].filter(isCarried) : []
    return {
      ...tupleOf(
        leading.map(convert),
        definitions.draft,
        others.length ? anyOf(others) : undefined,
      ),
      ...(minItems && { minItems }),
      ...(!others.length && { maxItems: leading.length }),
    }
  }

  function convertObject({ fields, indexes }: Shape): Node {
    const shown = [...fields.values()].filter(({ shape }) => isCarried(shape))
    const properties = shown.map(({ key, shape, description }) => [
      key,
      { ...convert(shape), ...(description !== undefined && { description }) },
    ])
    const required = shown.filter(({ optional, shape }) => !optional && !takesUndefined(shape))
    const carried = indexes.filter(({ shape }) => isCarried(shape))
    const patterns = carried.flatMap(({ keys: { predicate }, shape }) =>
      predicate?.pattern ? [[predicate.pattern, convert(shape)]] : [],
    )
    const others = carried.find(({ keys }) => !keys.predicate)
    return {
      type: 'object',
      ...(fields.size && {
        properties: Object.fromEntries(properties),
        required: required.map(({ key }) => key),
      }),
      ...(patterns.length && { patternProperties: Object.fromEntries(patterns) }),
      ...(others && { additionalProperties: convert(others.shape) }),
    }
  }

  return convert(root)
}
