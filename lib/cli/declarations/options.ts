import { ts, type Ts } from '../project/compiler.js'
import { keyOf, membersOf } from './declaration.js'
import { valueOf } from './symbols.js'

/** The values that an option may have, given the options of each layer, earlier ones first. */
export function valuesOfOption(
  checker: Ts.TypeChecker,
  layers: readonly Ts.Expression[],
  name: 'unknown' | 'missing',
): readonly string[] {
  const values = layers.map((layer) => valuesIn(checker, layer, name))
  return values.findLast(({ length }) => length) ?? ['error']
}

/** Whether unknown names may be dropped. An option that is only known at run time may drop them. */
export const dropsUnknown = (checker: Ts.TypeChecker, layers: readonly Ts.Expression[]): boolean =>
  valuesOfOption(checker, layers, 'unknown').some((value) => value !== 'error')

const ANY_VALUE = '*'

function valuesIn(checker: Ts.TypeChecker, options: Ts.Expression, name: string): string[] {
  const value = valueOf(checker, options)
  if (ts.isObjectLiteralExpression(value) && value.properties.every(hasPlainKey)) {
    const property = value.properties.findLast((each) => keyOf(each) === name)
    if (!property) return []
    const setting = ts.isPropertyAssignment(property) ? property.initializer : property.name!
    const written = valueOf(checker, setting as Ts.Expression)
    if (ts.isStringLiteralLike(written)) return [written.text]
  }
  const type = checker.getNonNullableType(checker.getTypeAtLocation(options))
  if (type.flags & ts.TypeFlags.Any) return [ANY_VALUE]
  return membersOf(type).flatMap((member) => {
    const option = member.getProperty(name)
    if (!option) return []
    return membersOf(checker.getTypeOfSymbol(option))
      .filter(({ flags }) => !(flags & ts.TypeFlags.Undefined))
      .map((each) => (each.isStringLiteral() ? each.value : ANY_VALUE))
  })
}

const hasPlainKey = ({ name }: Ts.ObjectLiteralElementLike): boolean =>
  !!name && !ts.isComputedPropertyName(name)
