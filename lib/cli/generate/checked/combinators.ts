// The text of calls to io-ts.
import { block, key, literal, RUNTIME } from '../syntax.js'

/** What a generated file calls io-ts. */
export const IO_TS = '$t'

/** A list that is longer than this gets a line for each item. */
const MAX_INLINE_LENGTH = 72

/** The types of io-ts's `tuple` and `intersection` take no more members. */
export const MAX_MEMBERS = 5

/** One of io-ts's constants, such as `$t.string`. */
export const basic = (name: string): string => `${IO_TS}.${name}`

/** A call of one of io-ts's functions, with the name that messages give its codec. */
export const combine = (combinator: string, args: readonly string[], name?: string): string =>
  `${basic(combinator)}(${[...args, ...(name === undefined ? [] : [literal(name)])].join(', ')})`

function enclose(open: string, items: readonly string[], close: string, pad = ''): string {
  const line = items.join(', ')
  if (line.length <= MAX_INLINE_LENGTH && !line.includes('\n')) {
    return line ? open + pad + line + pad + close : open + close
  }
  return block(
    open,
    items.map((item) => `${item},`),
    close,
  )
}

export const arrayOf = (items: readonly string[]): string => enclose('[', items, ']')

/** Written plainly, the key `__proto__` would set the prototype. */
export const objectOf = (entries: readonly (readonly [key: string, value: string])[]): string =>
  enclose(
    '{',
    entries.map(
      ([name, value]) => `${name === '__proto__' ? `[${literal(name)}]` : key(name)}: ${value}`,
    ),
    '}',
    ' ',
  )

export function unionOf(members: readonly string[], name?: string): string {
  const distinct = [...new Set(members)]
  if (distinct.length < 2) return distinct[0] ?? basic('never')
  return combine('union', [arrayOf(distinct)], name)
}

export function intersectionOf(members: readonly string[], name?: string): string {
  if (members.length === 1) return members[0]!
  const first = members.slice(0, MAX_MEMBERS - 1)
  const others = members.slice(first.length)
  const all = others.length ? [...first, intersectionOf(others)] : first
  return combine('intersection', [arrayOf(all)], name)
}

export const refine = (base: string, predicate: string, name: string): string =>
  combine('refinement', [basic(base), predicate], name)

/** A call of one of the helpers in `keywise/generated`. */
export const helper = (name: string, ...args: readonly string[]): string =>
  `${RUNTIME}.${name}(${args.join(', ')})`
