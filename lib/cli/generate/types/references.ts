import { unalias } from '../../declarations/symbols.js'
import { ts, type Ts } from '../../project/compiler.js'
import { isInNodeModules } from '../../project/files.js'
import { packageOf, resolveFromOutput, specifierOf } from '../read/resolve-module.js'
import type { Setting } from '../read/setting.js'
import { byName, type Source } from '../read/source.js'
import { isIdentifier, literal } from '../syntax.js'

const { Type, Namespace, Value } = ts.SymbolFlags

const DECLARATION = /\.d\.([cm]?)ts$/

/** Finds the names by which the generated file can refer to what is declared elsewhere. */
export class References {
  private readonly exportNames = new Map<Ts.Symbol, Map<Ts.Symbol, string>>()

  constructor(
    private readonly source: Source,
    private readonly setting: Setting,
    /** The names that the file declares, which hide the globals of those names. */
    private readonly declared: ReadonlySet<string>,
  ) {}

  /** A name that needs no import but the module's. */
  nameOf(symbol: Ts.Symbol): string | undefined {
    const { checker, kind, root, symbol: module } = this.source
    if (symbol === module) return root
    const global = checker.resolveName(symbol.name, undefined, Type | Namespace | Value, false)
    // A `declare module 'name'` is among the globals too, under its quoted name.
    if (global === symbol && isIdentifier(symbol.name)) return this.global(symbol.name)
    const exported = kind === 'global' ? undefined : this.exportPath(module, symbol)
    if (exported) return `${root}.${exported}`
    return this.throughContainer(symbol, (container) => this.nameOf(container))
  }

  global(name: string): string {
    return this.declared.has(name) ? `globalThis.${name}` : name
  }

  /** A name that starts with `import('…')`, for a type of another module. */
  importOf(symbol: Ts.Symbol): string | undefined {
    for (const [specifier, module] of this.modulesAround(symbol)) {
      const start = `import(${literal(specifier)})`
      const assigned = module.exports?.get(ts.InternalSymbolName.ExportEquals)
      if ((assigned ? unalias(this.source.checker, assigned) : module) === symbol) return start
      const exported = this.exportName(module, symbol)
      if (exported) return `${start}.${exported}`
    }
    return this.throughContainer(symbol, (container) => this.importOf(container))
  }

  /** Names a member of a namespace or an enum through the name of that. */
  private throughContainer(
    symbol: Ts.Symbol,
    nameOf: (container: Ts.Symbol) => string | undefined,
  ): string | undefined {
    const { checker } = this.source
    const node = ts.findAncestor(
      symbol.declarations?.[0]?.parent,
      (each) => ts.isModuleDeclaration(each) || ts.isEnumDeclaration(each),
    ) as Ts.ModuleDeclaration | Ts.EnumDeclaration | undefined
    const container = node && checker.getSymbolAtLocation(node.name)
    const exported = container && this.exportName(container, symbol)
    const outer = exported && nameOf(container)
    return outer ? `${outer}.${exported}` : undefined
  }

  /** The same as `exportName`, or a path through an `export * as name`. */
  private exportPath(module: Ts.Symbol, symbol: Ts.Symbol): string | undefined {
    const name = this.exportName(module, symbol)
    if (name) return name
    for (const [inner, innerName] of this.exportNames.get(module)!) {
      const isModule = inner.valueDeclaration && ts.isSourceFile(inner.valueDeclaration)
      const found = isModule && this.exportName(inner, symbol)
      if (found) return `${innerName}.${found}`
    }
    return undefined
  }

  /** The name under which a module or a namespace exports `symbol`. */
  private exportName(container: Ts.Symbol, symbol: Ts.Symbol): string | undefined {
    const { checker } = this.source
    let names = this.exportNames.get(container)
    if (!names) {
      this.exportNames.set(container, (names = new Map()))
      for (const exported of byName(checker.getExportsOfModule(container))) {
        const target = checker.getMergedSymbol(unalias(checker, exported))
        const isBest = !names.has(target) || exported.name === target.name
        if (isBest && isIdentifier(exported.name)) names.set(target, exported.name)
      }
    }
    return names.get(symbol)
  }

  /** The modules that may export `symbol`: its own, or the public entries of its package. */
  private modulesAround({ declarations = [] }: Ts.Symbol): [string, Ts.Symbol][] {
    const { checker, program } = this.source
    const [declaration] = declarations
    if (!declaration) return []
    const ambient = ts.findAncestor(
      declaration,
      (node) => ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name),
    ) as Ts.ModuleDeclaration | undefined
    const ambientModule = ambient && checker.getSymbolAtLocation(ambient.name)
    if (ambientModule && !ts.isExternalModule(ambient.getSourceFile())) {
      return [[ambient.name.text, ambientModule]]
    }
    return this.specifiersOf(declaration.getSourceFile()).flatMap((specifier) => {
      const path = resolveFromOutput(specifier, this.setting)?.resolvedFileName
      const file = path === undefined ? undefined : program.getSourceFile(path)
      const module = file && checker.getSymbolAtLocation(file)
      return module ? [[specifier, module]] : []
    })
  }

  private specifiersOf(file: Ts.SourceFile): string[] {
    const { specifier, program } = this.source
    if (!isInNodeModules(file.fileName)) {
      // A linked package lies outside node_modules, and is still imported by its name.
      const isLinked = program.isSourceFileFromExternalLibrary(file)
      return [isLinked ? packageOf(specifier) : specifierOf(file.fileName, this.setting)]
    }
    const path = file.fileName
      .replace(/^.*\/node_modules\//, '')
      .replace(/^@types\/([^/]+?)__/, '@$1/')
      .replace(/^@types\//, '')
    const name = packageOf(path)
    const folders = path.slice(name.length + 1).split('/')
    // An `exports` map may leave out the first folders, and the extension.
    const entries = folders.flatMap((_, at) => {
      const entry = `${name}/${folders.slice(at).join('/')}`
      return [entry.replace(DECLARATION, '.$1js'), entry.replace(DECLARATION, '')]
    })
    const parents = folders.map((_, at) => [name, ...folders.slice(0, at)].join('/'))
    return [...parents, ...entries]
  }
}
