import { declarationOf, entriesFor } from '../../declarations/current-records.js'
import { type DeclaredParameter, parametersOf } from '../../declarations/declaration.js'
import type { Entry } from '../../declarations/entries.js'
import { calleeOf, hasParamDecorator, listsOf, type Records } from '../../declarations/records.js'
import { exportAt, walk } from '../../declarations/symbols.js'
import { takesObjectUnlisted } from '../../implementation/parameters.js'
import { ts, type Ts } from '../../project/compiler.js'
import type { Pass } from '../site.js'

/** The lists that a function's decorators will hold once this pass is over. */
type Planned =
  | {
      readonly lists: readonly (readonly Entry[])[]
      readonly parameters: readonly DeclaredParameter[]
      readonly lastOverload: readonly DeclaredParameter[]
      /** This pass writes one of them. */
      readonly isNew: boolean
    }
  /** One has drifted, and this pass does not mend it. */
  | 'drifted'
  /** One names something that cannot be found, as while its file is being typed. */
  | 'unresolved'

/** It is `undefined` unless the decorators state all that a call needs, so that it survives a minifier. */
export function planLists(
  pass: Pass,
  holder: Ts.ClassLikeDeclaration | Ts.MethodDeclaration,
  records: Records,
): Planned | undefined {
  const checker = pass.program.getTypeChecker()
  if (!records.signatures.length && !hasParamDecorator(records)) return undefined
  // A decorator in a constant is never checked for drift, so nothing would keep a mirror of it true.
  const isWrittenOut = ({ expression }: Ts.Decorator): boolean =>
    exportAt(checker, calleeOf(expression)) === 'signature'
  if (!records.signatures.every(isWrittenOut)) return undefined
  if ([...records.params, ...records.lists].includes(undefined)) {
    return records.signatures.some((each) => isUnresolved(checker, each)) ? 'unresolved' : undefined
  }

  const lists: (readonly Entry[])[] = []
  let isNew = false
  for (const decorator of records.signatures) {
    const [finding] = pass.findingsAt(decorator)
    if (finding?.kind === 'drift') {
      if (pass.mode !== 'fix' || 'reason' in finding.mend) return 'drifted'
      lists.push(finding.mend.entries)
    } else if (finding?.kind === 'missing' && pass.mayWrite(decorator.getSourceFile())) {
      lists.push(finding.entries!)
      isNew = true
    } else {
      lists.push(...(listsOf(checker, decorator) as Entry[][]))
    }
  }

  const { overloads = [] } = declarationOf(checker, holder) ?? {}
  const [parameters, lastOverload] = [overloads[0], overloads.at(-1)]
  if (!parameters || overloads.some(({ length }) => length !== parameters.length)) return undefined
  const entries = entriesFor(parameters, { ...records, lists })
  const isStated = lists.length
    ? lists.every(({ length }) => length <= parameters.length) &&
      !records.params.slice(entries.length).some((entry) => entry!.maker)
    : isStatedByParams(holder, records)
  const isCallable = entries.every(
    ({ optional, fallback }, at) =>
      !optional || fallback || overloads.some((each) => each[at]!.takesUndefined),
  )
  return isStated && isCallable
    ? { lists, parameters, lastOverload: lastOverload!, isNew }
    : undefined
}

/** With no list, the run time reads from the source whatever no `@param` says. */
function isStatedByParams(
  holder: Ts.ClassLikeDeclaration | Ts.MethodDeclaration,
  records: Records,
): boolean {
  const node = ts.isClassLike(holder)
    ? holder.members.findLast(ts.isConstructorDeclaration)
    : holder
  if (!node || !hasParamDecorator(records)) return false
  return parametersOf(node).every(({ questionToken, dotDotDotToken }, at) => {
    const { label, optional, fallback, takesObject, prefix } = records.params[at]!
    const isMarkedBySource = takesObject === undefined && takesObjectUnlisted({ node, records }, at)
    const hasMarks = (!questionToken || optional || fallback) && (!dotDotDotToken || prefix)
    return label && hasMarks && !isMarkedBySource
  })
}

function isUnresolved(checker: Ts.TypeChecker, decorator: Ts.Decorator): boolean {
  let isFound = false
  walk(decorator, (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node)
    const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias
    isFound ||=
      symbol === undefined ||
      (!!isAlias && checker.isUnknownSymbol(checker.getAliasedSymbol(symbol)))
  })
  return isFound
}
