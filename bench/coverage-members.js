// Finds what an API has to call. Like the probes, it shares no code with the generator.
import ts from 'typescript'

const { Abstract, NonPublicAccessibilityModifier: Hidden } = ts.ModifierFlags
const has = (node, modifier) => !!node && !!(ts.getCombinedModifierFlags(node) & modifier)
const fileOf = (symbol) => symbol?.declarations?.[0]?.getSourceFile().fileName ?? ''

/** A class that nobody can construct has no call to make. */
function signaturesOf(type) {
  const constructors = type.getConstructSignatures()
  if (!constructors.length) return { signatures: type.getCallSignatures(), prefix: '' }
  const nodes = [type.symbol?.valueDeclaration, constructors[0].declaration]
  const isClosed = nodes.some((node) => has(node, Abstract | Hidden))
  return { signatures: isClosed ? [] : constructors, prefix: 'new ' }
}

/** The methods of a constant such as `Object3D.DEFAULT_UP` are those of its class, which `--methods` gives. */
const isInstance = (type) => (type.target ?? type).isClass()

/** Leaves out what the language and Node's classes pass down, and what exists only in typings. */
function isOwnMember(holder, symbol) {
  const isClass = holder.getConstructSignatures().length > 0
  const isFromNode =
    fileOf(symbol).includes('@types/node') && fileOf(symbol) !== fileOf(holder.symbol)
  return (
    /^(?!__|prototype$|default$)[\w$]+$/.test(symbol.name) &&
    !has(symbol.valueDeclaration, Hidden) &&
    !/\/lib\.es[\w.]*\.d\.ts$/.test(fileOf(symbol)) &&
    !(isClass && isFromNode)
  )
}

/**
 * All under `root` that has two or more parameters, at any depth: functions, constructors, statics, and
 * the members of namespaces and of objects. A member that several paths lead to is counted once.
 */
export function callablesOf(checker, root, isDeep) {
  const found = []
  const paths = new Map([[root, []]])
  for (const [holder, above] of paths) {
    for (const symbol of holder.getProperties().filter((each) => isOwnMember(holder, each))) {
      const type = checker.getTypeOfSymbol(symbol)
      const isNew = !paths.has(type)
      if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) continue
      if (above.length && !isNew) continue
      const path = [...above, symbol.name]
      const holdsMembers = !checker.isArrayLikeType(type) && !isInstance(type)
      if (isNew && isDeep && holdsMembers) paths.set(type, path)
      const { signatures, prefix } = signaturesOf(type)
      const lists = signatures.flatMap((signature) => checker.getExpandedParameters(signature))
      if (lists.some(({ length }) => length > 1))
        found.push({ name: path.join('.'), signatures, prefix })
    }
  }
  return found
}
