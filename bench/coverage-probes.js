// Writes calls that test an API's generated wrappers. It reads the API with TypeScript's own printer,
// and shares no code with the generator.
import ts from 'typescript'

export const PRELUDE = `type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? 'same' : 'different'
declare function compare<A>(a: A): <B>(b: B) => Same<A, B>
declare function same(verdict: 'same'): void
declare function argumentsOf<A extends unknown[]>(callback: ((...args: A) => unknown) | null | undefined): A`

const { NoTruncation, UseFullyQualifiedType, IgnoreErrors } = ts.NodeBuilderFlags
const FLAGS = NoTruncation | UseFullyQualifiedType | IgnoreErrors
const printer = ts.createPrinter({ removeComments: true })

/** The probes of the overloads of one function. */
export function probesOf(checker, file, { name, signatures, prefix }, namesOnly, maxOverloads) {
  const step = maxOverloads ? Math.ceil(signatures.length / maxOverloads) : 1
  return signatures.flatMap((signature, at) => {
    if (at % step || !signature.parameters.length) return []
    const later = signatures.length - at - 1
    return parameterListsOf(checker, signature, namesOnly).flatMap((parameters) =>
      probeOverload({ checker, file, name, prefix, signature, later, parameters }, namesOnly),
    )
  })
}

/** A rest parameter that is a tuple with labels stands for its items. */
function parameterListsOf(checker, signature, namesOnly) {
  const rest = signature.parameters.at(-1)
  const tuple = checker.getTypeOfSymbol(rest).target
  const isSpelt = namesOnly && isRest(rest) && tuple?.labeledElementDeclarations?.some(Boolean)
  return isSpelt ? checker.getExpandedParameters(signature) : [signature.parameters]
}

const isRest = ({ valueDeclaration, links }) =>
  !!(valueDeclaration?.dotDotDotToken || links?.checkFlags & ts.CheckFlags.RestParameter)

const isDestructured = ({ valueDeclaration }) =>
  !!valueDeclaration && ts.isBindingPattern(valueDeclaration.name)

const labelOf = (symbol) =>
  isDestructured(symbol)
    ? (ts.getJSDocParameterTags(symbol.valueDeclaration)[0]?.name.getText() ?? 'options')
    : symbol.name

/** The head of a function that has the overload's own parameters and type parameters. */
function genericHead({ checker, file, signature, parameters }) {
  const print = (node) =>
    printer.printNode(ts.EmitHint.Unspecified, node, file).replace(/\s+/g, ' ')
  const types = parameters.map((symbol) =>
    checker.typeToTypeNode(checker.getTypeOfSymbol(symbol), file, FLAGS),
  )
  const generics = signature.typeParameters?.map((type) =>
    checker.typeParameterToDeclaration(type, file, FLAGS),
  )
  return `${generics ? `<${generics.map(print)}>` : ''}(${types.map((type, at) => `p${at}: ${print(type)}`)})`
}

/** The same with each type parameter at its constraint, which needs no type to have a name. */
function erasedHead({ name, prefix, parameters, later }) {
  const others = `; ${prefix}(...args: never): unknown`.repeat(later)
  const all = `(typeof original.${name} extends { ${prefix}(...args: infer A): unknown${others} } ? A : never)`
  if (isRest(parameters[0])) return `(p0: ${all})`
  return `(${parameters.map((symbol, at) => `p${at}: ${all}[${at}]${isRest(symbol) ? '[]' : ''}`)})`
}

/** Each probe is a direct call, which shows that the probe is sound, and the same call by name. */
function probeOverload(subject, namesOnly) {
  const { checker, name, prefix, signature, parameters } = subject
  function isCallback(symbol) {
    const [only, other] = checker
      .getNonNullableType(checker.getTypeOfSymbol(symbol))
      .getCallSignatures()
    // An inline function would be no type guard, and so mean another overload.
    return only && !other && !checker.getTypePredicateOfSignature(only)
  }
  const callback = (at) =>
    `(...args) => { same(compare(args)(argumentsOf(p${at}))); return p${at}!(...args) }`
  const plain = parameters.map((_, at) => `p${at}`)
  const inline = parameters.map((symbol, at) => (isCallback(symbol) ? callback(at) : `p${at}`))
  // Without the flag, a destructured parameter has no name, so it and those before it go by position.
  const positions = namesOnly ? 0 : 1 + parameters.findLastIndex(isDestructured)
  const heads = parameters === signature.parameters ? [genericHead, erasedHead] : [genericHead]

  return heads.flatMap((headOf) =>
    [plain, ...(parameters.some(isCallback) ? [inline] : [])].map((values) => {
      const head = headOf(subject)
      const spread = values.map((value, at) => (isRest(parameters[at]) ? `...${value}` : value))
      const names = parameters
        .map((symbol, at) => `${labelOf(symbol)}: ${values[at]}`)
        .slice(positions)
      const args = [...spread.slice(0, positions), ...(names.length ? [`{ ${names} }`] : [])]
      const direct = `${prefix}original.${name}(${spread})`
      return {
        control: `void (${head} => same(compare(${direct})(${direct})))`,
        test: `void (${head} => same(compare(${direct})(${prefix}named.${name}(${args}))))`,
      }
    }),
  )
}
