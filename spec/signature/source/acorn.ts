/** A parameter from acorn's tree, spelt as `spell` does: `label`, `label?` or `...label`. */
export function spellNode(node) {
  if (node.type === 'RestElement') return `...${spellNode(node.argument)}`
  return node.type === 'AssignmentPattern' ? `${spellNode(node.left)}?` : (node.name ?? '')
}
