import { MAX_PARAMETERS } from '../../../signature/signature.js'
import { membersOf } from '../../declarations/declaration.js'
import { declaresAnything, readRecords } from '../../declarations/records.js'
import { itemTypeOf } from '../../declarations/takes-object.js'
import { ts, type Ts } from '../../project/compiler.js'
import { Inexpressible } from '../inexpressible.js'
import { deprecationIn, docOf, docOfParameter } from './jsdoc.js'

export interface Parameter {
  /** What its declaration calls it. A destructured one has no name. */
  readonly name: string | undefined
  /** The name that a call can give it. */
  readonly label: string | undefined
  readonly optional: boolean
  readonly isRest: boolean
  readonly type: Ts.Type
  /** The type of one argument: for a rest parameter, of its last item. */
  readonly valueType: Ts.Type
  readonly written: Ts.TypeNode | undefined
  readonly doc: string
}

/** One way to call or construct a function. */
export interface Overload {
  readonly signature: Ts.Signature
  readonly constructs: boolean
  readonly parameters: readonly Parameter[]
  /** The fewest arguments of a call by position. */
  readonly fewest: number
  readonly doc: string
}

type Declared = Omit<Parameter, 'label' | 'valueType'>

/** The overloads of a function or a class. Anything else has none. */
export function readOverloads(
  checker: Ts.TypeChecker,
  symbol: Ts.Symbol,
  type: Ts.Type,
): Overload[] {
  const constructors = type.getConstructSignatures()
  const overloads = [...type.getCallSignatures(), ...constructors].flatMap((signature) =>
    readParameterLists(checker, signature).map((declared) => ({
      signature,
      constructs: constructors.includes(signature),
      parameters: withLabels(checker, declared),
      fewest: declared.findLastIndex(isRequired) + 1,
      doc: docOf(signature.declaration),
    })),
  )
  return shareDocs(overloads, docOf(symbol.valueDeclaration))
}

export const isRequired = ({ optional, isRest }: Pick<Parameter, 'optional' | 'isRest'>): boolean =>
  !optional && !isRest

/** No name can reach it, so the binder never takes its argument for the names. */
export const isAlwaysValue = (parameter: Parameter): boolean =>
  isRequired(parameter) && parameter.label === undefined

/** One list, or one for each tuple that a rest parameter spells out. */
function readParameterLists(checker: Ts.TypeChecker, signature: Ts.Signature): Declared[][] {
  const declared = signature.parameters.map((symbol) => readParameter(checker, symbol))
  const rest = declared.at(-1)
  if (!rest?.isRest) return [declared]
  const spelt = membersOf(rest.type).map((tuple) => readTuple(checker, tuple))
  if (!spelt.every((parameters) => parameters !== undefined)) return [declared]
  return spelt.map((parameters) => [...declared.slice(0, -1), ...parameters])
}

function readParameter(checker: Ts.TypeChecker, symbol: Ts.Symbol): Declared {
  const type = checker.getTypeOfSymbol(symbol)
  const node = symbol.valueDeclaration
  const doc = docOfParameter(checker, symbol)
  if (!node || !ts.isParameter(node)) {
    // TypeScript makes up a rest parameter for JavaScript that reads `arguments`.
    const isRest = !node && checker.isArrayType(type)
    return { name: undefined, optional: false, isRest, type, written: undefined, doc }
  }
  const isRest = !!node.dotDotDotToken
  const takesVoid = membersOf(type).some(({ flags }) => flags & ts.TypeFlags.Void)
  return {
    name: ts.isIdentifier(node.name) ? node.name.text : undefined,
    optional: !isRest && (checker.isOptionalParameter(node) || !!node.initializer || takesVoid),
    isRest,
    type,
    written: node.type,
    doc,
  }
}

/** The parameters of a tuple that has a fixed length and names, such as `[x: number, y?: number]`. */
function readTuple(checker: Ts.TypeChecker, type: Ts.Type): Declared[] | undefined {
  if (!checker.isTupleType(type)) return undefined
  const tuple = type as Ts.TupleTypeReference
  const { elementFlags, combinedFlags, labeledElementDeclarations: labels } = tuple.target
  if (combinedFlags & ts.ElementFlags.Variable || (elementFlags.length && !labels)) return undefined
  return elementFlags.map((flags, at) => {
    const name = labels?.[at]?.name
    return {
      name: name && ts.isIdentifier(name) ? name.text : undefined,
      optional: !!(flags & ts.ElementFlags.Optional),
      isRest: false,
      type: checker.getTypeArguments(tuple)[at]!,
      written: undefined,
      doc: '',
    }
  })
}

