import { quote } from '../../../errors/safe-text.js'
import { ts, type Ts } from '../../project/compiler.js'
import { attempt, Inexpressible } from '../inexpressible.js'
import type { Source } from '../read/source.js'
import { freeName } from '../syntax.js'
import type { References } from './references.js'
import { isWritten, printRenamed } from './print-renamed.js'

/** The type parameters that a signature can use, with the names that the file gives them. */
export type Scope = ReadonlyMap<Ts.Symbol, string>

export interface Hints {
  /** The type as its author wrote it. */
  readonly written?: Ts.TypeNode | undefined
  /** The type as a part of the original's own, such as `Parameters<typeof f>[0]`. */
  readonly derived?: string | undefined
}

/** An interface or an alias that the module does not export, repeated in the generated file. */
export interface Copy {
  readonly symbol: Ts.Symbol
  readonly name: string
  text: string
}

const { NoTruncation, UseAliasDefinedOutsideCurrentScope, IgnoreErrors } = ts.NodeBuilderFlags
const FLAGS = NoTruncation | UseAliasDefinedOutsideCurrentScope | IgnoreErrors

/** Writes the module's types so that they mean the same in the generated file. */
export class TypePrinter {
  readonly copies: Copy[] = []
  /** What could not be copied without an import. Trying each again would take exponential time. */
  private readonly needsImports = new Set<Ts.Symbol>()

  constructor(
    private readonly source: Source,
    readonly references: References,
    private readonly declared: ReadonlySet<string>,
    /** Symbols whose copies did not compile. */
    private readonly uncopyable: ReadonlySet<Ts.Symbol>,
  ) {}

  /** Takes the first way that works. An `import('…')` type is the last resort. */
  print(type: Ts.Type, scope: Scope, { written, derived }: Hints = {}): string {
    const inferred = (): Ts.Node | undefined =>
      this.source.checker.typeToTypeNode(type, undefined, FLAGS)
    const derive = (): string => {
      if (derived && !this.usesScope(inferred(), scope)) return derived
      throw new Inexpressible('its type is generic')
    }
    return this.firstOf([
      () => this.printNode(written, scope, false),
      () => this.printNode(inferred(), scope, false),
      derive,
      () => this.printNode(written, scope, true),
      () => this.printNode(inferred(), scope, true),
    ])
  }

  /** A type parameter with its constraint and its default, under the name that `scope` gives it. */
  printTypeParameter(parameter: Ts.TypeParameter, scope: Scope): string {
    const { checker } = this.source
    const written = parameter.symbol.declarations?.filter(ts.isTypeParameterDeclaration) ?? []
    const inferred = checker.typeParameterToDeclaration(parameter, undefined, FLAGS)
    const clause = (start: string, part: 'constraint' | 'default'): string => {
      const nodes = [written.find((node) => node[part])?.[part], inferred?.[part]]
      if (!nodes.some(Boolean)) return ''
      const ways = [false, true].flatMap((imports) =>
        nodes.map((node) => () => this.printNode(node, scope, imports)),
      )
      return start + this.firstOf(ways)
    }
    return (
      scope.get(parameter.symbol)! + clause(' extends ', 'constraint') + clause(' = ', 'default')
    )
  }

  /** Runs `work`. If it fails, the copies that it made are dropped. */
  tentatively<Result>(work: () => Result): Result | Inexpressible {
    const { length } = this.copies
    const result = attempt(work)
    if (result instanceof Inexpressible) this.copies.length = length
    return result
  }

  private firstOf(ways: readonly (() => string)[]): string {
    let result: string | Inexpressible | undefined
    for (const way of ways) {
      result = this.tentatively(way)
      if (typeof result === 'string') return result
    }
    throw result
  }

  private usesScope(node: Ts.Node | undefined, scope: Scope): boolean {
    if (!node) return false
    const { symbol } = node as { symbol?: Ts.Symbol }
    return (
      (!!symbol && scope.has(symbol)) || !!node.forEachChild((each) => this.usesScope(each, scope))
    )
  }

  private printNode(
    node: Ts.Node | undefined,
    scope: Scope,
    imports: boolean,
    /** The declaration that `node` was rebuilt from. */
    origin: Ts.Node | undefined = node,
  ): string {
    if (!node || !origin) throw new Inexpressible('its type cannot be written out')
    if (origin === node && usesOuterThis(node)) throw new Inexpressible('its type uses "this"')
    return printRenamed(this.source.checker, node, (symbol, isValue) => {
      const isLocal = symbol.declarations?.some((each) =>
        ts.findAncestor(each, (up) => up === origin),
      )
      if (symbol.flags & ts.SymbolFlags.TypeParameter) {
        // A written type that uses another's type parameter is not the type that it has here.
        if (scope.has(symbol) || isLocal || !isWritten(origin))
          return scope.get(symbol) ?? symbol.name
      } else {
        const name = this.nameOf(symbol, isValue, imports)
        if (name) return name
      }
      throw new Inexpressible(`its type uses ${quote(symbol.name)}, which is not exported`)
    })
  }

  private nameOf(symbol: Ts.Symbol, isValue: boolean, imports: boolean): string | undefined {
    const name =
      this.references.nameOf(symbol) ??
      (isValue ? undefined : this.copies.find((copy) => copy.symbol === symbol)?.name) ??
      (imports ? this.references.importOf(symbol) : undefined)
    return name ?? (isValue ? undefined : this.copy(symbol, imports))
  }

  private copy(symbol: Ts.Symbol, imports: boolean): string | undefined {
    const { Class, Enum } = ts.SymbolFlags
    const declarations = symbol.declarations?.filter(isCopyable) ?? []
    const isHopeless = this.uncopyable.has(symbol) || (!imports && this.needsImports.has(symbol))
    if (!declarations.length || symbol.flags & (Class | Enum) || isHopeless) return undefined

    const copy = { symbol, name: freeName(symbol.name, (name) => this.isTaken(name)), text: '' }
    // It is listed first, since it may refer to itself.
    this.copies.push(copy)
    try {
      copy.text = declarations
        .map((node) => this.printNode(redeclare(node, copy.name), new Map(), imports, node))
        .join('\n')
    } catch (error) {
      if (!imports) this.needsImports.add(symbol)
      throw error
    }
    return copy.name
  }

  private isTaken(name: string): boolean {
    return (
      this.declared.has(name) ||
      this.copies.some((copy) => copy.name === name) ||
      !!this.source.checker.resolveName(name, undefined, ts.SymbolFlags.Type, false)
    )
  }
}

type Copyable = Ts.InterfaceDeclaration | Ts.TypeAliasDeclaration

const isCopyable = (node: Ts.Node): node is Copyable =>
  ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)

/** The declaration under another name, and not exported. */
const redeclare = (node: Copyable, name: string): Ts.Node =>
  ts.isInterfaceDeclaration(node)
    ? ts.factory.createInterfaceDeclaration(
        undefined,
        name,
        node.typeParameters,
        node.heritageClauses,
        node.members,
      )
    : ts.factory.createTypeAliasDeclaration(undefined, name, node.typeParameters, node.type)

/** The type `this` means something only inside its class or interface. */
const usesOuterThis = (node: Ts.Node): boolean =>
  node.kind === ts.SyntaxKind.ThisType || !!node.forEachChild(usesOuterThis)
