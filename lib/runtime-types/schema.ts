import { refuse } from '../errors/kw-error.js'
import { type Dictionary, inheritNothing, isFunction } from '../support/objects.js'
import type { StandardSchema } from '../static-types/types.js'
import type { Issue } from './issues.js'

/** What a schema makes of a value: its output, or else issues. */
export interface Verdict {
  readonly value?: unknown
  readonly issues?: readonly Issue[] | undefined
}

interface ZodSchema {
  safeParse(value: unknown): { success: boolean; data: unknown; error: Verdict }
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
      const result = (schema as unknown as ZodSchema).safeParse(value)
      return result.success ? { value: result.data, issues: undefined } : result.error
    }
    const result = standard.validate(value) as Verdict & Partial<PromiseLike<unknown>>
    if (!isFunction(result.then)) {
      return 'issues' in Object.prototype ? inheritNothing(result) : result
    }
    // Nobody awaits the answer, so a rejection would otherwise end the process.
    result.then(undefined, () => {})
  } catch (error) {
    if (!ZOD_ASYNC.test((error as Dictionary | undefined)?.message as string)) return { issues: [] }
  }
  return refuse(
    'declaration',
    `A schema is asynchronous, but a call cannot wait. Validate first, or use ${SUPPORTED_TYPES}.`,
  )
}
