// Writes calls that test an API's generated wrappers. It reads the API with TypeScript's own printer,
// and shares no code with the generator.
import ts from 'typescript'

export const PRELUDE = `type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? 'same' : 'different'
declare function compare<A>(a: A): <B>(b: B) => Same<A, B>
declare function same(verdict: 'same'): void
declare function argumentsOf<A extends unknown[]>(callback: ((...args: A) => unknown) | null | undefined): A`

const { NoTruncation, UseFullyQualifiedType, IgnoreErrors } = ts.NodeBuilderFlags
const printer = ts.createPrinter({ removeComments: true })

/** A class that nobody can construct has no call to make. */
function signaturesOf(type) {
  const { Abstract, NonPublicAccessibilityModifier } = ts.ModifierFlags
  const isClosed = (node) =>
    node && ts.getCombinedModifierFlags(node) & (Abstract | NonPublicAccessibilityModifier)
  const constructors = type.getConstructSignatures()
  if (!constructors.length) return { signatures: type.getCallSignatures(), prefix: '' }
  const isOpen = ![type.symbol?.valueDeclaration, constructors[0].declaration].some(isClosed)
  return { signatures: isOpen ? constructors : [], prefix: 'new ' }
}

/** The members of `original` that have two or more parameters, with the probes of each. */
export function probesOf(checker, file) {
  const original = file.statements.at(-1).expression
  return checker
    .getTypeAtLocation(original)
    .getProperties()
    .flatMap((symbol) => {
      const { signatures, prefix } = signaturesOf(checker.getTypeOfSymbol(symbol))
      if (!signatures.some(({ parameters }) => parameters.length > 1)) return []
      const probes = signatures.flatMap((signature, at) => {
        const later = signatures.length - at - 1
        const subject = { checker, file, name: symbol.name, prefix, signature, later }
        return signature.parameters.length ? probeOverload(subject) : []
      })
      return { name: symbol.name, probes }
    })
}

/** The head of a function that has the overload's own parameters and type parameters. */
function genericHead({ checker, file, signature }) {
  const flags = NoTruncation | UseFullyQualifiedType | IgnoreErrors
  const node = checker.signatureToSignatureDeclaration(
    signature,
    ts.SyntaxKind.FunctionType,
    file,
    flags,
  )
  const print = (part) =>
    printer.printNode(ts.EmitHint.Unspecified, part, file).replace(/\s+/g, ' ')
  const types = node.parameters
    .filter(({ name }) => name.escapedText !== 'this')
    .map(
      ({ type, questionToken }, at) =>
        `p${at}: (${print(type)})${questionToken ? ' | undefined' : ''}`,
    )
  const typeParameters = node.typeParameters ? `<${node.typeParameters.map(print)}>` : ''
  return `${typeParameters}(${types})`
}

/** The same with each type parameter at its constraint, which needs no type to have a name. */
function erasedHead({ name, prefix, signature, later }) {
  const others = `; ${prefix}(...args: never): unknown`.repeat(later)
  const all = `(typeof original.${name} extends { ${prefix}(...args: infer A): unknown${others} } ? A : never)`
  return `(${signature.parameters.map((symbol, at) => `p${at}: ${all}[${at}]${isRest(symbol) ? '[]' : ''}`)})`
}

const isRest = ({ valueDeclaration }) => !!valueDeclaration?.dotDotDotToken

/** Each probe is a direct call, which shows that the probe is sound, and the same call by name. */
function probeOverload(subject) {
  const { checker, name, prefix, signature } = subject
  const { parameters } = signature
  const isCallback = (symbol) =>
    checker.getNonNullableType(checker.getTypeOfSymbol(symbol)).getCallSignatures().length === 1
  const callback = (at) =>
    `(...args) => { same(compare(args)(argumentsOf(p${at}))); return p${at}!(...args) }`
  const plain = parameters.map((_, at) => `p${at}`)
  const inline = parameters.map((symbol, at) => (isCallback(symbol) ? callback(at) : `p${at}`))
  // A destructured parameter has no name, so it and those before it go by position.
  const positions = 1 + parameters.findLastIndex((symbol) => symbol.name.startsWith('__'))

  return [genericHead(subject), erasedHead(subject)].flatMap((head) =>
    [plain, ...(parameters.some(isCallback) ? [inline] : [])].map((values) => {
      const spread = values.map((value, at) => (isRest(parameters[at]) ? `...${value}` : value))
      const names = parameters.map((symbol, at) => `${symbol.name}: ${values[at]}`).slice(positions)
      const args = [...spread.slice(0, positions), ...(names.length ? [`{ ${names} }`] : [])]
      const direct = `${prefix}original.${name}(${spread})`
      return {
        control: `void (${head} => same(compare(${direct})(${direct})))`,
        test: `void (${head} => same(compare(${direct})(${prefix}named.${name}(${args}))))`,
      }
    }),
  )
}
