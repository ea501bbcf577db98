import { ts, type Ts } from '../project/compiler.js'

export interface DeclaredParameter {
  /** `undefined` for a destructured parameter. */
  readonly name: string | undefined
  readonly optional: boolean
  readonly isRest: boolean
  /** Its type lets a list call it optional. */
  readonly takesUndefined: boolean
}

/** What the declaration of a function, a class or a method says. */
export interface Declaration {
  /** The parameters of each overload. */
  readonly overloads: readonly (readonly DeclaredParameter[])[]
  /** The node of the only signature. */
  readonly node: Ts.Declaration | undefined
  /** Why no one list follows from it. */
  readonly doubt: string | undefined
}

const CONVERTERS = /^(Number|String|Boolean)Constructor$/

/** The signatures that `kw` uses: a class is constructed, while `Number` and its kin are called. */
export function signaturesOf(type: Ts.Type): readonly Ts.Signature[] {
  const constructors = CONVERTERS.test(type.getSymbol()?.name ?? '')
    ? []
    : type.getConstructSignatures()
  return constructors.length ? constructors : type.getCallSignatures()
}

export function readDeclaration(
  checker: Ts.TypeChecker,
  type: Ts.Type,
  symbol: Ts.Symbol | undefined,
): Declaration {
  const signatures = type.isUnion() ? type.types.flatMap(signaturesOf) : signaturesOf(type)
  const code = signatures.length === 1 ? codeOf(symbol) : undefined
  const read = signatures.map((signature) => readParameters(checker, signature, code))
  const overloads = read.filter((parameters) => parameters !== undefined)
  return { overloads, node: signatures[0]?.declaration, doubt: doubtAbout(type, read) }
}

function doubtAbout(
  type: Ts.Type,
  read: readonly (DeclaredParameter[] | undefined)[],
): string | undefined {
  if (type.flags & ts.TypeFlags.Any) return 'its type is any'
  if (read.length > 1) return `it has ${read.length} overloads`
  if (!read[0]) return 'its type shows no parameter names'
  return read[0][0]?.isRest ? 'it has only a rest parameter' : undefined
}

/** The function that a variable or a property is set to. Its type may use other names than it does. */
function codeOf(symbol: Ts.Symbol | undefined): Ts.SignatureDeclaration | undefined {
  const declaration = symbol?.valueDeclaration
  const value =
    declaration && ts.hasOnlyExpressionInitializer(declaration) && declaration.initializer
  return value && (ts.isArrowFunction(value) || ts.isFunctionExpression(value)) ? value : undefined
}

const isThis = ({ name }: Ts.ParameterDeclaration): boolean =>
  ts.isIdentifier(name) && name.text === 'this'

/** The parameters of a function as it runs, which leaves out a `this` parameter. */
export const parametersOf = (node: Ts.SignatureDeclaration): Ts.ParameterDeclaration[] =>
  node.parameters.filter((parameter) => !isThis(parameter))

function readParameters(
  checker: Ts.TypeChecker,
  signature: Ts.Signature,
  code: Ts.SignatureDeclaration | undefined,
): DeclaredParameter[] | undefined {
  const written = code ? parametersOf(code) : []
  const parameters: DeclaredParameter[] = []
  for (const [index, symbol] of signature.parameters.entries()) {
    const node = symbol.valueDeclaration
    // TypeScript makes up a rest parameter for JavaScript that reads `arguments`.
    if (!node) return index && index === signature.parameters.length - 1 ? parameters : undefined
    if (!ts.isParameter(node)) return undefined
    const type = checker.getTypeOfSymbol(symbol)
    const isRest = !!node.dotDotDotToken
    if (isRest && checker.isTupleType(type)) return undefined
    const own = written[index]
    const { name, initializer } = own && !!own.dotDotDotToken === isRest ? own : node
    parameters.push({
      name: ts.isIdentifier(name) ? name.text : undefined,
      optional: !isRest && (checker.isOptionalParameter(node) || !!node.initializer),
      isRest,
      takesUndefined: !!initializer || checker.isTypeAssignableTo(checker.getUndefinedType(), type),
    })
  }
  return parameters
}
