import {
  exportOf,
  pathInKeywise,
  symbolAt,
  unwrap,
  valueNamed,
  walk,
} from '../../declarations/symbols.js'
import { ts, type Ts } from '../../project/compiler.js'
import { isPropertyName } from '../../implementation/parameters.js'
import { type Edit, insertAt } from '../edits.js'
import type { Style } from '../style.js'
import { quoted } from './print.js'

/** How a list writes `param`, and the edit that brings it into scope. */
export interface ParamName {
  readonly text: string
  readonly edit?: Edit
}

/** Finds `param` for the lists of one file, or imports it as the file imports `kw`. */
export class ParamImport {
  private readonly checker: Ts.TypeChecker
  private readonly added = new Map<Ts.Node, ParamName>()
  private freeName: string | undefined

  constructor(
    private readonly program: Ts.Program,
    private readonly file: Ts.SourceFile,
    private readonly style: Style,
  ) {
    this.checker = program.getTypeChecker()
  }

  /** `callee` is the `kw` or `signature` that gets the list. `undefined` if no import can work. */
  beside(callee: Ts.Expression): ParamName | undefined {
    const text = this.nameInScope(callee) ?? this.memberOfNamespace(callee)
    if (text) return { text }
    const earlier = ts.findAncestor(callee, (scope) => this.added.has(scope))
    if (earlier) return this.added.get(earlier)

    const binding = this.checker.getSymbolAtLocation(rootOf(callee))?.declarations?.[0]
    const isShared = binding && this.comesWithParam(binding)
    const name = isShared ? this.addToBraces(binding) : this.addStatement(callee)
    const scope = isShared && ts.findAncestor(binding.parent.parent, isScope)
    if (name) this.added.set(scope || this.file, name)
    return name
  }

  private isParam(symbol: Ts.Symbol | undefined): boolean {
    return !!symbol && exportOf(this.checker.getTypeOfSymbol(symbol)) === 'param'
  }

  private nameInScope(site: Ts.Node): string | undefined {
    const names = ['param']
    walk(this.file, (node) => {
      if (ts.isImportSpecifier(node) || ts.isBindingElement(node)) names.push(node.name.getText())
      return ts.isExpression(node) || ts.isFunctionLike(node) ? 'skip' : undefined
    })
    return names.find((name) => {
      const symbol = valueNamed(this.checker, name, site)
      return symbol && symbol.name === 'param' && this.isParam(symbol)
    })
  }

  private memberOfNamespace(callee: Ts.Expression): string | undefined {
    for (let node = callee; ts.isPropertyAccessExpression(node); node = node.expression) {
      const member = this.checker.getTypeAtLocation(node.expression).getProperty('param')
      if (this.isParam(member)) return `${node.expression.getText()}.param`
    }
    return undefined
  }

  /** Whether a name is taken, between braces, from something that has `param` too. */
  private comesWithParam(binding: Ts.Node): binding is Ts.ImportSpecifier | Ts.BindingElement {
    const { checker } = this
    if (binding.getSourceFile() !== this.file) return false
    if (ts.isImportSpecifier(binding)) {
      const module = checker.getSymbolAtLocation(binding.parent.parent.parent.moduleSpecifier)
      return !!module && this.isParam(checker.tryGetMemberInModuleExports('param', module))
    }
    if (!ts.isBindingElement(binding) || !ts.isObjectBindingPattern(binding.parent)) return false
    const { initializer } = binding.parent.parent
    const takesAllOthers = binding.parent.elements.some(({ dotDotDotToken }) => dotDotDotToken)
    return (
      !!initializer &&
      !takesAllOthers &&
      this.isParam(checker.getTypeAtLocation(initializer).getProperty('param'))
    )
  }

