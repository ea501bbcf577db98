import { takesObject } from '../../declarations/takes-object.js'
import type { Ts } from '../../project/compiler.js'
import { canBePlainObject, labelsOf } from '../lists/lists.js'
import type { Overload } from '../read/overloads.js'
import type { Parameter } from '../read/parameters.js'

/** The parameter on which the argument at `position` falls. */
export function parameterAt({ parameters }: Overload, position: number): Parameter | undefined {
  const last = parameters.at(-1)
  return parameters[position] ?? (last?.isRest ? last : undefined)
}

/**
 * The parameters that take a last plain object as their value. All overloads have a say, since the
 * binder cannot tell by types which one a call means.
 */
export function findObjectTakers(
  checker: Ts.TypeChecker,
  overloads: readonly Overload[],
): Set<Parameter> {
  const labels = labelsOf(overloads.flatMap(({ parameters }) => parameters))
  const longest = Math.max(...overloads.map(({ parameters }) => parameters.length))
  const takers = new Set<Parameter>()
  const refused = new Set<Parameter>()
  for (let position = 0; position < longest; position++) {
    const candidates = overloads
      .filter(({ fewest }) => fewest <= position + 1)
      .flatMap((overload) => parameterAt(overload, position) ?? [])
      .filter(({ valueType }) => canBePlainObject(checker, valueType))
    const types = candidates.map(({ valueType }) => valueType)
    const verdicts = takesObject(checker, types, labels) ? takers : refused
    for (const parameter of candidates) verdicts.add(parameter)
  }
  // A rest parameter stands at several positions.
  return new Set([...takers].filter((parameter) => !refused.has(parameter)))
}
