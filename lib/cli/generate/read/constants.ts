import { membersOf } from '../../declarations/declaration.js'
import { symbolAt } from '../../declarations/symbols.js'
import { ts, type Ts } from '../../project/compiler.js'
import { ownMembersOf, toMember } from './members.js'
import { allSignaturesOf } from './overloads.js'
import { publicMembers, type Source } from './source.js'

const { Class, Interface } = ts.SymbolFlags

/**
 * Tells the instances that are constants, as `Vector.ZERO` is, from objects that hold functions. One
 * whose methods took names could no longer be passed to the code that expects it.
 */
export class Constants {
  private taken: ReadonlySet<Ts.Symbol> | undefined

  constructor(private readonly source: Source) {}

  /** Why an object of this type is a constant, if it is one. */
  reasonFor(type: Ts.Type): string | undefined {
    const { kind, symbol: module } = this.source
    const symbol = type.getSymbol()
    if (!symbol || allSignaturesOf(type).length) return undefined
    const isInstance = symbol.flags & (Class | Interface)
    if (!isInstance && !symbol.declarations?.some(ts.isTypeLiteralNode)) return undefined
    if (isInstance && kind !== 'global' && packageAround(symbol) !== packageAround(module)) {
      return "it is an instance of another package's type"
    }
    const taken = (this.taken ??= this.readParameterTypes())
    const isTaken = this.lineageOf(symbol).some((each) => taken.has(each))
    return isTaken ? "it is a value that the module's functions take" : undefined
  }

  /** A class or an interface, and all that it extends or implements. */
  private lineageOf(symbol: Ts.Symbol): Ts.Symbol[] {
    const lineage = new Set([symbol])
    for (const { declarations = [] } of lineage) {
      const clauses = declarations.flatMap((node) =>
        ts.isClassLike(node) || ts.isInterfaceDeclaration(node) ? (node.heritageClauses ?? []) : [],
      )
      for (const { expression } of clauses.flatMap(({ types }) => types)) {
        const parent = symbolAt(this.source.checker, expression)
        if (parent) lineage.add(parent)
      }
    }
    return [...lineage]
  }

  /** The types that the exports, their members and their instances' methods take. */
  private readParameterTypes(): Set<Ts.Symbol> {
    const { checker, exports } = this.source
    const functions = [...exports.values()].flatMap(({ value }) => {
      if (!value) return []
      const type = checker.getTypeOfSymbol(value)
      const methods = type
        .getConstructSignatures()
        .flatMap((signature) => publicMembers(signature.getReturnType()))
        .map((property) => toMember(checker, property))
      return [type, ...[...ownMembersOf(this.source, type), ...methods].map((each) => each.type)]
    })
    const itemsOf = (type: Ts.Type): readonly Ts.Type[] =>
      membersOf(checker.getBaseConstraintOfType(type) ?? type).flatMap((each) =>
        membersOf((checker.isArrayType(each) && each.getNumberIndexType()) || each),
      )
    return new Set(
      functions
        .flatMap(allSignaturesOf)
        .flatMap(({ parameters }) => parameters)
        .flatMap((parameter) => itemsOf(checker.getTypeOfSymbol(parameter)))
        .flatMap((type) => type.getSymbol() ?? []),
    )
  }
}

/** The folder in node_modules that declares a symbol. The project's own code has none. */
const packageAround = ({ declarations }: Ts.Symbol): string | undefined =>
  /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(
    declarations?.[0]?.getSourceFile().fileName ?? '',
  )?.[1]
