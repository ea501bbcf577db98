import { type Binding, FILLED, report } from '../../binding/binding.js'
import { type Parameter, type Signature, takesArray } from '../../signature/signature.js'
import { type Dictionary, inheritNothing, isFunction, isObject } from '../../support/objects.js'
import { decoderOf } from '../binding/parameter-decoder.js'
import { Refusal } from '../decoding/refusal.js'
import { takesList } from '../decoding/type-traits.js'
import { itemsByIndex, LONG_LIST } from './index-keys.js'

/** A `URLSearchParams` or a `FormData`, of any realm or polyfill. */
export const isMultiMap = (input: unknown): input is Iterable<[string, unknown]> =>
  isObject(input) && isFunction(input.getAll) && Symbol.iterator in input

/** Gathers the values of each key, as query parsers do. */
export function parseQuery(pairs: Iterable<[string, unknown]>): Dictionary {
  const query = inheritNothing<Record<string, unknown[]>>()
  for (const [key, value] of pairs) (query[key] ??= []).push(value)
  return query
}

/**
 * Turns a parsed query into names. Parsers differ on whether a key that is given once has an array,
 * so the signature decides.
 */
export function namesOfQuery(binding: Binding, query: Dictionary): Dictionary {
  const { signature } = binding
  const names = inheritNothing<Dictionary>()
  for (const [key, given] of Object.entries(query)) {
    const group = signature.names.get(key)
    const values = valuesOf(given, group).filter((value) => !isBlankFile(value))
    if (!values.length && isBlankFile([given].flat()[0])) continue
    const isOne = values.length === 1
    if (isOne && (!takesArray(group) || values[0] === '' || values[0] === undefined)) {
      // Only a parser that nests gives an array inside an array, and that one is the item.
      names[key] = Array.isArray(values[0]) ? values : values[0]
    } else if (takesSeveral(signature, key)) names[key] = values
    else if (values.length) reportRepeated(binding, key)
  }
  return names
}

/** The values of one key. The type of an array sorts out index keys itself, at any depth. */
function valuesOf(given: unknown, group: readonly Parameter[] | undefined): readonly unknown[] {
  if (Array.isArray(given)) return given
  const items = group && itemsByIndex(given)
  if (!items) return [given]
  const first = group[0]!
  const isRefused = (): boolean => decoderOf(first, 'query')(given) instanceof Refusal
  const areItems = takesArray(group)
    ? items.length >= LONG_LIST || isRefused()
    : items.length > 1 && !!first.type && !takesList(first.type) && isRefused()
  return areItems ? items : [given]
}

/** What a browser sends for a file input in which nothing was chosen. */
const isBlankFile = (value: unknown): boolean =>
  isObject(value) && value.name === '' && value.size === 0 && isFunction(value.arrayBuffer)

function takesSeveral({ names, keywords }: Signature, key: string): boolean {
  const group = names.get(key)
  // The type of `**` judges its fields, and a name that goes nowhere is the binder's to report.
  if (!group) return !keywords || !!keywords.type
  const { type } = group[0]!
  return takesArray(group) || (!!type && takesList(type))
}

function reportRepeated(binding: Binding, key: string): void {
  const { names, keywords } = binding.signature
  const parameter = names.get(key)?.[0] ?? { ...keywords!, label: key }
  report(binding, 'duplicate', parameter)
  // It counts as given, so that it is not also called missing.
  if (names.has(key)) binding.states[parameter.index] = FILLED
}
