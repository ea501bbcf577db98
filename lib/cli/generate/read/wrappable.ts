import { MAX_PARAMETERS } from '../../../signature/signature.js'
import { declaresAnything, readRecords } from '../../declarations/records.js'
import { ts, type Ts } from '../../project/compiler.js'
import { Inexpressible } from '../inexpressible.js'
import type { Style } from '../style.js'
import type { Overload } from './overloads.js'

const { Abstract, NonPublicAccessibilityModifier: Hidden, Readonly } = ts.ModifierFlags

const modifiersOf = (declaration: Ts.Declaration | undefined): number =>
  declaration ? ts.getCombinedModifierFlags(declaration) : 0

export const isWrapperType = (type: Ts.Type): boolean => !!type.getProperty('~result')

const constructorHas = (type: Ts.Type, modifier: number): boolean =>
  type.getConstructSignatures().some(({ declaration }) => modifiersOf(declaration) & modifier)

const isAbstract = (type: Ts.Type): boolean =>
  constructorHas(type, Abstract) || !!(modifiersOf(type.getSymbol()?.valueDeclaration) & Abstract)

/** Whether `new` is refused for this class, outside itself and its subclasses. */
export const isClosedClass = (type: Ts.Type): boolean =>
  isAbstract(type) || constructorHas(type, Hidden)

/** A `let`, or a member that is there to be set, as a hook such as `onError?` is. */
export function isReassignable({ flags, valueDeclaration: node }: Ts.Symbol): boolean {
  const { SetAccessor, Optional, Property } = ts.SymbolFlags
  if (node && ts.isVariableDeclaration(node)) {
    return !!(ts.getCombinedNodeFlags(node) & ts.NodeFlags.Let)
  }
  const isHook = flags & Optional && flags & Property && !(modifiersOf(node) & Readonly)
  return !!(flags & SetAccessor || isHook)
}

/** A `let` at the top of a module, which no other code can set. */
export function isModuleVariable(symbol: Ts.Symbol): boolean {
  const node = symbol.valueDeclaration
  const scope = node && ts.isVariableDeclaration(node) && node.parent.parent.parent
  return !!scope && ts.isSourceFile(scope) && ts.isExternalModule(scope) && isReassignable(symbol)
}

export const REASSIGNABLE = 'it can be reassigned'

/** Throws if something that has parameters must still be left as it is. */
export function requireWrappable(
  checker: Ts.TypeChecker,
  symbol: Ts.Symbol,
  type: Ts.Type,
  overloads: readonly Overload[],
  style: Style,
): void {
  const node = symbol.valueDeclaration
  const isMixed = style === 'mixed'
  const parameters = overloads.flatMap((overload) => overload.parameters)
  const refusals = {
    'it is a wrapper already': isWrapperType(type),
    'its type is a union of functions': type.isUnion(),
    'it is an abstract class': isAbstract(type),
    'its constructor is not public': constructorHas(type, Hidden),
    [REASSIGNABLE]: isMixed && node && ts.isVariableDeclaration(node) && isReassignable(symbol),
    'its decorators record a list, which kw() reads':
      isMixed && node && declaresAnything(readRecords(checker, node, node)),
    'none of its parameters can be named':
      isMixed && parameters.every(({ label }) => label === undefined),
    [`it has over ${MAX_PARAMETERS} parameters`]: overloads.some(
      (overload) => overload.parameters.length > MAX_PARAMETERS,
    ),
  }
  const [reason] = Object.entries(refusals).find(([, applies]) => applies) ?? []
  if (reason) throw new Inexpressible(reason)
}
