import { unalias } from '../../declarations/symbols.js'
import { ts, type Ts } from '../../project/compiler.js'
import { Inexpressible } from '../inexpressible.js'
import { docOf, summaryOf } from '../read/jsdoc.js'
import { byName, type Export, type Source } from '../read/source.js'
import { block, canDeclare, isIdentifier, literal, member, RUNTIME } from '../syntax.js'
import { memberType } from '../types/type-text.js'
import { extendScope, type Subject } from '../types/overload-types.js'
import type { Scope } from '../types/printer.js'
import type { Declaration, Draft } from './draft.js'
import { describeWrapper, type Wrapper, writeStoredFunction } from '../mixed/wrapper.js'

export const PURE = '/* @__PURE__ */'

/** Describes a wrapper, or notes why there is none. */
export function tryWrapper(
  { source, printer, failures, notes }: Draft,
  name: string,
  subject: Subject,
  symbol: Ts.Symbol,
): Wrapper | undefined {
  const failure = failures.get(name)
  const wrapper = failure
    ? new Inexpressible(failure)
    : printer.tentatively(() => describeWrapper(source.program, subject, symbol))
  if (wrapper instanceof Inexpressible) {
    notes.push({ name, kind: 'unwrapped', detail: wrapper.message })
    return undefined
  }
  if (wrapper) notes.push({ name, kind: 'wrapped' })
  if (wrapper?.ambiguousCall) notes.push({ name, kind: 'ambiguous', detail: wrapper.ambiguousCall })
  return wrapper
}

/** With `export =`, the default export is the module itself. */
const isWholeModule = (source: Source, { value, types }: Export): boolean =>
  source.kind === 'object' && (value ?? types) === source.symbol

const typeOfExport = (source: Source, exported: Export): string =>
  isWholeModule(source, exported)
    ? `typeof ${source.root}`
    : memberType(`typeof ${source.root}`, exported.name)

function valueOfExport(source: Source, exported: Export): string {
  if (isWholeModule(source, exported)) return source.root
  return source.kind === 'commonjs'
    ? `${RUNTIME}.read(${source.root}, ${literal(exported.name)})`
    : member(source.root, exported.name)
}

/** Returns `undefined` for an export that is not wrapped. */
export function declareWrapped(
  draft: Draft,
  exported: Export,
  local: string,
): Declaration | undefined {
  const { source, printer } = draft
  const { checker, kind, root } = source
  const { name, value: symbol } = exported
  if (!symbol) return undefined
  const type = checker.getTypeOfSymbol(symbol)
  const typeText = typeOfExport(source, exported)
  const subject = { checker, printer, type, typeText, scope: new Map(), isBound: false }
  const wrapper = tryWrapper(draft, name, subject, symbol)
  if (!wrapper) return undefined

  const isMember = (kind === 'object' || kind === 'global') && !isWholeModule(source, exported)
  const place =
    isMember && !wrapper.takesThis
      ? `owner: ${root},`
      : `find: () => ${valueOfExport(source, exported)},`
  const fields = [`format: 1,`, ...writeStoredFunction({ ...wrapper, name }), place]
  const value = `${PURE} ${RUNTIME}.wrap(${block('{', fields, '}')})`
  return {
    name,
    local,
    doc: (wrapper.constructs && docOf(symbol.valueDeclaration)) || wrapper.doc,
    constant: { type: wrapper.type, value },
    types: mirrorExport(draft, exported, local),
  }
}

/** Passes on a value where `export … from` cannot. */
export function declareUnchanged(draft: Draft, exported: Export, local: string): Declaration {
  const { source } = draft
  const { name, value: symbol } = exported
  const value = isWholeModule(source, exported)
    ? source.root
    : `${PURE} ${RUNTIME}.read(${source.root}, ${literal(name)})`
  return {
    name,
    local,
    doc: summaryOf(docOf(symbol?.valueDeclaration)),
    constant: symbol && { type: typeOfExport(source, exported), value },
    types: mirrorExport(draft, exported, local),
  }
}

function mirrorExport(draft: Draft, exported: Export, local: string): string[] {
  const { source, failures } = draft
  const { name, types } = exported
  if (!types || !isIdentifier(name) || failures.has(`type ${name}`)) return []
  // The types inside the module itself are exported one by one.
  if (isWholeModule(source, exported)) return aliasOf(draft, types, source.root, local)
  return mirrorTypes(draft, types, `${source.root}.${name}`, local, [source.symbol])
}

/** A constant hides every meaning of its name, so the type and the namespace are declared again. */
function mirrorTypes(
  draft: Draft,
  symbol: Ts.Symbol,
  path: string,
  name: string,
  enclosing: readonly Ts.Symbol[],
): string[] {
  const { checker } = draft.source
  const isNamespace = symbol.flags & ts.SymbolFlags.Namespace && !enclosing.includes(symbol)
  const members = byName(isNamespace ? checker.getExportsOfModule(symbol) : [])
    .filter((each) => canDeclare(each.name))
    .flatMap((each) =>
      mirrorTypes(draft, unalias(checker, each), `${path}.${each.name}`, each.name, [
        ...enclosing,
        symbol,
      ]),
    )
  const start = `${enclosing.length > 1 ? '' : 'declare '}namespace ${name} {`
  return [
    ...aliasOf(draft, symbol, path, name),
    ...(members.length ? [block(start, members, '}')] : []),
  ]
}

function aliasOf(draft: Draft, symbol: Ts.Symbol, path: string, name: string): string[] {
  if (!(symbol.flags & ts.SymbolFlags.Type)) return []
  const generic = draft.printer.tentatively(() => writeGenerics(draft, symbol))
  if (generic instanceof Inexpressible) return []
  return [`type ${name}${generic.parameters} = ${path}${generic.arguments};`]
}

/** The type parameters of a class, an interface or an alias: as they are declared, and passed on. */
export function writeGenerics(
  { source: { checker }, printer }: Draft,
  symbol: Ts.Symbol,
): { scope: Scope; parameters: string; arguments: string } {
  const declaration = symbol.declarations?.find(
    (node) =>
      ts.isClassLike(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node),
  )
  const nodes = declaration ? ts.getEffectiveTypeParameterDeclarations(declaration) : []
  const types = nodes.map((node) => checker.getTypeAtLocation(node) as Ts.TypeParameter)
  const scope = extendScope(new Map(), types)
  const bracket = (parts: readonly string[]): string =>
    parts.length ? `<${parts.join(', ')}>` : ''
  return {
    scope,
    parameters: bracket(types.map((type) => printer.printTypeParameter(type, scope))),
    arguments: bracket([...scope.values()]),
  }
}