  private addToBraces(binding: Ts.ImportSpecifier | Ts.BindingElement): ParamName {
    const text = this.nameToAdd()
    const element = bindingOf(text, ts.isImportSpecifier(binding))
    const siblings: readonly Ts.Node[] = binding.parent.elements
    const gap =
      /\r?\n[ \t]*$/.exec(this.file.text.slice(binding.pos, binding.getStart()))?.[0] ?? ' '
    // Sorted names stay sorted.
    const next = siblings.find(
      (each) => each.getText() > 'param' && !/^type\s/.test(each.getText()),
    )
    const edit = next
      ? insertAt(next.getStart(), `${element},${gap}`)
      : insertAt(siblings.at(-1)!.end, `,${gap}${element}`)
    return { text, edit }
  }

  /** For a `kw` that comes from a module which does not pass `param` on. */
  private addStatement(callee: Ts.Expression): ParamName | undefined {
    const { file, style } = this
    const entry = this.entryFor(callee)
    const last = file.statements.findLast((each) => isImport(each) && each.end < callee.getStart())
    if (!last || !resolves(entry, file.fileName, this.program)) return undefined

    const name = this.nameToAdd()
    const from = quoted(entry, style)
    const [statement, text] = ts.isImportDeclaration(last)
      ? [`import { ${bindingOf(name, true)} } from ${from}`, name]
      : ts.isImportEqualsDeclaration(last)
        ? [`import ${this.unused('keywise')} = require(${from})`, `${this.unused('keywise')}.param`]
        : [`const { ${bindingOf(name, false)} } = require(${from})`, name]
    const indent = /[ \t]*$/.exec(file.text.slice(last.pos, last.getStart()))![0]
    const semicolon = file.text[last.end - 1] === ';' ? ';' : ''
    const end = ts.getTrailingCommentRanges(file.text, last.end)?.at(-1)?.end ?? last.end
    return { text, edit: insertAt(end, style.newline + indent + statement + semicolon) }
  }

  /** Code that keeps to `keywise/jitless` must not get the other entry. */
  private entryFor(callee: Ts.Expression): string {
    const home = symbolAt(this.checker, rootOf(callee))?.valueDeclaration?.getSourceFile()
    return home && pathInKeywise(home) === 'jitless.d.ts'
      ? 'keywise/jitless'
      : entryOf(this.program)
  }

  private nameToAdd(): string {
    return (this.freeName ??= this.unused('param', 'kwParam'))
  }

  /** A name that nothing in the file declares or uses, so that it neither hides nor is hidden. */
  private unused(first: string, second: string = first): string {
    const taken = new Set<string>()
    walk(this.file, (node) => {
      if (ts.isIdentifier(node) && !isPropertyName(node)) taken.add(node.text)
    })
    let name = taken.has(first) ? second : first
    for (let count = 2; taken.has(name); count++) name = `${second}${count}`
    return name
  }
}

/** The main entry, unless the program does without it. */
export const entryOf = (program: Ts.Program): string =>
  program.getSourceFiles().some((each) => pathInKeywise(each) === 'index.d.ts')
    ? 'keywise'
    : 'keywise/jitless'

export const resolves = (specifier: string, from: string, program: Ts.Program): boolean =>
  !!ts.resolveModuleName(specifier, from, program.getCompilerOptions(), ts.sys).resolvedModule

const bindingOf = (name: string, isImport: boolean): string =>
  name === 'param' ? name : `param${isImport ? ' as' : ':'} ${name}`

const rootOf = (node: Ts.Expression): Ts.Expression =>
  ts.isPropertyAccessExpression(node) ? rootOf(node.expression) : unwrap(node)

const isScope = (node: Ts.Node): boolean =>
  ts.isBlock(node) || ts.isModuleBlock(node) || ts.isFunctionLike(node) || ts.isSourceFile(node)

const isImport = (node: Ts.Statement): boolean =>
  ts.isImportDeclaration(node) ||
  ts.isImportEqualsDeclaration(node) ||
  (ts.isVariableStatement(node) &&
    node.declarationList.declarations.some(({ initializer }) => {
      const root = initializer && rootOf(initializer)
      return root && ts.isCallExpression(root) && root.expression.getText() === 'require'
    }))
