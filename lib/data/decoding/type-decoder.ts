import { isCodec } from '../../runtime-types/codec.js'
import type { RuntimeType } from '../../runtime-types/runtime-type.js'
import { faultsOf } from '../../runtime-types/schema-checks.js'
import { isSchema, validate } from '../../runtime-types/schema.js'
import type { StandardSchema } from '../../static-types/types.js'
import { decoderOfCodec } from './codec-decoder.js'
import { type Decoder, Refusal } from './refusal.js'

export function decoderOfType({ base, is, faults }: RuntimeType): Decoder {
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
