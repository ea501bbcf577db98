import { printable } from '../../errors/safe-text.js'
import type { StandardSchema } from '../../static-types/type-kinds.js'
import { type Draft, Inexpressible, type Node } from './node.js'

interface Converter {
  input(options: { target: Draft; libraryOptions?: object }): Node
}

/** Left to itself, arktype writes `{}` for what JSON cannot hold, and so allows any value there. */
const ARKTYPE_OPTIONS = {
  fallback({ code, base }: { code: string; base: Node }): Node {
    if (/^(date|domain|proto|unit)$/.test(code)) throw new Error('JSON cannot hold all its values')
    return base
  },
}

/** How to get a JSON Schema from each library, with the first version that has one. */
const FIXES = new Map([
  ['zod', 'Use zod 4.2 or later, and not zod/mini'],
  ['arktype', 'Use arktype 2.1.28 or later'],
  ['valibot', 'Wrap it in toStandardJsonSchema() from @valibot/to-json-schema 1.5 or later'],
])

/** The JSON Schema that a Standard Schema gives for its input. */
export function convertSchema(schema: unknown, target: Draft): Node {
  const standard = (schema as StandardSchema)['~standard']
  const { vendor, jsonSchema } = standard as typeof standard & { jsonSchema?: Converter }
  if (!jsonSchema) {
    const fix = FIXES.get(vendor) ?? 'Use zod, arktype, io-ts, or another Standard JSON Schema'
    throw new Inexpressible(`this ${printable(String(vendor))} schema offers none. ${fix}.`)
  }
  try {
    return jsonSchema.input({
      target,
      ...(vendor === 'arktype' && { libraryOptions: ARKTYPE_OPTIONS }),
    })
  } catch (error) {
    const cause = printable(String((error as Error | undefined)?.message)).replace(/\.$/, '')
    throw new Inexpressible(`${cause}. Declare what the JSON holds, and convert that.`)
  }
}