/** A required parameter with no name is given by position, and so are all that come before it. */
function withLabels(checker: Ts.TypeChecker, declared: readonly Declared[]): Parameter[] {
  const isUnique = (name: string | undefined): boolean =>
    name !== undefined && declared.filter((other) => other.name === name).length === 1
  const lastUnnamed = declared.findLastIndex((each) => isRequired(each) && !isUnique(each.name))
  return declared.map((parameter, at) => ({
    ...parameter,
    label: at > lastUnnamed && isUnique(parameter.name) ? parameter.name : undefined,
    valueType: parameter.isRest ? lastItemOf(checker, parameter.type) : parameter.type,
  }))
}

function lastItemOf(checker: Ts.TypeChecker, rest: Ts.Type): Ts.Type {
  if (!checker.isTupleType(rest)) return itemTypeOf(checker, checker.getApparentType(rest))
  const tuple = rest as Ts.TupleTypeReference
  const flags = tuple.target.elementFlags
  const last = checker.getTypeArguments(tuple)[flags.length - 1]!
  if (flags.at(-1)! & ts.ElementFlags.Required) return last
  const isSpread = flags.length === 1 && flags[0]! & ts.ElementFlags.Variadic
  return isSpread ? lastItemOf(checker, last) : itemTypeOf(checker, rest)
}

/** Typings often document the first overload only, or the class and not its constructor. */
function shareDocs(overloads: readonly Overload[], symbolDoc: string): Overload[] {
  const isOwn = overloads.some(({ doc }) => doc === symbolDoc)
  const inherited = isOwn ? '' : deprecationIn(symbolDoc)
  const candidates = [symbolDoc, ...overloads.map(({ doc }) => doc)]
  const shared = candidates.find((doc) => doc && (inherited || !deprecationIn(doc))) ?? ''
  const documented = overloads.flatMap(({ parameters }) => parameters).filter(({ doc }) => doc)
  return overloads.map(({ doc, parameters, ...overload }) => ({
    ...overload,
    doc: doc ? [doc, deprecationIn(doc) ? '' : inherited].join('\n').trim() : shared,
    parameters: parameters.map((parameter) => ({
      ...parameter,
      doc: parameter.doc || (documented.find(({ name }) => name === parameter.name)?.doc ?? ''),
    })),
  }))
}

/** Throws if something that has parameters must still be left as it is. */
export function requireWrappable(
  checker: Ts.TypeChecker,
  { valueDeclaration: node }: Ts.Symbol,
  type: Ts.Type,
  overloads: readonly Overload[],
): void {
  const { Abstract, NonPublicAccessibilityModifier: Hidden } = ts.ModifierFlags
  const modifiersOf = (declaration: Ts.Declaration | undefined): number =>
    declaration ? ts.getCombinedModifierFlags(declaration) : 0
  const constructors = overloads.flatMap(({ constructs, signature }) =>
    constructs ? [modifiersOf(signature.declaration)] : [],
  )
  const owner = type.getSymbol()?.valueDeclaration
  const isAbstract = constructors.some((flags) => (flags | modifiersOf(owner)) & Abstract)
  const refusals = {
    'it is a wrapper already': type.getProperty('~result'),
    'its type is a union of functions': type.isUnion(),
    'it is an abstract class': isAbstract,
    'its constructor is not public': constructors.some((flags) => flags & Hidden),
    'it can be reassigned': node && isReassignable(node),
    'its decorators record a list, which kw() reads':
      node && declaresAnything(readRecords(checker, node, node)),
    'none of its parameters can be named': !overloads.some(({ parameters }) =>
      parameters.some(({ label }) => label !== undefined),
    ),
    [`it has over ${MAX_PARAMETERS} parameters`]: overloads.some(
      ({ parameters }) => parameters.length > MAX_PARAMETERS,
    ),
  }
  const [reason] = Object.entries(refusals).find(([, applies]) => applies) ?? []
  if (reason) throw new Inexpressible(reason)
}

const isReassignable = (node: Ts.Declaration): boolean =>
  ts.isVariableDeclaration(node) && !!(ts.getCombinedNodeFlags(node) & ts.NodeFlags.Let)
