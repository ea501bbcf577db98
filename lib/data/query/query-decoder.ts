import { type Decoder, Refusal } from '../decoding/refusal.js'
import { itemsByIndex } from './index-keys.js'
import { readingText } from './text-readings.js'

/** The eager readings come last: for `boolean | number[]`, the text `1` is `[1]` and not `true`. */
export function decoderOfQuery(decode: Decoder, takesList: boolean): Decoder {
  const [plain, eager] = [false, true].map((isEager) => {
    const read = readingText(decode, isEager)
    return takesList ? fillingList(read) : read
  })
  return (value) => {
    const answer = plain!(value)
    return answer instanceof Refusal ? eager!(value) : answer
  }
}

/** A query gives a key once for an array of one. */
const fillingList =
  (decode: Decoder): Decoder =>
  (value) => {
    const answer = decode(value)
    if (!(answer instanceof Refusal) || Array.isArray(value)) return answer
    const asItem = decode([value])
    // What is wrong with a long list is in its items.
    return asItem instanceof Refusal && itemsByIndex(value) ? answer : asItem
  }
