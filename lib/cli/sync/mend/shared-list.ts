import { contains, symbolAt, valueOf, walk } from '../../declarations/symbols.js'
import { ts, type Ts } from '../../project/compiler.js'
import { placeOf } from '../../project/config.js'
import type { Drift, Finding } from '../finding.js'
import type { Use } from '../site.js'

/**
 * A list in a constant is mended only if everything that reads it wants the same mend, since it may
 * still be right for another function. `findingsAt` judges one use by itself.
 */
export function objectionTo(
  drift: Drift,
  program: Ts.Program,
  findingsAt: (use: Use) => readonly Finding[],
): string | undefined {
  const { literal, mend } = drift
  const constant = ts.findAncestor(literal, ts.isVariableDeclaration)
  if (!constant || 'reason' in mend) return undefined
  const agrees = (reader: Ts.Node, other: Finding): boolean =>
    other.kind === 'drift' &&
    other.literal === literal &&
    other.mentions.some((mention) => contains(mention, reader)) &&
    'list' in other.mend &&
    other.mend.list === mend.list
  const dissenter = readersOf(program, constant, literal).find((reader) => {
    const call = ts.findAncestor(reader, ts.isCallExpression)
    const use = call && (ts.isDecorator(call.parent) ? call.parent : call)
    return !use || !findingsAt(use).some((other) => agrees(reader, other))
  })
  return dissenter && `it is shared with ${placeOf(dissenter)}, which may need it as it is`
}

/** The expressions that name a constant, or a path in it, whose value holds the literal. */
function readersOf(
  program: Ts.Program,
  constant: Ts.VariableDeclaration,
  literal: Ts.Node,
): Ts.Expression[] {
  const checker = program.getTypeChecker()
  const readers: Ts.Expression[] = []
  // An import or an export may give the constant other names.
  const names = new Set([constant.name.getText()])
  const isConstant = (node: Ts.Identifier): boolean =>
    symbolAt(checker, node)?.valueDeclaration === constant ||
    (ts.isShorthandPropertyAssignment(node.parent) && contains(constant, valueOf(checker, node)))
  for (const name of names) {
    const visit = (node: Ts.Node): 'skip' | undefined => {
      if (ts.isTypeNode(node)) return 'skip'
      if (!ts.isIdentifier(node) || node.text !== name || node === constant.name) return
      if (!isConstant(node)) return
      if (ts.isImportOrExportSpecifier(node.parent)) names.add(node.parent.name.text)
      else readers.push(wholePath(node))
    }
    for (const file of program.getSourceFiles()) {
      if (!file.isDeclarationFile && file.text.includes(name)) walk(file, visit)
    }
  }
  const isOtherPart = (value: Ts.Node): boolean =>
    contains(constant, value) && !contains(value, literal)
  return readers.filter((reader) => !isOtherPart(valueOf(checker, reader)))
}

const wholePath = (node: Ts.Expression): Ts.Expression =>
  ts.isPropertyAccessExpression(node.parent) ? wholePath(node.parent) : node
