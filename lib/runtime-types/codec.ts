import { printable } from '../errors/safe-text.js'
import { type Dictionary, isFunction, isObject } from '../support/objects.js'
import type { Codec } from '../static-types/type-kinds.js'
import type { Checks } from './checks.js'
import type { Fault } from './fault.js'

/** The members through which io-ts's combinators show what they are made of. */
export interface CodecParts extends Codec {
  readonly _tag?: string
  readonly props?: Record<string, CodecParts>
  readonly type?: CodecParts
  readonly types?: readonly CodecParts[]
  readonly codomain?: CodecParts
  encode?(value: unknown): unknown
}

/** Each step tests its part anew, so without an end the search would be quadratic. */
const MAX_STEPS = 200

export const isCodec = (value: unknown): value is Codec =>
  !isFunction(value) && ['is', 'decode'].every((key) => isFunction((value as Dictionary)?.[key]))

export const checksOfCodec = (codec: CodecParts): Checks => ({
  name: String(codec.name),
  // The simplest codecs cannot throw, and hot calls are quicker with nothing around them.
  is: /^(String|Number)Type/.test(codec._tag!) ? codec.is : (value) => passes(codec, value),
  faults: (value) => faultsOf(codec, value),
})

/** A refinement that throws, or data nested past the stack, means no. */
function passes(codec: Codec, value: unknown): boolean {
  try {
    return codec.is(value)
  } catch {
    return false
  }
}

export const deepestFirst = (one: Fault, other: Fault): number =>
  other.path.length - one.path.length

/** The parts that `is` refuses. `decode` cannot say: it wants the text of a date, not the date. */
function faultsOf(root: CodecParts, whole: unknown): Fault[] {
  let steps = 0
  function search(codec: CodecParts, value: unknown, path: PropertyKey[]): Fault[] {
    if (passes(codec, value)) return []
    const inside = isObject(value) && steps++ < MAX_STEPS ? searchParts(codec, value, path) : []
    const deeper = inside.filter((fault) => fault.path !== path)
    return deeper.length ? deeper : [{ path, wanted: printable(String(codec.name)) }]
  }
  function searchParts(codec: CodecParts, value: Dictionary, path: PropertyKey[]): Fault[] {
    const { _tag = '', props, type, types = type ? [type] : [], codomain } = codec
    const isList = /Array|Tuple/.test(_tag)
    if (props || codomain || isList) {
      return Object.keys(isList === Array.isArray(value) ? (props ?? value) : {}).flatMap((key) => {
        const part = props?.[key] ?? codomain ?? type ?? types[+key]
        const isLeftOut = _tag === 'PartialType' && value[key] === undefined
        return part && !isLeftOut ? search(part, value[key], [...path, isList ? +key : key]) : []
      })
    }
    const members = types.map((member) => search(member, value, path))
    if (_tag !== 'UnionType') return members.flat()
    // The member that was meant gets past the surface, and has the least wrong with it.
    const entered = members.filter(([first]) => first?.path !== path)
    return entered.sort((one, other) => one.length - other.length)[0] ?? []
  }
  return search(root, whole, []).sort(deepestFirst)
}
