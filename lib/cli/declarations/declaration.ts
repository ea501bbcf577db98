import { ts, type Ts } from '../project/compiler.js'
import { unwrap } from './symbols.js'
import { itemTypeOf } from './takes-object.js'

export interface DeclaredParameter {
  /** `undefined` for a destructured parameter. */
  readonly name: string | undefined
  readonly optional: boolean
  readonly isRest: boolean
  /** For a rest parameter, the type of one value. */
  readonly type: Ts.Type
  /** Its type is written, and not inferred from a default or a pattern. */
  readonly isAnnotated: boolean
  /** Its type lets a list call it optional. */
  readonly takesUndefined: boolean
}

/** What the declaration of a function, a class or a method says. */
export interface Declaration {
  /** The parameters of each overload. */
  readonly overloads: readonly (readonly DeclaredParameter[])[]
  /** The node of the first signature. */
  readonly node: Ts.Declaration | undefined
  readonly isGeneric: boolean
  readonly isOverloaded: boolean
  /** Why no list follows from it. */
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

export const membersOf = (type: Ts.Type): readonly Ts.Type[] =>
  type.isUnion() ? type.types : [type]

export function readDeclaration(
  checker: Ts.TypeChecker,
  type: Ts.Type,
  symbol: Ts.Symbol | undefined,
): Declaration {
  const signatures = membersOf(type).flatMap(signaturesOf)
  const code = signatures.length === 1 ? functionSetTo(symbol?.valueDeclaration) : undefined
  const read = signatures.map((signature) => readParameters(checker, signature, code))
  return {
    overloads: read.filter((parameters) => parameters !== undefined),
    node: signatures[0]?.declaration,
    isGeneric: signatures.some(({ typeParameters }) => typeParameters?.length),
    isOverloaded: signatures.length > 1 && !type.isUnion(),
    doubt: doubtAbout(type, read),
  }
}

function doubtAbout(
  type: Ts.Type,
  read: readonly (DeclaredParameter[] | undefined)[],
): string | undefined {
  if (type.flags & ts.TypeFlags.Any) return 'its type is any'
  if (read.length > 1 && type.isUnion()) return 'its type is a union of functions'
  if (read.length > 1 && read.some((parameters) => !parameters || parameters[0]?.isRest)) {
    return `it has ${read.length} overloads`
  }
  if (!read[0]) return 'its type shows no parameter names'
  return read[0][0]?.isRest ? 'it has only a rest parameter' : undefined
}

/** The function that a variable or a property is set to. Its type may use other names than it does. */
export function functionSetTo(node: Ts.Node | undefined): Ts.SignatureDeclaration | undefined {
  const initializer = node && ts.hasOnlyExpressionInitializer(node) && node.initializer
  const value = initializer && !ts.isParameter(node) && unwrap(initializer)
  return value && (ts.isArrowFunction(value) || ts.isFunctionExpression(value)) ? value : undefined
}

export const hasBody = (node: Ts.Node): boolean => 'body' in node && !!node.body

/** The name of a member, however it is quoted. */
export const keyOf = ({ name }: { readonly name?: Ts.Node | undefined }): string | undefined =>
  name && (ts.isIdentifier(name) || ts.isLiteralExpression(name) ? name.text : name.getText())

/** `undefined` for a destructured parameter. */
export const parameterName = ({ name }: Ts.ParameterDeclaration): string | undefined =>
  ts.isIdentifier(name) ? name.text : undefined

/** The parameters of a function as it runs, which leaves out a `this` parameter. */
export const parametersOf = (node: Ts.SignatureDeclaration): Ts.ParameterDeclaration[] =>
  node.parameters.filter((parameter) => parameterName(parameter) !== 'this')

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
    if (isRest && membersOf(type).some((member) => checker.isTupleType(member))) return undefined
    const inCode = written[index]
    const own = inCode && !!inCode.dotDotDotToken === isRest ? inCode : node
    parameters.push({
      name: parameterName(own),
      optional: !isRest && (checker.isOptionalParameter(node) || !!node.initializer),
      isRest,
      type: isRest ? itemTypeOf(checker, type) : type,
      isAnnotated: !!(node.type ?? ts.getJSDocType(node)),
      takesUndefined:
        !!own.initializer || checker.isTypeAssignableTo(checker.getUndefinedType(), type),
    })
  }
  return parameters
}
