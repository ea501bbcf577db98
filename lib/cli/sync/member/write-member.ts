import { type Member, MEMBER_KEY } from '../../declarations/member.js'
import { ts, type Ts } from '../../project/compiler.js'
import { type Edit, insertAt, replace } from '../edits.js'
import { entryOf } from '../lists/param-import.js'
import { printKey, quoted } from '../lists/print.js'
import type { Site } from '../site.js'
import { indentOf } from '../style.js'

type Entries = readonly (readonly [name: string, text: string])[]

/** The edits that give a class a member with these entries, or that remove one that has none left. */
export function writeMember(
  site: Site<Ts.ClassDeclaration>,
  member: Member | undefined,
  entries: Entries,
  parent: Ts.Expression | undefined,
): Edit[] {
  const { node, style } = site
  const { text } = node.getSourceFile()
  if (member && !entries.length) {
    const start = text.slice(0, member.node.getStart()).trimEnd().length
    return [{ start, end: member.node.end, text: '' }]
  }

  const outer = indentOf(node)
  const own = node.members.map(indentOf).find((each) => each.length > outer.length)
  const indent = own ?? outer + (outer.startsWith('\t') ? '\t' : '  ')
  const lines = linesOf(site, member, entries, parent, indent.slice(outer.length))
  const declaration = lines.join(style.newline + indent)
  if (member) return [replace(member.node, declaration)]

  // It goes last, after any comments, and the closing brace gets a line of its own.
  const end = text.slice(0, node.end - 1).trimEnd().length
  const before = style.newline.repeat(node.members.length ? 2 : 1) + indent
  const after = text.slice(end, node.end).includes('\n') ? '' : style.newline + outer
  return [insertAt(end, before + declaration + after)]
}

/** The lines are those that Prettier would choose. */
function linesOf(
  { node, program, style }: Site<Ts.ClassDeclaration>,
  member: Member | undefined,
  entries: Entries,
  parent: Ts.Expression | undefined,
  step: string,
): string[] {
  const module = quoted(entryOf(program), style)
  const properties = entries.flatMap(([name, text]) => [
    ...commentsAbove(member?.entries.get(name)),
    `${printKey(name, style)}: ${text}${style.semicolon}`,
  ])
  const inside = [
    `typeof ${node.name!.text},`,
    '{',
    ...properties.map((line) => step + line),
    ...(parent ? ['},', `typeof ${parent.getText()}`] : ['}']),
  ]
  return [
    `declare readonly ${MEMBER_KEY}?: import(${module}).Lists<`,
    ...inside.map((line) => step + line),
    `>${style.semicolon}`,
  ]
}

function commentsAbove(node: Ts.Node | undefined): string[] {
  const text = node?.getFullText() ?? ''
  return (ts.getLeadingCommentRanges(text, 0) ?? []).map(({ pos, end }) => text.slice(pos, end))
}
