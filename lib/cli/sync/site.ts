import type { Ts } from '../project/compiler.js'
import type { Finding } from './finding.js'
import type { ParamImport } from './lists/param-import.js'
import type { Style } from './style.js'

/** `add` writes what is missing, `fix` also rewrites what has drifted, and `check` writes nothing. */
export type Mode = 'check' | 'add' | 'fix'

/** A call or a decorator, which may be a use of keywise. */
export type Use = Ts.CallExpression | Ts.Decorator

/** What the sites of one program share. */
export interface Pass {
  readonly mode: Mode
  readonly program: Ts.Program
  /** The classes whose member a use relies on. */
  readonly neededClasses: Set<Ts.ClassDeclaration>
  mayWrite(file: Ts.SourceFile): boolean
  siteAt<Node extends Ts.Node>(node: Node): Site<Node>
  findingsAt(use: Use): readonly Finding[]
}

/** One use of keywise, and what is needed to judge it. */
export interface Site<Node extends Ts.Node = Ts.CallExpression> {
  readonly node: Node
  readonly pass: Pass
  readonly program: Ts.Program
  readonly checker: Ts.TypeChecker
  readonly style: Style
  readonly paramImport: ParamImport
}
