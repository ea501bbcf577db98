// Standard Schema shows nothing of what a schema is made of, so this reads each library's own fields.
import { isObject } from '../support/objects.js'

/** A schema, its definition or one of its steps. */
export interface Part {
  /** The kind of part, in zod 4 and valibot. zod 3 has `typeName`, and arktype `expression`. */
  readonly type?: unknown
  readonly typeName?: string
  readonly expression?: string
  readonly _def?: Part
  readonly def?: Part
  /** The schema under a wrapper such as `optional`, or on either side of a conversion. */
  readonly innerType?: Part
  readonly wrapped?: Part
  readonly schema?: Part
  readonly in?: Part
  readonly out?: Part
  /** Gives the schema under `lazy`. */
  readonly getter?: () => Part
  readonly shape?: unknown
  readonly pipe?: unknown
  readonly default?: unknown
  readonly coerce?: unknown
}

export const definitionOf = (schema: Part): Part => schema.def ?? schema._def ?? schema

/** The schema that first checks a value given to this one, if that is another. */
export function innerOf(definition: Part): Part | undefined {
  const { innerType, wrapped, schema, in: first, out } = definition
  return (
    innerType ??
    wrapped ??
    schema ??
    (first?.type === 'transform' ? out : first) ??
    underLazy(definition)
  )
}

/** Nothing shows under a getter that asks for the value, or that uses a constant not yet set. */
function underLazy({ getter }: Part): Part | undefined {
  try {
    return getter?.length ? undefined : getter?.()
  } catch {
    return undefined
  }
}

export const tagOf = ({ expression, typeName, type }: Part): string =>
  expression ?? typeName?.slice(3).toLowerCase() ?? (typeof type === 'string' ? type : '')

/** The kind of value that a schema takes, such as `number`. It is empty for an unknown library. */
export function nameOfSchema(schema: Part): string {
  if (schema.expression) return tagOf(schema.in ?? schema)
  const definition = definitionOf(schema)
  const inner = innerOf(definition)
  return inner ? nameOfSchema(inner) : tagOf(definition)
}

/** A function that makes a lazy schema of its own result has new parts without end. */
const MAX_LAZY_PARTS = 5000

function hasPart(schema: Part, test: (part: Part) => unknown): boolean {
  const parts = new Set([schema])
  for (const part of parts) {
    // zod 3 shows an object's fields only through a getter.
    const hidden = [part.shape, parts.size < MAX_LAZY_PARTS && underLazy(part)]
    for (const inner of [...hidden, ...Object.values(part)]) if (isObject(inner)) parts.add(inner)
  }
  return [...parts].some(test)
}

/** Some step gives values of another type than it takes. */
export const converts = (schema: Part): boolean =>
  hasPart(schema, (part) =>
    /=>|^pipe|transform|^parse_|^to_(num|big|bool|date|str)/.test(tagOf(part)),
  )

/** Some step converts a value of any kind, or may, being a lazy one that shows nothing. */
export const takesAnything = (schema: Part): boolean =>
  !nameOfSchema(schema) ||
  hasPart(
    schema,
    (part) =>
      part.coerce === true ||
      'fallback' in part ||
      part.in?.type === 'transform' ||
      (part.getter && !underLazy(part)) ||
      /In: unknown|catch|preprocess/.test(tagOf(part)) ||
      ((part.pipe ?? part.in ?? part.schema) && /^(unknown|any)$/.test(nameOfSchema(part))),
  )
