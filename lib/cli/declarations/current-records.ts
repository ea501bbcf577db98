import { ts, type Ts } from '../project/compiler.js'
import {
  type Declaration,
  type DeclaredParameter,
  parametersOf,
  readDeclaration,
} from './declaration.js'
import { faultsOf } from './drift.js'
import type { Entry } from './entries.js'
import { historyOf } from './member.js'
import { realign } from './realign.js'
import { labelsOf, readRecords, type Records } from './records.js'

/** Records whose lists follow the declaration, even where the decorators have drifted from it. */
export interface CurrentRecords extends Records {
  /** A list has drifted in a way that cannot be mended, and so is left out. */
  readonly hasLostList: boolean
}

/** The symbol of a class or of a method. */
export const symbolOf = (
  checker: Ts.TypeChecker,
  node: Ts.ClassLikeDeclaration | Ts.MethodDeclaration,
): Ts.Symbol | undefined =>
  node.name ? checker.getSymbolAtLocation(node.name) : checker.getTypeAtLocation(node).getSymbol()

export function declarationOf(
  checker: Ts.TypeChecker,
  node: Ts.ClassLikeDeclaration | Ts.MethodDeclaration,
): Declaration | undefined {
  const symbol = symbolOf(checker, node)
  const type = symbol && checker.getTypeOfSymbol(symbol).getNonNullableType()
  return type && readDeclaration(checker, type, symbol)
}

/** Like `readRecords`, so that no advice comes from a list that is stale. */
export function currentRecords(
  checker: Ts.TypeChecker,
  node: Ts.Node | undefined,
  except?: Ts.Node,
): CurrentRecords {
  const records = readRecords(checker, node, except)
  const holder = node && ts.isClassLike(node) ? node : records.source
  const [parameters, ...others] =
    (holder && records.lists.length && declarationOf(checker, holder)?.overloads) || []
  if (!parameters || others.length) return { ...records, hasLostList: false }

  const history = historyOf(holder)
  const lists: Records['lists'][number][] = []
  for (const list of records.lists) {
    const target = { parameters, recorded: entriesFor(parameters, { ...records, lists }), history }
    const mended = list && faultsOf(list, target).length ? realign(list, target) : undefined
    if (!mended) lists.push(list)
    else if (!('reason' in mended)) lists.push(mended.map(({ entry }) => entry))
  }
  return { ...records, lists, hasLostList: lists.length < records.lists.length }
}

/** One entry for each parameter, with all that the declaration and the records say of it. */
export function entriesFor(parameters: readonly DeclaredParameter[], records: Records): Entry[] {
  const { source, params, lists } = records
  const labels = labelsOf(
    records,
    parameters.map(({ name }) => name),
  )
  const isExtended = source && parameters.length > parametersOf(source).length
  const count =
    lists.length && !isExtended
      ? Math.max(...lists.map((list) => list?.length ?? 0))
      : parameters.length
  return parameters.slice(0, count).map(({ optional, isRest }, index): Entry => {
    const label = labels[index]
    const stated: Entry = Object.assign({}, params[index], ...lists.map((list) => list?.[index]))
    const listed = lists.at(-1)?.[index]
    const prefix = listed ? listed.prefix : (stated.prefix ?? (isRest ? '...' : ''))
    const isOptional =
      prefix === '**' ? stated.optional : optional || stated.optional || stated.fallback
    return {
      ...stated,
      ...(label && { label }),
      before: listed?.before ?? '',
      after: listed?.after ?? '',
      prefix: prefix ?? '',
      optional: prefix !== '...' && !!isOptional,
    }
  })
}
