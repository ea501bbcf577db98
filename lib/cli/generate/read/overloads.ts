import { readRecords } from '../../declarations/records.js'
import type { Ts } from '../../project/compiler.js'
import type { Style } from '../style.js'
import { deprecationIn, docOf } from './jsdoc.js'
import { labelAll, labelTheNamed } from './labels.js'
import { isRequired, type Parameter, readParameterLists, valueTypeOf } from './parameters.js'

/** One way to call or construct a function. */
export interface Overload {
  readonly signature: Ts.Signature
  readonly constructs: boolean
  readonly parameters: readonly Parameter[]
  /** The fewest arguments of a call by position. */
  readonly fewest: number
  readonly doc: string
}

export const allSignaturesOf = (type: Ts.Type): Ts.Signature[] => [
  ...type.getCallSignatures(),
  ...type.getConstructSignatures(),
]

/** The overloads of a function or a class. Anything else has none. */
export function readOverloads(
  checker: Ts.TypeChecker,
  symbol: Ts.Symbol,
  type: Ts.Type,
  style: Style,
): Overload[] {
  const symbolDoc = docOf(symbol.valueDeclaration)
  const records = style !== 'mixed' && readRecords(checker, symbol.valueDeclaration)
  const overloads = allSignaturesOf(type).flatMap((signature) => {
    const doc = docOf(signature.declaration)
    return readParameterLists(checker, signature, style).map((declared) => {
      const labelled = records
        ? labelAll(declared, doc || symbolDoc, records, style)
        : labelTheNamed(declared)
      return {
        signature,
        constructs: type.getConstructSignatures().includes(signature),
        parameters: labelled.map((each) => ({ ...each, valueType: valueTypeOf(checker, each) })),
        fewest: declared.findLastIndex(isRequired) + 1,
        doc,
      }
    })
  })
  return shareDocs(overloads, symbolDoc)
}

/** The whole function is deprecated only if all of its overloads are. */
export const mainOverloadOf = (overloads: readonly Overload[]): Overload =>
  overloads.find(({ doc }) => !deprecationIn(doc)) ?? overloads[0]!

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
