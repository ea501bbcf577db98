import { isBuiltin } from 'node:module'
import { dirname, isAbsolute, join, parse, sep } from 'node:path'
import type { Subject } from '../../declarations/subject.js'
import { ownerTypeAt, symbolAt, unalias, unwrap } from '../../declarations/symbols.js'
import { isStandardLibrary, ts, type Ts } from '../../project/compiler.js'
import { shown } from '../../project/config.js'
import type { Site } from '../site.js'

const UNREACHABLE = 'export it from a module, and run "keywise generate" on that.'

/** The end of a sentence that says how to generate the wrapper of one function or method. */
export function commandForFunction(
  site: Site,
  { symbol }: Subject,
  first: Ts.Expression,
  key: Ts.Expression | undefined,
): string {
  const fn = unwrap(first)
  const object = key ? fn : ts.isPropertyAccessExpression(fn) ? fn.expression : undefined
  const name = symbol?.name
  if (object) {
    const module = moduleNamedBy(site.checker, object)
    return module && name ? command(site, module, '--only', name) : commandForObject(site, object)
  }
  const binding = site.checker.getSymbolAtLocation(fn)?.declarations?.[0]
  const specifier = binding && ts.isImportSpecifier(binding) && packageOf(binding)
  if (specifier)
    return command(site, specifier, '--only', (binding.propertyName ?? binding.name).text)
  const home = symbol && homeOf(site.checker, symbol)
  return home ? command(site, home.module, '--only', home.name) : UNREACHABLE
}

/** The same for all the methods of an object, or all the exports of a module. */
export function commandForObject(site: Site, object: Ts.Expression): string {
  const { checker } = site
  const module = moduleNamedBy(checker, object)
  if (module) return command(site, module)
  const type = ownerTypeAt(checker, object)
  const symbol = type.aliasSymbol ?? type.getSymbol()
  // `--methods` takes a type. A namespace, or the static side of a class, is the type of a value.
  const isValue = symbol?.valueDeclaration && checker.getTypeOfSymbol(symbol) === type
  const isInstance = symbol && (!isValue || checker.getDeclaredTypeOfSymbol(symbol) === type)
  const home = isInstance && homeOf(checker, symbol)
  return home ? command(site, home.module, '--methods', home.name) : UNREACHABLE
}

function command({ node }: Site, module: string, ...flags: string[]): string {
  const { fileName } = node.getSourceFile()
  const extension = /\.[cm]?jsx?$/.test(fileName) ? '.js' : '.ts'
  const stem = flags[1] ?? parse(module.replace(/^node:/, '')).name
  const out = shown(join(dirname(fileName), 'named', stem + extension))
  return `run: npx keywise generate ${[module, ...flags, '--out', out].map(forShell).join(' ')}`
}

const forShell = (word: string): string =>
  /^[\w@:./\\-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`

/** The module that an expression is, as `import * as fs` or `import _` makes it. */
function moduleNamedBy(checker: Ts.TypeChecker, node: Ts.Expression): string | undefined {
  const binding = checker.getSymbolAtLocation(node)?.declarations?.[0]
  const isWhole =
    binding &&
    (ts.isNamespaceImport(binding) ||
      ts.isImportClause(binding) ||
      ts.isImportEqualsDeclaration(binding))
  const specifier = isWhole && packageOf(binding)
  if (specifier) return specifier
  const declaration = symbolAt(checker, node)?.valueDeclaration
  const isModule = declaration && (ts.isSourceFile(declaration) || ambientName(declaration))
  return isModule ? moduleAround(declaration) : undefined
}

/** The package that an import names. A local module goes by its file, whatever the import says. */
function packageOf(binding: Ts.Node): string | undefined {
  const statement = ts.findAncestor(binding, ts.isImportDeclaration)
  const text = statement && (statement.moduleSpecifier as Ts.StringLiteral).text
  return text && !text.startsWith('.') ? text : undefined
}

/** The module that exports a symbol, and its name there. */
function homeOf(
  checker: Ts.TypeChecker,
  symbol: Ts.Symbol,
): { module: string; name: string } | undefined {
  const declaration = symbol.declarations?.[0]
  if (!declaration || symbol.name.startsWith('__') || isInNamespace(declaration)) return undefined
  const module = moduleAround(declaration)
  if (!module.startsWith('.')) return { module, name: symbol.name }
  const file = checker.getSymbolAtLocation(declaration.getSourceFile())
  const exported =
    file && checker.getExportsOfModule(file).find((each) => unalias(checker, each) === symbol)
  return exported && { module, name: exported.name }
}

/** Whether it is a member of a namespace, other than one that `export =` makes the module. */
function isInNamespace({ parent }: Ts.Node): boolean {
  const block = ts.findAncestor(parent, ts.isModuleBlock)
  if (!block || ambientName(block.parent)) return false
  const { flags, name, parent: outer } = block.parent
  const isExported = (node: Ts.Node): true | undefined =>
    (ts.isExportAssignment(node) && node.expression.getText() === name.text) || undefined
  return !(flags & ts.NodeFlags.GlobalAugmentation) && !ts.forEachChild(outer, isExported)
}

const ambientName = (node: Ts.Node): string | undefined =>
  ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name) ? node.name.text : undefined

function moduleAround(declaration: Ts.Node): string {
  const file = declaration.getSourceFile()
  const block = ts.findAncestor(declaration, (node) => !!ambientName(node))
  const ambient = block && ambientName(block)
  if (ambient && !ambient.startsWith('.')) {
    return isBuiltin(ambient) ? ambient.replace(/^(node:)?/, 'node:') : ambient
  }
  if (isStandardLibrary(file)) return 'globalThis'
  const installed = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file.fileName)?.[1]
  if (installed === '@types/node') return 'globalThis'
  // The typings of `@scope/name` are published as `@types/scope__name`.
  if (installed) return installed.replace(/^@types\/(.+)__/, '@$1/').replace(/^@types\//, '')
  const path = shown(file.fileName)
  return path.startsWith('..') || isAbsolute(path) ? path : `.${sep}${path}`
}
