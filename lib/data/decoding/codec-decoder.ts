import { printable } from '../../errors/safe-text.js'
import { type CodecParts, deepestFirst } from '../../runtime-types/codec.js'
import type { Fault } from '../../runtime-types/fault.js'
import type { Codec, ContextEntry } from '../../static-types/type-kinds.js'
import { type Dictionary, isObject } from '../../support/objects.js'
import { type Decoder, Refusal } from './refusal.js'

type Context = readonly (ContextEntry & { readonly type?: Codec })[]

/** Each error of io-ts holds its whole path, so only so many steps of them are read. */
const MAX_STEPS = 50_000

export const decoderOfCodec =
  (codec: Codec): Decoder =>
  (value) => {
    try {
      const { _tag, right, left = [] } = codec.decode(value)
      return _tag === 'Right' ? right : new Refusal(() => faultsOf(left))
    } catch {
      // Data can make a decoder throw, for one by nesting past the stack. That is a refusal too.
      return new Refusal(() => [])
    }
  }

function faultsOf(errors: readonly { readonly context: Context }[]): Fault[] {
  const faults: Fault[] = []
  let steps = 0
  // A codec that only looks like io-ts's may report anything.
  for (const { context = [] } of Array.isArray(errors) ? errors : []) {
    if ((steps += context.length) > MAX_STEPS) break
    faults.push({ path: keysOf(context), wanted: printable(String(context.at(-1)?.type?.name)) })
  }
  return withoutAlternatives(faults).sort(deepestFirst)
}

/** A step into a member of a union or an intersection stays on the same value: it is no key. */
const keysOf = (context: Context): PropertyKey[] =>
  context.slice(1).flatMap(({ key, actual }, index) => {
    const holder = context[index]!.actual
    return !isObject(holder) || actual === holder ? [] : Array.isArray(holder) ? Number(key) : key
  })

const leadsTo = ({ path: outer }: Fault, { path: inner }: Fault): boolean =>
  outer.length <= inner.length && outer.every((key, at) => key === inner[at])

/** Each member of a union reports in turn. One that got further says more than the others. */
function withoutAlternatives(faults: readonly Fault[]): Fault[] {
  const kept: Fault[] = []
  for (const fault of faults) {
    const last = kept.at(-1)
    if (!last || !(leadsTo(last, fault) || leadsTo(fault, last))) kept.push(fault)
    else if (fault.path.length > last.path.length) kept[kept.length - 1] = fault
    else if (fault.path.length === last.path.length && !last.wanted.endsWith(fault.wanted)) {
      kept[kept.length - 1] = { path: last.path, wanted: `${last.wanted} or ${fault.wanted}` }
    }
  }
  return kept
}

/** The codec that an object codec has for one key. */
function codecOfField(codec: CodecParts, key: string, value: unknown): CodecParts | undefined {
  const { props, codomain, type, types = type ? [type] : [] } = codec
  const own = props && Object.hasOwn(props, key) ? props[key] : codomain
  if (own) return own.is(value) ? own : undefined
  return types.map((member) => codecOfField(member, key, value)).find(Boolean)
}

/**
 * Decodes the object for `**` when `partial` has fixed some of its names. Those are the program's
 * own values: the codec sees them encoded, and the function gets them as they were.
 */
export function decodeBeside(fixed: Dictionary, codec: CodecParts, decode: Decoder): Decoder {
  return (object) => {
    const decoded = Object.entries(fixed).flatMap(([key, value]) => {
      const field = codecOfField(codec, key, value)
      return field ? [{ key, value, encoded: field.encode!(value) }] : []
    })
    const withFixed = (base: unknown, form: 'value' | 'encoded'): Dictionary => ({
      ...(base as Dictionary),
      ...Object.fromEntries(decoded.map((each) => [each.key, each[form]])),
    })
    const answer = decode(withFixed(object, 'encoded'))
    if (!(answer instanceof Refusal)) return decoded.length ? withFixed(answer, 'value') : answer
    // A codec of the whole object shows no fields, but it does know its own values.
    const isAllFixed = Object.keys(object as Dictionary).length === Object.keys(fixed).length
    return isAllFixed && codec.is(object) ? object : answer
  }
}
