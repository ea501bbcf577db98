import {
  codeOf,
  describeCode,
  type Labels,
  namesOf,
  showLabels,
} from '../../implementation/parameters.js'
import { Trail } from '../../implementation/origins.js'
import { shippedCodeOf } from '../../implementation/shipped.js'
import { hasBody } from '../../declarations/declaration.js'
import type { Ts } from '../../project/compiler.js'
import { Inexpressible } from '../inexpressible.js'
import type { Overload } from './overloads.js'

/** Throws if the code behind an export is in sight, and is not what its type says. */
export function requireTrueType(
  program: Ts.Program,
  symbol: Ts.Symbol,
  overloads: readonly Overload[],
): void {
  const site = symbol.valueDeclaration
  if (!site) return
  const origins = new Trail(program).ofSymbol(symbol)
  if (origins.some(({ isWrapper }) => isWrapper)) throw new Inexpressible('it is a wrapper already')

  const typed = overloads.map(({ parameters }) =>
    parameters.map(({ name, label }) => label && name),
  )
  const functions = origins
    .flatMap(({ type, member }) => codeOf(program.getTypeChecker(), type, member, site))
    .flatMap(({ node }) => (hasBody(node) ? node : (shippedCodeOf(node) ?? [])))
  for (const node of functions) {
    const labels = namesOf(node)
    // Code that serves several overloads sorts its arguments out, and is named after one of them.
    if (typed.every((names) => hasSwap(names, labels))) {
      const disagreement = `its type says ${showLabels(typed[0]!)}, but ${describeCode({ node, labels })}`
      throw new Inexpressible(disagreement)
    }
  }
}

/** Whether two names stand in one order in `some`, and in the other in `others`. */
function hasSwap(some: Labels, others: Labels): boolean {
  const places = some.flatMap((name) => (name && others.includes(name) ? others.indexOf(name) : []))
  return places.some((place, at) => at > 0 && place < places[at - 1]!)
}
