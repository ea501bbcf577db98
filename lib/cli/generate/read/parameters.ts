import { membersOf } from '../../declarations/declaration.js'
import { itemTypeOf } from '../../declarations/takes-object.js'
import { ts, type Ts } from '../../project/compiler.js'
import type { Style } from '../style.js'
import { docOfParameter } from './jsdoc.js'

/** A parameter as its declaration has it. */
export interface Declared {
  /** A destructured one has no name. */
  readonly name: string | undefined
  readonly optional: boolean
  readonly isRest: boolean
  readonly type: Ts.Type
  /** The item of a tuple has none. */
  readonly declaration: Ts.ParameterDeclaration | undefined
  readonly doc: string
}

export interface Parameter extends Declared {
  /** The name that a call can give it. */
  readonly label: string | undefined
  /** The type of one argument: for a rest parameter, of its last item. */
  readonly valueType: Ts.Type
}

export const isRequired = ({ optional, isRest }: Pick<Declared, 'optional' | 'isRest'>): boolean =>
  !optional && !isRest

/** No name can reach it, so the binder never takes its argument for the names. */
export const isAlwaysValue = (parameter: Parameter): boolean =>
  isRequired(parameter) && parameter.label === undefined

/** One list, or one for each tuple that a rest parameter spells out. */
export function readParameterLists(
  checker: Ts.TypeChecker,
  signature: Ts.Signature,
  style: Style,
): Declared[][] {
  const declared = signature.parameters.map((symbol) => readParameter(checker, symbol))
  const rest = declared.at(-1)
  if (!rest?.isRest) return [declared]
  const tuples = membersOf(rest.type)
  if (!tuples.every((type) => spellsOutParameters(checker, type, style))) return [declared]
  const unlabelled = style === 'mixed' ? undefined : rest.name
  return tuples.map((tuple) => [
    ...declared.slice(0, -1),
    ...readTuple(checker, tuple as Ts.TupleTypeReference, unlabelled),
  ])
}

function readParameter(checker: Ts.TypeChecker, symbol: Ts.Symbol): Declared {
  const type = checker.getTypeOfSymbol(symbol)
  const node = symbol.valueDeclaration
  const doc = docOfParameter(checker, symbol)
  if (!node || !ts.isParameter(node)) {
    // TypeScript makes up a rest parameter for JavaScript that reads `arguments`.
    const isRest = !node && checker.isArrayType(type)
    return { name: undefined, optional: false, isRest, type, declaration: undefined, doc }
  }
  const isRest = !!node.dotDotDotToken
  const takesVoid = membersOf(type).some(({ flags }) => flags & ts.TypeFlags.Void)
  return {
    name: ts.isIdentifier(node.name) ? node.name.text : undefined,
    optional: !isRest && (checker.isOptionalParameter(node) || !!node.initializer || takesVoid),
    isRest,
    type,
    declaration: node,
    doc,
  }
}

/**
 * Whether it is a tuple with labels, such as `[x: number, y?: number]`. Where no call gives positions,
 * it may hold a rest too, as `[...keys: string[], timeout: number]` does.
 */
function spellsOutParameters(checker: Ts.TypeChecker, type: Ts.Type, style: Style): boolean {
  if (!checker.isTupleType(type)) return false
  const { elementFlags, labeledElementDeclarations: labels } = (type as Ts.TupleTypeReference)
    .target
  const rests = elementFlags.filter((flags) => flags & ts.ElementFlags.Variable)
  if (!elementFlags.length) return true
  return style === 'mixed' ? !!labels && !rests.length : !!labels?.some(Boolean) && rests.length < 2
}

function readTuple(
  checker: Ts.TypeChecker,
  tuple: Ts.TupleTypeReference,
  unlabelled: string | undefined,
): Declared[] {
  const { Optional, Rest, Variable } = ts.ElementFlags
  const { elementFlags, labeledElementDeclarations: labels } = tuple.target
  return elementFlags.map((flags, at) => {
    const name = labels?.[at]?.name
    const type = checker.getTypeArguments(tuple)[at]!
    return {
      name: name && ts.isIdentifier(name) ? name.text : unlabelled,
      optional: !!(flags & Optional),
      isRest: !!(flags & Variable),
      type: flags & Rest ? arrayOf(checker, type) : type,
      declaration: undefined,
      doc: '',
    }
  })
}

/** The checker has this method, though its typings leave it out. */
export const arrayOf = (checker: Ts.TypeChecker, item: Ts.Type): Ts.Type =>
  (checker as unknown as { createArrayType(item: Ts.Type): Ts.Type }).createArrayType(item)

export const valueTypeOf = (checker: Ts.TypeChecker, { isRest, type }: Declared): Ts.Type =>
  isRest ? lastItemOf(checker, type) : type

function lastItemOf(checker: Ts.TypeChecker, rest: Ts.Type): Ts.Type {
  if (!checker.isTupleType(rest)) return itemTypeOf(checker, checker.getApparentType(rest))
  const tuple = rest as Ts.TupleTypeReference
  const flags = tuple.target.elementFlags
  const last = checker.getTypeArguments(tuple)[flags.length - 1]!
  if (flags.at(-1)! & ts.ElementFlags.Required) return last
  const isSpread = flags.length === 1 && flags[0]! & ts.ElementFlags.Variadic
  return isSpread ? lastItemOf(checker, last) : itemTypeOf(checker, rest)
}
