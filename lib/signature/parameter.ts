import { describeKind, printable, quote } from '../errors/text.js'
import { refuse } from '../errors/kw-error.js'
import { isFunction } from '../support/objects.js'
import { brandOf, untag } from '../support/tags.js'
import {
  isBrand,
  isInstanceClass,
  isSchema,
  KINDS,
  type RuntimeType,
  toRuntimeType,
} from '../runtime-types/runtime-type.js'
import type { Entry } from './list/parse.js'
import type { Reject } from './list/settings.js'
import { accepts, type Parameter } from './signature.js'

/** Turns the merged statements about one position into a parameter. */
export function toParameter(index: number, entry: Entry, reject: Reject): Parameter {
  const { label, aliases = [], factory, hint, kind: stated = 'either' } = entry
  const isUnreachable = stated === 'either' && label === undefined && !entry.type && !aliases.length
  const kind = isUnreachable ? 'positional-only' : stated
  const type = entry.type ?? (kind === 'rest' || kind === 'keywords' ? undefined : typeOfHint(hint))
  const isHint = !!type && !entry.type
  const hasFallback = 'default' in entry
  const value = untag(entry.default)
  const parameter: Parameter = {
    index,
    label,
    aliases: [...aliases],
    kind,
    optional: kind === 'rest' || hasFallback || (entry.optional ?? !!entry.hasOwnDefault),
    type,
    // Compilers record no difference between `T` and `T | null | undefined`.
    test: isHint ? (value) => value === null || value === undefined || type.is(value) : type?.is,
    isHint,
    checksNamed: true,
    takesBare: kind !== 'keyword-only' && kind !== 'keywords',
    takesObject: !!entry.takesObject,
    isObjectInSource: !!entry.isObjectInSource && entry.takesObject === undefined,
    description: entry.description,
    isFixed: false,
    hasFactory: !!factory,
    fallback: factory
      ? (): unknown =>
          checked(factory(), 'factory', (text) => refuse('type', text, identify(parameter)))
      : value === undefined
        ? undefined
        : (): unknown => value,
  }
  const checked = (made: unknown, origin: string, fail: Reject): unknown =>
    made === undefined ||
    accepts(parameter, made, false) ||
    (isHint && isInstanceClass(hint) && !brandOf(made))
      ? untag(made)
      : fail(
          `the ${origin} of ${mention(parameter)} gives ${describeKind(made)}. Make it a valid ${printable(type?.name ?? 'bare value')}.`,
          identify(parameter).parameter,
        )
  if (kind === 'rest' && hasFallback) reject('a rest entry takes no default. Remove it.', label)
  checked(entry.default, 'default', reject)
  return parameter
}

/** Compilers record `Object`, `Function`, enum objects and plain functions when they don't know. */
function typeOfHint(hint: unknown): RuntimeType | undefined {
  const isReal = KINDS.has(hint)
    ? hint !== Object && hint !== Function
    : !isFunction(hint) || isInstanceClass(hint) || isBrand(hint) || isSchema(hint)
  return isReal ? toRuntimeType(hint) : undefined
}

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
