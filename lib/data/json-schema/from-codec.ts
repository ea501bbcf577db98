// io-ts has no converter of its own, but its combinators show what they are made of.
import { printable } from '../../errors/safe-text.js'
import type { CodecParts } from '../../runtime-types/codec.js'
import type { Definitions } from './definitions.js'
import { Inexpressible, intersect, mapValues, type Node, tupleOf, unionOf } from './node.js'

interface Parts extends CodecParts {
  readonly value?: unknown
  readonly keys?: object
  readonly domain?: Parts
}

const SIMPLE = new Map<string | undefined, Node>([
  ['StringType', { type: 'string' }],
  ['NumberType', { type: 'number' }],
  ['BooleanType', { type: 'boolean' }],
  ['NullType', { type: 'null' }],
  ['UnknownType', {}],
  ['AnyType', {}],
  ['NeverType', { not: {} }],
  ['AnyArrayType', { type: 'array', items: {} }],
  ['AnyDictionaryType', { type: 'object' }],
  ['ObjectType', { anyOf: [{ type: 'object' }, { type: 'array', items: {} }] }],
])

const isUndefined = ({ _tag }: Parts): boolean => _tag === 'UndefinedType' || _tag === 'VoidType'

/** The JSON Schema of what a codec decodes. */
export function convertCodec(root: CodecParts, definitions: Definitions): Node {
  function convert(codec: Parts): Node {
    const { _tag, name, type, types = [], props = {} } = codec
    switch (_tag) {
      case 'LiteralType':
        return { type: typeof codec.value, const: codec.value }
      case 'KeyofType':
        return { type: 'string', enum: Object.keys(codec.keys!) }
      case 'RefinementType':
        // Any other predicate is code, which still runs but cannot be shown.
        return /^Int(eger)?$/.test(name) && isWhole(codec) ? { type: 'integer' } : convert(type!)
      case 'ExactType':
      case 'ReadonlyType':
        return convert(type!)
      case 'ArrayType':
      case 'ReadonlyArrayType':
        return { type: 'array', items: convert(type!) }
      case 'TupleType': {
        // io-ts drops surplus items, so there is no `maxItems`.
        const minItems = types.findLastIndex((item) => !item.is(undefined)) + 1
        return { ...tupleOf(types.map(convert), definitions.draft), minItems }
      }
      case 'InterfaceType':
      case 'StrictType':
        return objectOf(props)
      case 'PartialType':
        return { type: 'object', properties: mapValues(props, convert) }
      case 'DictionaryType':
        return recordOf(codec.domain!, codec.codomain!)
      case 'UnionType':
        return unionOf(types.filter((member) => !isUndefined(member)).map(convert))
      case 'IntersectionType':
        return intersect(types.map(convert))
      case 'RecursiveType':
        return definitions.refer(codec, name, () => convert(type!))
      default:
        return SIMPLE.get(_tag) ?? rejectCodec(name)
    }
  }

  const objectOf = (props: Record<string, Parts>): Node => ({
    type: 'object',
    properties: mapValues(props, convert),
    required: Object.keys(props).filter((key) => !props[key]!.is(undefined)),
  })

  /** A record over a few known keys must have them all. */
  function recordOf(domain: Parts, codomain: Parts): Node {
    const keys = convert(domain)
    const known = 'const' in keys ? [keys.const] : keys.enum
    if (known) return objectOf(Object.fromEntries(known.map((key) => [key, codomain])))
    return { type: 'object', additionalProperties: convert(codomain) }
  }

  return convert(root)
}

const isWhole = (codec: Parts): boolean => codec.is(1) && !codec.is(0.5)

function rejectCodec(name: string): never {
  throw new Inexpressible(
    `the codec ${printable(String(name))} does not show what JSON it takes. Use io-ts's combinators, or a Standard JSON Schema.`,
  )
}
