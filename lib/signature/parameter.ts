import { describeKind, printable, quote } from '../errors/text.js'
import { refuse } from '../errors/kw-error.js'
import { isInstanceClass, type RuntimeType } from '../runtime-types/runtime-type.js'
import { brandOf, untag } from '../support/tags.js'
import type { Entry } from './list/parse.js'
import type { Reject } from './list/settings.js'
import { accepts, type Parameter, type Test } from './signature.js'

/** Turns the merged statements about one position into a parameter. */
export function toParameter(index: number, entry: Entry, reject: Reject): Parameter {
  const { label, aliases = [], factory, reflected, kind: stated = 'either' } = entry
  const isUnreachable = stated === 'either' && label === undefined && !entry.type && !aliases.length
  const kind = isUnreachable ? 'positional-only' : stated
  const type = entry.type ?? (kind === 'rest' || kind === 'keywords' ? undefined : reflected)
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
    test: testFor(type, isHint),
    isHint,
    checksNamed: true,
    takesBare: kind !== 'keyword-only' && kind !== 'keywords',
    takesObject: !!entry.takesObject,
    isObjectInSource: !!entry.isObjectInSource && entry.takesObject === undefined,
    leavesEmptyObject: !!entry.leavesEmptyObject && entry.takesObject === undefined,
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
  // A default is what the function gets: a schema's output, or a double for a reflected class.
  const isUntestable = (): unknown =>
    type?.converts?.() || (isHint && isInstanceClass(type.declared))
  const checked = (made: unknown, origin: string, fail: Reject): unknown =>
    made === undefined || accepts(parameter, made, false) || (!brandOf(made) && isUntestable())
      ? untag(made)
      : fail(
          `the ${origin} of ${mention(parameter)} gives ${describeKind(made)}. Make it a valid ${printable(type?.name ?? 'bare value')}.`,
          identify(parameter).parameter,
        )
  if (kind === 'rest' && hasFallback) reject('a rest entry takes no default. Remove it.', label)
  checked(entry.default, 'default', reject)
  return parameter
}

function testFor(type: RuntimeType | undefined, isHint: boolean): Test | undefined {
  if (!type || !isHint) return type?.is
  // A schema recorded for its namesake type may stand for its output, which nothing can test.
  if (type.converts?.()) return undefined
  // Compilers record no difference between `T` and `T | null | undefined`.
  return (value) => value === null || value === undefined || type.is(value)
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
