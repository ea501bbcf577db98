import { ts, type Ts } from '../../project/compiler.js'
import { Inexpressible } from '../inexpressible.js'
import { canBePlainObject } from '../lists/lists.js'
import type { Overload } from '../read/overloads.js'
import { freeName } from '../syntax.js'
import { operand } from './type-text.js'
import type { Scope, TypePrinter } from './printer.js'

/** A function whose signatures are being written. */
export interface Subject {
  readonly checker: Ts.TypeChecker
  readonly printer: TypePrinter
  readonly symbol: Ts.Symbol
  readonly type: Ts.Type
  /** How the generated file names that type, such as `typeof $module.chunk`. */
  readonly typeText: string
  /** For a method: the type parameters of its class. */
  readonly scope: Scope
  /** A bound method has no use for a `this` parameter. */
  readonly isBound: boolean
}

/** The types of one overload, as text. */
export interface OverloadTypes {
  readonly scope: Scope
  readonly typeParameters: readonly string[]
  readonly self: string | undefined
  readonly parameters: readonly string[]
  readonly result: string
  /** For a type guard or an assertion: the parameter that it is about, and the type that it shows. */
  readonly guard: Guard | undefined
}

export interface Guard {
  readonly at: number
  readonly asserts: boolean
  readonly type: string | undefined
  /** No plain object is of that type. */
  readonly isSafe: boolean
}

/** Adds type parameters to a scope, under names that hide none of the outer ones. */
export function extendScope(outer: Scope, parameters: readonly Ts.TypeParameter[]): Scope {
  const scope = new Map(outer)
  for (const { symbol } of parameters) {
    const name = freeName(symbol.name, (each) => [...scope.values()].includes(each))
    scope.set(symbol, name)
  }
  return scope
}

export function printOverloadTypes(subject: Subject, overload: Overload): OverloadTypes {
  const { checker, printer } = subject
  const { signature } = overload
  const { typeParameters = [] } = signature
  const scope = extendScope(subject.scope, typeParameters)
  const derived = deriveFrom(subject, overload)

  const parameters = overload.parameters.map(({ type, declaration, isRest }, at, all) => {
    const written = declaration?.type
    const hasPosition = !all.slice(0, at).some((earlier) => earlier.isRest)
    const item = derived && hasPosition ? `${derived.parameters}[${at}]` : undefined
    const isDerivable = !isRest || (checker.isArrayType(type) && at === all.length - 1)
    const whole = isRest && item ? `${item}[]` : item
    return printer.print(type, scope, { written, derived: isDerivable ? whole : undefined })
  })
  const predicate = checker.getTypePredicateOfSignature(signature)
  const written = signature.declaration?.type
  const isPlainlyWritten = written && !predicate && !ts.isJSDocReturnTag(written)
  return {
    scope,
    typeParameters: typeParameters.map(
      (each) => (isConst(each) ? 'const ' : '') + printer.printTypeParameter(each, scope),
    ),
    self: printThis(subject, signature, scope),
    parameters,
    result: printer.print(signature.getReturnType(), scope, {
      written: isPlainlyWritten ? written : undefined,
      derived: derived?.result,
    }),
    guard: predicate && printGuard(subject, predicate, scope),
  }
}

function printThis(
  { checker, printer, isBound }: Subject,
  { thisParameter, typeParameters }: Ts.Signature,
  scope: Scope,
): string | undefined {
  const type = thisParameter && checker.getTypeOfSymbol(thisParameter)
  if (!type || !isBound) return type && printer.print(type, scope)
  // In `static find<T>(this: new () => T): T`, the class that holds the method says what `T` is.
  const instance = type.getConstructSignatures()[0]?.getReturnType()
  const inferred = typeParameters?.find((each) => each === instance)
  return inferred && `{ prototype: ${scope.get(inferred.symbol)} }`
}

/** A guard whose type cannot be written still gives its boolean. */
function printGuard(
  { checker, printer }: Subject,
  { kind, parameterIndex: at, type: shown }: Ts.TypePredicate,
  scope: Scope,
): Guard | undefined {
  const type = printer.tentatively(() => shown && printer.print(shown, scope))
  if (at === undefined || type instanceof Inexpressible) return undefined
  const asserts = kind === ts.TypePredicateKind.AssertsIdentifier
  return { at, asserts, type, isSafe: !!shown && !canBePlainObject(checker, shown) }
}

const isConst = ({ symbol }: Ts.TypeParameter): boolean =>
  !!symbol.declarations?.some((node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Const)

/** The tuple of an overload's parameters and its result, taken from the original's own type. */
function deriveFrom(
  { type, typeText, scope, printer }: Subject,
  { signature, constructs }: Overload,
): { parameters: string; result: string } | undefined {
  // The compiler puts off a conditional type whose subject is generic.
  if (scope.size) return undefined
  const signatures = constructs ? type.getConstructSignatures() : type.getCallSignatures()
  if (signatures.length === 1) {
    const utility = (name: string): string => `${printer.references.global(name)}<${typeText}>`
    return constructs
      ? { parameters: utility('ConstructorParameters'), result: utility('InstanceType') }
      : { parameters: utility('Parameters'), result: utility('ReturnType') }
  }
  // Inference pairs the signatures of two types from the last.
  const later = signatures
    .slice(signatures.indexOf(signature) + 1)
    .map(() => '(...args: never): unknown')
  const infer = (pattern: string): string => {
    const members = [pattern, ...later].map((each) => (constructs ? `new ${each}` : each))
    return operand(`${typeText} extends { ${members.join('; ')} } ? Part : never`)
  }
  return {
    parameters: infer('(...args: infer Part): unknown'),
    result: infer('(...args: never): infer Part'),
  }
}
