import { refuse } from '../errors/kw-error.js'
import { inheritNothing } from '../support/objects.js'
import type { SchemaResult, StandardSchema } from '../static-types/types.js'

/** Runs a Standard Schema, which must answer at once. */
export function validate(schema: StandardSchema, value: unknown): SchemaResult {
  const result = schema['~standard'].validate(value)
  if (typeof (result as PromiseLike<unknown>).then === 'function') {
    // Nobody awaits the answer, so a rejection would otherwise end the process.
    ;(result as PromiseLike<unknown>).then(undefined, () => {})
    refuse(
      'declaration',
      'A schema is asynchronous, but a call cannot wait. Use a synchronous one, or validate first.',
    )
  }
  const answer = result as SchemaResult
  return 'issues' in Object.prototype ? inheritNothing(answer) : answer
}
