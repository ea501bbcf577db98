import { printable, quote } from '../errors/safe-text.js'
import { isInstanceClass, type RuntimeType } from '../runtime-types/runtime-type.js'
import type { Entry } from './list/entry.js'
import type { Parameter, Test } from './signature.js'

const NO_ALIASES: readonly string[] = []

/** Turns the merged statements about one position into a parameter. */
export function toParameter(entry: Entry, index: number): Parameter {
  const { label, aliases = NO_ALIASES, reflected, kind: stated = 'either' } = entry
  const isUnreachable = stated === 'either' && label === undefined && !entry.type && !aliases.length
  const kind = isUnreachable ? 'positional-only' : stated
  const type = entry.type ?? (kind === 'rest' || kind === 'keywords' ? undefined : reflected)
  const isHint = !!type && !entry.type
  const parameter: Parameter = {
    index,
    label,
    aliases,
    kind,
    optional: kind === 'rest' || (entry.optional ?? !!entry.hasOwnDefault),
    type,
    test: testFor(type, isHint),
    isHint,
    checksNamed: true,
    takesBare: kind !== 'keyword-only' && kind !== 'keywords',
    takesObject: !!entry.takesObject,
    isObjectInSource: !!entry.isObjectInSource && entry.takesObject === undefined,
    leavesEmptyObject: !!entry.leavesEmptyObject && entry.takesObject === undefined,
    description: entry.description,
    isFixed: false,
    hasFactory: false,
    fallback: undefined,
  }
  return entry.addFallback?.(parameter) ?? parameter
}

function testFor(type: RuntimeType | undefined, isHint: boolean): Test | undefined {
  if (!type || !isHint) return type?.is
  // A schema recorded for its namesake type may stand for its output, which nothing can test.
  if (type.converts?.()) return undefined
  // Compilers record no difference between `T` and `T | null | undefined`.
  return (value) => value === null || value === undefined || type.is(value)
}

/** TypeScript lets a test double stand in for a class, so a reflected one only routes. */
export const isReflectedClass = ({ isHint, type }: Parameter): boolean =>
  isHint && isInstanceClass(type!.declared)

/** The `parameter` field of a problem about this parameter. */
export function identify({ label, type }: Parameter): { parameter?: string } {
  const parameter = label ?? type?.name
  return parameter === undefined ? {} : { parameter }
}

/** How a message refers to a parameter. */
export const mention = ({ label, type, index }: Parameter): string =>
  label === undefined
    ? `parameter ${index + 1}${type ? ` (${printable(type.name)})` : ''}`
    : quote(label)
