import { refuse } from '../../errors/kw-error.js'
import { describeKind, printable } from '../../errors/safe-text.js'
import { copyWith } from '../../support/objects.js'
import { brandOf, untag } from '../../support/tags.js'
import { identify, isReflectedClass, mention } from '../parameter.js'
import { accepts, type Parameter } from '../signature.js'
import type { AddFallback } from './entry.js'
import type { Reject } from './settings.js'

export const addFallback =
  (given: unknown, factory: (() => unknown) | undefined, reject: Reject): AddFallback =>
  (parameter) => {
    if (parameter.kind === 'rest') {
      reject('a rest entry takes no default. Remove it.', parameter.label)
    }
    const value = checked(parameter, given, 'default', reject)
    const refuseCall: Reject = (message) => refuse('type', message, identify(parameter))
    const fallback = factory
      ? (): unknown => checked(parameter, factory(), 'factory', refuseCall)
      : value === undefined
        ? undefined
        : (): unknown => value
    return copyWith(parameter, { optional: true, hasFactory: !!factory, fallback })
  }

function checked(parameter: Parameter, made: unknown, origin: string, fail: Reject): unknown {
  const { type } = parameter
  if (made === undefined || accepts(parameter, made, false)) return untag(made)
  // A default is what the function gets: a schema's output, or a double for a reflected class.
  if (!brandOf(made) && (type?.converts?.() || isReflectedClass(parameter))) return made
  return fail(
    `the ${origin} of ${mention(parameter)} gives ${describeKind(made)}. Make it a valid ${printable(type?.name ?? 'bare value')}.`,
    identify(parameter).parameter,
  )
}
