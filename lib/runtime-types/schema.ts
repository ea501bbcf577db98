import { refuse } from '../errors/kw-error.js'
import { type Dictionary, inheritNothing, isFunction } from '../support/objects.js'
import type { StandardSchema } from '../static-types/type-kinds.js'
import type { Issue } from './schema-issues.js'

/** What a schema makes of a value. This is zod's form, whose `error` is made only if it is read. */
export interface Verdict {
  readonly success: boolean
  readonly data?: unknown
  readonly error?: { readonly issues: readonly Issue[] }
}

interface Answer extends Partial<PromiseLike<unknown>> {
  readonly value?: unknown
  readonly issues?: readonly Issue[]
}

export const SUPPORTED_TYPES =
  'a brand, a class, an io-ts Type, or a synchronous Standard Schema (zod, valibot, arktype)'

/** How zod says that it met a promise. */
const ZOD_ASYNC = /^(Encountered Promise|Async\w* \w+ encountered) during synchronous parse/

export const isSchema = (value: unknown): value is StandardSchema =>
  isFunction((value as Partial<StandardSchema> | undefined)?.['~standard']?.validate)

/** Runs a Standard Schema, which must answer at once. A check that throws refuses the value. */
export function validate(schema: StandardSchema, value: unknown): Verdict {
  const standard = schema['~standard']
  try {
    // When a check throws, zod's standard method tries again asynchronously. This one does not.
    if (standard.vendor === 'zod' && 'safeParse' in schema) {
      return (schema.safeParse as (value: unknown) => Verdict)(value)
    }
    const result = standard.validate(value) as Answer
    if (!isFunction(result.then)) {
      const { issues, value: data } = 'issues' in Object.prototype ? inheritNothing(result) : result
      return issues ? { success: false, error: { issues } } : { success: true, data }
    }
    // Nobody awaits the answer, so a rejection would otherwise end the process.
    result.then(undefined, () => {})
  } catch (error) {
    if (!ZOD_ASYNC.test((error as Dictionary | undefined)?.message as string))
      return { success: false, error: { issues: [{ code: 'custom' }] } }
  }
  return refuse(
    'declaration',
    `A schema is asynchronous, but a call cannot wait. Validate first, or use ${SUPPORTED_TYPES}.`,
  )
}
