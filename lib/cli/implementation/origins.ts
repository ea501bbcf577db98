import { hasBody, keyOf, membersOf } from '../declarations/declaration.js'
import { exportAt, memberNamed, symbolAt, unalias, unwrap, walk } from '../declarations/symbols.js'
import { ts, type Ts } from '../project/compiler.js'
import { catalogueOf } from './catalogue.js'

/** A value that an expression may have, with the type that it had before any annotation hid it. */
export interface Origin {
  readonly type: Ts.Type
  /** The trail ends at a parameter or the like, which any value of this type may reach. */
  readonly isOpen: boolean
  /** The member that holds it, and the type of its object. */
  readonly member?: Ts.Symbol
  readonly owner?: Ts.Type
  /** The type of `kw.generic`'s result does not show that it is a wrapper. */
  readonly isWrapper?: boolean
}

/** Past this, a trail counts as lost. */
const MAX_STEPS = 200

/** Follows one value back through variables, properties, imports, branches and factories. */
export class Trail {
  private readonly checker: Ts.TypeChecker
  private readonly following = new Set<Ts.Node>()
  private steps = 0

  constructor(private readonly program: Ts.Program) {
    this.checker = program.getTypeChecker()
  }

  ofExpression(given: Ts.Expression): Origin[] {
    const node = unwrap(given)
    if (this.following.has(node)) return []
    if (++this.steps > MAX_STEPS) return this.endAt(node, true)
    this.following.add(node)
    const origins = this.follow(node)
    this.following.delete(node)
    return origins
  }

  ofMember(owners: readonly Origin[], key: string): Origin[] {
    return owners.flatMap(({ type, isOpen }) =>
      membersOf(this.checker.getNonNullableType(type)).flatMap((each) => {
        const owner = this.checker.getApparentType(each)
        const member = memberNamed(owner, key)
        if (!member) return []
        return this.ofSymbol(member).map((origin) => ({
          ...origin,
          member,
          owner,
          isOpen: isOpen || origin.isOpen,
        }))
      }),
    )
  }

