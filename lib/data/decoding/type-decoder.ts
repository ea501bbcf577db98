import { isCodec } from '../../runtime-types/codec.js'
import type { GeneratedCodec } from '../../runtime-types/generated/marks.js'
import { shapeOf } from '../../runtime-types/generated/shape.js'
import type { RuntimeType } from '../../runtime-types/runtime-type.js'
import { faultsOf } from '../../runtime-types/schema-checks.js'
import { isSchema, validate } from '../../runtime-types/schema.js'
import type { StandardSchema } from '../../static-types/type-kinds.js'
import { decoderOfCodec } from './codec-decoder.js'
import { type Decoder, Refusal } from './refusal.js'
import { decoderOfShape } from './shape-decoder.js'

export function decoderOfType({ base, is, faults, isGenerated }: RuntimeType): Decoder {
  if (isGenerated) return decoderOfShape(shapeOf(base as GeneratedCodec))
  if (isSchema(base)) return decoderOfSchema(base)
  if (isCodec(base)) return decoderOfCodec(base)
  return (value) => (is(value) ? value : new Refusal(() => faults(value)))
}

const decoderOfSchema =
  (schema: StandardSchema): Decoder =>
  (value) => {
    const verdict = validate(schema, value)
    return verdict.success ? verdict.data : new Refusal(() => faultsOf(verdict))
  }
