// For hot calls. zod's `safeParse` costs as much for one number as its compiled object parser does
// for four, so these go one level below it. They only ever say yes: a no is `safeParse`'s to give.
import { isSchema } from '../../runtime-types/schema.js'

interface Payload {
  readonly value: unknown
  readonly issues: unknown[]
}

interface Internals {
  readonly def: { type: string; coerce?: boolean; innerType?: unknown }
  readonly parse: unknown
  readonly run: (payload: Payload, context: { async: false }) => Partial<Payload>
}

const internalsOf = (schema: unknown): Internals | undefined =>
  isSchema(schema) ? (schema as { _zod?: Internals })._zod : undefined

/** The `typeof` that is all a zod 4 schema asks of a value, if that is finite and not `undefined`. */
export function primitiveOfZod(schema: unknown): string | undefined {
  const internals = internalsOf(schema)
  // A schema runs its bare parser exactly when it has no checks.
  if (!internals || internals.run !== internals.parse || internals.def.coerce) return undefined
  const { type, innerType } = internals.def
  if (/^(optional|nullable|default)$/.test(type)) return primitiveOfZod(innerType)
  return /^(string|number|boolean)$/.test(type) ? type : undefined
}

/** Decodes with a zod 4 schema, and gives `undefined` where that fails. */
export function shortcutOfZod(schema: unknown): ((value: unknown) => unknown) | undefined {
  const internals = internalsOf(schema)
  return (
    internals &&
    ((value) => {
      try {
        const result = internals.run({ value, issues: [] }, { async: false })
        return result.issues?.length === 0 ? result.value : undefined
      } catch {
        return undefined
      }
    })
  )
}
