import { faultsOf, Mismatch } from '../../runtime-types/generated/mismatch.js'
import { passes } from '../../runtime-types/generated/reading.js'
import type { Shape } from '../../runtime-types/generated/shape.js'
import { OutsideReading } from './outside-reading.js'
import { type Decoder, Refusal, refusalWanting } from './refusal.js'

/** Reads outside data by a codec that `generate --checked` wrote. */
export const decoderOfShape =
  (shape: Shape): Decoder =>
  (value) => {
    if (shape.kind === 'leaf' && passes(shape, value)) return value
    try {
      const answer = new OutsideReading().read(shape, value)
      return answer instanceof Mismatch ? new Refusal(() => faultsOf(answer, true)) : answer
    } catch (error) {
      // Data can be nested past the stack, and an object that is no JSON can have a getter that throws.
      return error instanceof RangeError
        ? refusalWanting('less deeply nested')
        : new Refusal(() => [])
    }
  }
