import { unalias } from '../../declarations/symbols.js'
import { ts, type Ts } from '../../project/compiler.js'
import { Inexpressible } from '../inexpressible.js'
import { byName, type Export } from '../read/source.js'
import { block, canDeclare, isIdentifier } from '../syntax.js'
import { extendScope } from '../types/overload-types.js'
import type { Scope } from '../types/printer.js'
import type { Draft } from './draft.js'
import { isWholeModule } from './exports.js'

/** The type and the namespace that share the name of an export. */
export function mirrorExport(draft: Draft, exported: Export, local: string): string[] {
  const { source, failures, style } = draft
  const { name, types } = exported
  if (!types || !isIdentifier(name) || failures.has(`type ${name}`)) return []
  const path = isWholeModule(source, name) ? source.root : `${source.root}.${name}`
  // `dayjs.Dayjs` is a type inside the module itself. Format 1 has those of `export =` only one by one.
  const mirrorsModule = types === source.symbol && (source.kind !== 'object' || style !== 'mixed')
  return mirrorTypes(draft, types, path, local, mirrorsModule ? [] : [source.symbol], 'declare ')
}

/** A constant hides every meaning of its name, so the type and the namespace are declared again. */
function mirrorTypes(
  draft: Draft,
  symbol: Ts.Symbol,
  path: string,
  name: string,
  enclosing: readonly Ts.Symbol[],
  modifier: 'declare ' | '' = '',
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
  const start = `${modifier}namespace ${name} {`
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
