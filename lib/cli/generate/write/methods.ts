import { quote } from '../../../errors/safe-text.js'
import { ts, type Ts } from '../../project/compiler.js'
import { UsageError } from '../../usage-error.js'
import { Inexpressible } from '../inexpressible.js'
import { docOf } from '../read/jsdoc.js'
import { didYouMean } from '../read/resolve-module.js'
import { byName, type Export, publicMembers, type Source } from '../read/source.js'
import { block, documented, isIdentifier, key, literal, RUNTIME } from '../syntax.js'
import { memberType } from '../types/type-text.js'
import type { Declaration, Draft } from './draft.js'
import { PURE, tryWrapper, writeGenerics } from './exports.js'
import { writeStoredFunction } from '../mixed/wrapper.js'

/** A class or an interface that `--methods` names. */
export interface MethodOwner {
  /** The name of the function that wraps its methods. */
  readonly name: string
  readonly typeName: string
  readonly symbol: Ts.Symbol
}

export function findMethodOwner(
  { exports, specifier, checker }: Source,
  typeName: string,
): MethodOwner {
  const types = [...exports.values()].filter(
    ({ name, types }) => types && types.flags & ts.SymbolFlags.Type && isIdentifier(name),
  )
  const ownName = ({ name, types }: Export): string | undefined =>
    name === 'default' ? ts.getNameOfDeclaration(types!.declarations?.[0])?.getText() : name
  const found =
    types.find(({ name }) => name === typeName) ?? types.find((each) => ownName(each) === typeName)
  if (!found) {
    const suggestion = didYouMean(
      typeName,
      types.flatMap((each) => ownName(each) ?? []),
    )
    throw new UsageError(
      `${quote(specifier)} has no class or interface ${quote(typeName)}.${suggestion}`,
    )
  }
  const symbol = found.types!
  if (!methodsOf(checker, symbol).length)
    throw new UsageError(`${quote(typeName)} has no public methods.`)
  return { name: `kw${typeName}`, typeName, symbol }
}

const isOptional = ({ flags }: Ts.Symbol): boolean => !!(flags & ts.SymbolFlags.Optional)

/** The public members that are always functions. A getter is left unread, and a handler may be null. */
function methodsOf(checker: Ts.TypeChecker, owner: Ts.Symbol): [Ts.Symbol, Ts.Type][] {
  const instance = checker.getDeclaredTypeOfSymbol(owner)
  if (!(instance.flags & ts.TypeFlags.StructuredType)) return []
  return byName(publicMembers(instance)).flatMap((symbol) => {
    const declared = checker.getTypeOfSymbol(symbol)
    const type = isOptional(symbol) ? checker.getNonNullableType(declared) : declared
    const isMethod = type.getCallSignatures().length && !(symbol.flags & ts.SymbolFlags.Accessor)
    return isMethod ? [[symbol, type]] : []
  })
}

/** Declares `kwType(object)`. */
export function declareMethods(draft: Draft, owner: MethodOwner, local: string): Declaration {
  const { source, printer } = draft
  const { checker } = source
  const generics = printer.tentatively(() => writeGenerics(draft, owner.symbol))
  if (generics instanceof Inexpressible) {
    throw new UsageError(
      `Cannot wrap the methods of ${quote(owner.typeName)}: ${generics.message}.`,
    )
  }
  const ownerType = printer.references.nameOf(owner.symbol) + generics.arguments

  const methods = methodsOf(checker, owner.symbol).map(([symbol, type]) => {
    const { name } = symbol
    const declared = memberType(ownerType, name)
    const typeText = isOptional(symbol) ? `(${declared} & {})` : declared
    const subject = { checker, printer, type, typeText, scope: generics.scope, isBound: true }
    const wrapper = tryWrapper(draft, `${owner.typeName}.${name}`, subject, symbol)
    const hasThis = type.getCallSignatures().some(({ thisParameter }) => thisParameter)
    const unwrapped = hasThis
      ? `${printer.references.global('OmitThisParameter')}<${typeText}>`
      : typeText
    const member = `${key(name)}${isOptional(symbol) ? '?' : ''}: ${wrapper?.type ?? unwrapped};`
    const fields = writeStoredFunction({ lists: [], ...wrapper, name })
    return {
      member: documented(wrapper?.doc ?? docOf(symbol.valueDeclaration), member),
      stored: `{ ${fields.join(' ').slice(0, -1)} },`,
    }
  })
  const fields = [
    `format: 1,`,
    `name: ${literal(owner.name)},`,
    block(
      'methods: [',
      methods.map(({ stored }) => stored),
      '],',
    ),
  ]
  const members = block(
    '{',
    methods.map(({ member }) => member),
    '}',
  )
  return {
    name: owner.name,
    local,
    doc: `Wraps the methods of one ${owner.typeName} so that they take names. They stay bound to it.`,
    constant: {
      type: `${generics.parameters}(object: ${ownerType}) => ${members}`,
      value: `${PURE} ${RUNTIME}.wrapMethods(${block('{', fields, '}')})`,
    },
    types: [],
  }
}
