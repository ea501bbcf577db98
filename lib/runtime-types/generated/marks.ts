// What a generated file adds to io-ts's own members, so that a codec shows all that it checks.
import type { CodecParts } from '../codec.js'

/** The items of a tuple that io-ts has no combinator for, such as `[string, number?, ...Date[]]`. */
export interface Items<Item> {
  readonly first?: readonly Item[]
  /** These follow `first`, and may be absent or `undefined`. */
  readonly optional?: readonly Item[]
  readonly rest?: Item | undefined
  readonly last?: readonly Item[]
}

/** The predicate of a refinement. One with no mark takes nothing that JSON can carry. */
export interface Predicate {
  (value: unknown): boolean
  readonly pattern?: string
  readonly items?: Items<GeneratedCodec>
  readonly isDate?: boolean
}

export interface GeneratedCodec extends CodecParts {
  readonly props?: Record<string, GeneratedCodec>
  readonly type?: GeneratedCodec
  readonly types?: readonly GeneratedCodec[]
  readonly domain?: GeneratedCodec
  readonly codomain?: GeneratedCodec
  readonly keys?: object
  readonly predicate?: Predicate
  /** The JSDoc of a field. */
  readonly description?: string
  /** A direct call may give `null` or `undefined` for any part. */
  readonly isNonStrict?: boolean
  /** The codec that this one repeats, with one of the two marks above. */
  readonly unmarked?: GeneratedCodec
}

/** The type of the item at `index`, in an array of `length` items. */
export function itemAt<Item>(
  { first = [], optional = [], rest, last = [] }: Items<Item>,
  index: number,
  length: number,
): Item | undefined {
  return (
    last[index - length + last.length] ?? first[index] ?? optional[index - first.length] ?? rest
  )
}

/** The fewest and the most items. */
export function boundsOf(items: Items<unknown>): [least: number, most: number] {
  const { first = [], optional = [], rest, last = [] } = items
  return [first.length + last.length, rest ? Infinity : first.length + optional.length]
}
