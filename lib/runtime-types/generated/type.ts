import type { Codec } from '../../static-types/type-kinds.js'
import type { RuntimeType } from '../runtime-type.js'
import type { GeneratedCodec } from './marks.js'
import { faultsOf, Mismatch } from './mismatch.js'
import { Reading } from './reading.js'
import { type Shape, shapeOf } from './shape.js'

/** The type of a parameter whose codec `generate --checked` wrote. It follows TypeScript's rules. */
export function toGeneratedType(codec: Codec): RuntimeType {
  const { isNonStrict = false } = codec as GeneratedCodec
  let shape: Shape | undefined

  function findMismatch(value: unknown): Mismatch | undefined {
    try {
      const answer = new Reading(isNonStrict).read((shape ??= shapeOf(codec)), value)
      return answer instanceof Mismatch ? answer : undefined
    } catch {
      // A getter that throws, or a list linked deeper than the stack, does not make a call wrong.
      return undefined
    }
  }
  return {
    name: codec.name,
    declared: codec,
    base: codec,
    isGenerated: true,
    is: (value) => !findMismatch(value),
    faults(value) {
      const mismatch = findMismatch(value)
      return mismatch ? faultsOf(mismatch, false) : []
    },
    zero: () => undefined,
  }
}
