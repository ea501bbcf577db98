import { ts, type Ts } from '../project/compiler.js'
import { findDrift } from './drift.js'
import { readList } from '../declarations/entries.js'
import type { Edit, Finding } from './finding.js'
import { printForCall, printLabels, type Style } from './print.js'
import type { Subject } from '../declarations/subject.js'
import { valueOf } from '../declarations/symbols.js'

/** One use of keywise, and what is needed to judge it. */
export interface Site<Node extends Ts.Node = Ts.CallExpression> {
  readonly node: Node
  readonly program: Ts.Program
  readonly checker: Ts.TypeChecker
  readonly style: Style
}

/** An expression as a message shows it: a path of names as it is, anything else by its kind. */
export const nameOf = (node: Ts.Node, otherwise: string): string =>
  /^[\p{ID_Continue}$.#]+$/u.test(node.getText()) ? node.getText() : otherwise

export const insertAt = (position: number, text: string): Edit => ({
  start: position,
  end: position,
  text,
})

/** Puts a list after the argument `previous`, or in the place of an `undefined` that stands for it. */
export const listAfter = (
  previous: Ts.Node,
  placeholder: Ts.Node | undefined,
  list: string,
): Edit =>
  placeholder
    ? { start: placeholder.getStart(), end: placeholder.end, text: list }
    : insertAt(previous.end, `, ${list}`)

export const candidatesOf = ({ candidates }: Subject, style: Style): string[] => [
  ...new Set(candidates.map((entries) => printLabels(entries, style))),
]

export function checkList(
  { checker, style }: Site<Ts.Node>,
  subject: Subject,
  list: Ts.Expression,
): Finding[] {
  const entries = readList(checker, list)
  const { faults, overload } = entries ? findDrift(entries, subject) : { faults: [], overload: 0 }
  if (!faults.length) return []
  const fix = printLabels(subject.candidates[overload]!, style)
  return [{ kind: 'drift', position: list.getStart(), name: subject.name, faults, list: fix }]
}

/** The list to give `kw` for a subject, or why sync cannot be sure of one. */
export function listFor(
  site: Site,
  subject: Subject,
  options: Ts.Expression | undefined,
): { list: string } | { reason: string } {
  const { node, program, checker, style } = site
  if (subject.doubt) return { reason: subject.doubt }
  if (node.typeArguments) return { reason: 'the call has type arguments' }
  const file = subject.node?.getSourceFile()
  if (file && !file.isDeclarationFile && program.getSyntacticDiagnostics(file).length) {
    return { reason: 'the file that declares it has syntax errors' }
  }
  const entries = subject.candidates[0]!
  // Native functions never had other names. Typings may, and a call that uses those must be refused.
  const mayBeRenamed = file?.isDeclarationFile && !program.isSourceFileDefaultLibrary(file)
  if (
    mayBeRenamed &&
    ignoresUnknown(checker, options) &&
    entries.some(({ optional }) => optional)
  ) {
    return {
      reason: `its code may use other names than its typings, and unknown: 'ignore' would hide that`,
    }
  }
  const list = printForCall(checker, entries, subject.overloads[0]!, node, style)
  return list
    ? { list }
    : { reason: 'a decorator makes a parameter optional that its type requires' }
}

function ignoresUnknown(checker: Ts.TypeChecker, options: Ts.Expression | undefined): boolean {
  const value = options && valueOf(checker, options)
  return (
    !!value &&
    ts.isObjectLiteralExpression(value) &&
    /unknown['"]?\s*:\s*['"`]ignore/.test(value.getText())
  )
}
