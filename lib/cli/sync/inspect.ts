import { calleeOf } from '../declarations/records.js'
import { contains, exportAt, walk } from '../declarations/symbols.js'
import { ts, type Ts } from '../project/compiler.js'
import { remember } from '../project/remember.js'
import type { Finding } from './finding.js'
import { ParamImport } from './lists/param-import.js'
import { inspectClass } from './member/inspect-class.js'
import { canHoldMember } from './member/can-hold.js'
import { objectionTo } from './mend/shared-list.js'
import type { Mode, Pass, Site, Use } from './site.js'
import { styleOf } from './style.js'
import { inspectDecorator, inspectOverride } from './uses/decorator.js'
import { inspectImport } from './uses/import.js'
import { inspectKw } from './uses/kw-call.js'
import { inspectMethods } from './uses/methods-call.js'

/** One look at the files of a program. It writes nothing, and judges each use once. */
export class Inspection implements Pass {
  readonly neededClasses = new Set<Ts.ClassDeclaration>()
  private readonly classes = new Set<Ts.ClassDeclaration>()
  private readonly byFile = new Map<Ts.SourceFile, Finding[]>()
  private readonly byUse = new Map<Use, readonly Finding[]>()
  private readonly writers = new Map<Ts.SourceFile, Pick<Site, 'style' | 'paramImport'>>()

  constructor(
    readonly program: Ts.Program,
    readonly mode: Mode,
    readonly mayWrite: (file: Ts.SourceFile) => boolean,
  ) {}

  inspect(file: Ts.SourceFile): void {
    const checker = this.program.getTypeChecker()
    const findings = remember(this.byFile, file, () => [])
    const uses: Use[] = []
    walk(file, (node) => {
      if (ts.isDecorator(node) || (ts.isCallExpression(node) && node.arguments.length)) {
        uses.push(node)
      }
      if (ts.isClassElement(node) && ts.isClassLike(node.parent) && node.parent.heritageClauses) {
        findings.push(...inspectOverride(checker, node))
      }
      if (ts.isStringLiteral(node)) findings.push(...inspectImport(checker, node))
      if (ts.isClassDeclaration(node) && canHoldMember(this, node)) this.classes.add(node)
    })
    for (const use of uses.sort((a, b) => a.pos - b.pos)) findings.push(...this.findingsAt(use))
  }

  /** The findings of each file, in the order of its text. Classes come last, as any use may need one. */
  finish(): ReadonlyMap<Ts.SourceFile, readonly Finding[]> {
    for (const node of new Set([...this.classes, ...this.neededClasses])) {
      remember(this.byFile, node.getSourceFile(), () => []).push(...inspectClass(this.siteAt(node)))
    }
    for (const findings of this.byFile.values()) findings.sort((a, b) => a.position - b.position)
    return this.byFile
  }

  siteAt<Node extends Ts.Node>(node: Node): Site<Node> {
    const { program } = this
    const file = node.getSourceFile()
    const writer = remember(this.writers, file, () => {
      const style = styleOf(file)
      return { style, paramImport: new ParamImport(program, file, style) }
    })
    return { node, pass: this, program, checker: program.getTypeChecker(), ...writer }
  }

  findingsAt(use: Use): readonly Finding[] {
    return this.judgeAlone(use).map((finding) => {
      if (finding.kind !== 'drift' || contains(use, finding.literal)) return finding
      const reason = objectionTo(finding, this.program, (other) => this.judgeAlone(other))
      return reason ? { ...finding, mend: { reason } } : finding
    })
  }

  private judgeAlone(use: Use): readonly Finding[] {
    return remember(this.byUse, use, () => {
      // A use may be asked about while it is being judged, through a list that it shares.
      this.byUse.set(use, [])
      return this.judge(use)
    })
  }

  private judge(node: Use): Finding[] {
    const checker = this.program.getTypeChecker()
    if (ts.isDecorator(node)) {
      const isOurs = exportAt(checker, calleeOf(node.expression)) === 'signature'
      return isOurs ? inspectDecorator(this.siteAt(node)) : []
    }
    const used = exportAt(checker, node.expression)
    if (used === 'methods') return inspectMethods(this.siteAt(node))
    return used === 'kw' || used === 'generic'
      ? inspectKw(this.siteAt(node), used === 'generic')
      : []
  }
}
