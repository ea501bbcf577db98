import { printable, quote } from '../errors/safe-text.js'
import { isInstanceClass } from '../runtime-types/runtime-type.js'
import type { Entry } from './list/entry.js'
import type { Parameter, Test } from './signature.js'

const NO_ALIASES: readonly string[] = []

/** Turns the statements about one position into a parameter. `hint` is its reflected type, if that counts. */
export function toParameter(entry: Entry, index: number, hint?: Hint): Parameter {
  const { label, aliases = NO_ALIASES, type, kind = 'either' } = entry
  const parameter: Parameter = {
    index,
    label,
    aliases,
    kind:
      kind === 'either' && label === undefined && !type && !aliases.length
        ? 'positional-only'
        : kind,
    optional: kind === 'rest' || (entry.optional ?? !!entry.hasOwnDefault),
    type,
    test: type?.is,
    isHint: false,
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
  Object.assign(parameter, hint)
  return entry.addFallback?.(parameter) ?? parameter
}

type Hint = Pick<Parameter, 'type' | 'test' | 'isHint'>

/** A reflected type counts for one value that has no declared type. */
export function hintOf({ reflected: type, type: declared, kind }: Entry): Hint | undefined {
  if (!type || declared || kind === 'rest' || kind === 'keywords') return undefined
  // Compilers record no difference between `T` and `T | null | undefined`.
  const test: Test = (value) => value === null || value === undefined || type.is(value)
  // A schema recorded for its namesake type may stand for its output, which nothing can test.
  return { type, test: type.converts?.() ? undefined : test, isHint: true }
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
