import { ts, type Ts } from '../project/compiler.js'
import { type Declaration, parametersOf, readDeclaration } from './declaration.js'
import type { Entry } from './entries.js'
import { readRecords } from './records.js'

/** Something that is wrapped or decorated, with all that the code says about its parameters. */
export interface Subject extends Declaration {
  readonly name: string
  /** For each overload, the entries that keep every call's meaning. */
  readonly candidates: readonly (readonly Entry[])[]
}

/** `site` is the call or the decorator that the list is for. */
export function describeSubject(
  checker: Ts.TypeChecker,
  name: string,
  givenType: Ts.Type,
  symbol: Ts.Symbol | undefined,
  site: Ts.Node,
): Subject {
  const type = checker.getNonNullableType(givenType)
  const declaration = readDeclaration(checker, type, symbol)
  const holder = symbol?.valueDeclaration
  const own = type.getSymbol()?.valueDeclaration
  const { source, params, lists } = readRecords(
    checker,
    own && (ts.isClassLike(own) || ts.isClassElement(own)) ? own : holder,
    site,
  )
  const sourceNames =
    source &&
    parametersOf(source).map((each) => (ts.isIdentifier(each.name) ? each.name.text : undefined))

  const candidates = declaration.overloads.map((parameters) => {
    const count = lists.length
      ? Math.max(...lists.map((list) => list?.length ?? 0))
      : parameters.length
    return parameters.slice(0, count).map(({ name, optional, isRest }, index): Entry => {
      // With a list, the function's own names count for nothing.
      const label = lists.length ? undefined : sourceNames ? sourceNames[index] : name
      const stated: Entry = Object.assign({}, params[index], ...lists.map((list) => list?.[index]))
      const { before, after, prefix } = lists.at(-1)?.[index] ?? {
        prefix: stated.prefix ?? (isRest ? '...' : ''),
      }
      return {
        ...(label && { label }),
        ...stated,
        before: before ?? '',
        after: after ?? '',
        prefix: prefix ?? '',
        optional:
          prefix === '**'
            ? !!stated.optional
            : prefix !== '...' && (optional || !!stated.optional || !!stated.fallback),
      }
    })
  })

  const count = declaration.overloads[0]?.length
  const doubts = [
    declaration.doubt,
    [...params, ...lists].includes(undefined) &&
      'its decorators hold values that only exist at run time',
    (lists.some((list) => list && list.length > count!) ||
      (sourceNames && sourceNames.length !== count)) &&
      'it has other parameters than its decorators record',
    !lists.length &&
      candidates[0]?.some(({ label, type }) => type && !label) &&
      'a destructured parameter has a type but no label',
  ]
  return {
    ...declaration,
    name,
    candidates,
    doubt: doubts.find((doubt) => typeof doubt === 'string'),
  }
}