  private follow(node: Ts.Expression): Origin[] {
    const branches = branchesOf(node)
    if (branches) return branches.flatMap((branch) => this.ofExpression(branch))
    if (ts.isCallExpression(node)) return this.ofCall(node)
    if (ts.isNewExpression(node)) return this.ofInstance(node)
    if (ts.isIdentifier(node)) {
      const symbol = symbolAt(this.checker, node)
      return symbol ? this.ofSymbol(symbol) : this.endAt(node, true)
    }
    if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) {
      const key = keyOf({ name: 'name' in node ? node.name : node.argumentExpression })!
      const origins = this.ofMember(this.ofExpression(node.expression), key)
      return origins.length ? origins : this.endAt(node, true)
    }
    const isLiteral =
      ts.isFunctionLike(node) || ts.isClassExpression(node) || ts.isObjectLiteralExpression(node)
    return this.endAt(node, !isLiteral)
  }

  private endAt(node: Ts.Expression, isOpen: boolean): Origin[] {
    return [{ type: this.checker.getTypeAtLocation(node), isOpen }]
  }

  ofSymbol(alias: Ts.Symbol): Origin[] {
    const { checker } = this
    const symbol = unalias(checker, alias)
    const declaration = symbol.valueDeclaration
    const assigned = this.valuesAssignedTo(symbol).flatMap((value) => this.ofExpression(value))
    const first = declaration && this.firstValueOf(declaration)
    if (first?.length) return [...first, ...assigned]
    const isEmptyAtFirst =
      declaration &&
      (ts.isVariableDeclaration(declaration) || ts.isPropertyDeclaration(declaration))
    if (isEmptyAtFirst && assigned.length) return assigned
    const isOpen = !!declaration && !isSettled(symbol, declaration)
    return [{ type: checker.getTypeOfSymbol(symbol), isOpen }, ...assigned]
  }

  private firstValueOf(declaration: Ts.Declaration): Origin[] | undefined {
    if (ts.isExportAssignment(declaration)) return this.ofExpression(declaration.expression)
    if (ts.isShorthandPropertyAssignment(declaration)) {
      const symbol = this.checker.getShorthandAssignmentValueSymbol(declaration)
      return symbol && ++this.steps < MAX_STEPS ? this.ofSymbol(symbol) : undefined
    }
    if (ts.isBindingElement(declaration)) {
      const { parent: pattern, propertyName, name, initializer } = declaration
      if (!ts.isObjectBindingPattern(pattern) || initializer) return undefined
      const owners = this.firstValueOf(pattern.parent)
      return owners && this.ofMember(owners, keyOf({ name: propertyName ?? name })!)
    }
    const initializer = ts.hasOnlyExpressionInitializer(declaration) && declaration.initializer
    return initializer && !ts.isParameter(declaration) ? this.ofExpression(initializer) : undefined
  }

  private valuesAssignedTo({ name, valueDeclaration }: Ts.Symbol): Ts.Expression[] {
    if (!valueDeclaration) return []
    return (catalogueOf(this.program).assignments.get(name) ?? [])
      .filter(({ left }) => symbolAt(this.checker, left)?.valueDeclaration === valueDeclaration)
      .map(({ right }) => right)
  }

  private ofInstance(node: Ts.NewExpression): Origin[] {
    const written = this.checker.getTypeAtLocation(node)
    return this.ofExpression(node.expression).map(({ type, isOpen }) => {
      const instance = type.getConstructSignatures()[0]?.getReturnType()
      const isOther = instance && instance.getSymbol() !== written.getSymbol()
      return { type: isOther ? instance : written, isOpen }
    })
  }

  private ofCall(node: Ts.CallExpression): Origin[] {
    const used = exportAt(this.checker, node.expression)
    if (used === 'kw' || used === 'generic') {
      return [{ type: this.checker.getTypeAtLocation(node), isOpen: false, isWrapper: true }]
    }
    const factory = this.checker.getResolvedSignature(node)?.declaration
    if (!factory || !hasBody(factory)) return this.endAt(node, true)
    const returned = returnedBy(factory as Ts.FunctionLikeDeclaration)
    const origins = returned.flatMap((value) => this.ofExpression(value))
    // Inside a generic factory, a parameter's type says less than the call's does.
    const isLost = !origins.length || origins.some(({ isOpen }) => isOpen)
    return [...origins.filter(({ isOpen }) => !isOpen), ...(isLost ? this.endAt(node, true) : [])]
  }
}

/** The operands that may become the value of an expression that only chooses or passes one on. */
function branchesOf(node: Ts.Expression): Ts.Expression[] | undefined {
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse]
  if (!ts.isBinaryExpression(node)) return undefined
  const { QuestionQuestionToken, BarBarToken } = ts.SyntaxKind
  const isChoice = [QuestionQuestionToken, BarBarToken].includes(node.operatorToken.kind)
  return isChoice ? [node.left, node.right] : [node.right]
}

function returnedBy({ body }: Ts.FunctionLikeDeclaration): Ts.Expression[] {
  if (!ts.isBlock(body!)) return [body!]
  const values: Ts.Expression[] = []
  walk(body, (node) => {
    if (ts.isReturnStatement(node) && node.expression) values.push(node.expression)
    return ts.isFunctionLike(node) ? 'skip' : undefined
  })
  return values
}

/** Whether a declaration is the value itself, or all that the project can know of it. */
function isSettled({ flags }: Ts.Symbol, declaration: Ts.Declaration): boolean {
  const { Function, Class, Method, Module } = ts.SymbolFlags
  const isAmbient =
    declaration.getSourceFile().isDeclarationFile ||
    ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Ambient
  return !!(flags & (Function | Class | Method | Module) || isAmbient)
}
