import { ts, type Ts } from '../../project/compiler.js'
import { Constants } from './constants.js'
import { docOf } from './jsdoc.js'
import { hasParameters, isInheritedFromNode, type Member, ownMembersOf } from './members.js'
import { allSignaturesOf } from './overloads.js'
import type { Paths } from './selection.js'
import type { Source } from './source.js'
import { isModuleVariable, isReassignable, REASSIGNABLE } from './wrappable.js'

/** A function, a class or an object of the module. Several paths may lead to it, and back to it. */
export interface Value {
  /** The shortest of those paths, which starts with an export. */
  readonly path: readonly Member[]
  readonly type: Ts.Type
  /** `--only` has not named just some of its members. */
  readonly isWhole: boolean
  readonly members: Link[]
}

export interface Link extends Member {
  readonly value: Value
}

export interface ValueGraph {
  readonly exports: readonly Link[]
  /** Every value, once. */
  readonly values: readonly Value[]
  /** What is callable or holds functions, and stays as it is. */
  readonly left: readonly { readonly name: string; readonly reason: string }[]
}

/** A generic type can nest without end, as a `Box<T>` with a member of `Box<Box<T>>` does. */
const MAX_NESTING = 3

export const nameOfPath = (path: readonly Member[]): string =>
  path.map(({ name }) => name).join('.')

/** Follows the exports to their members, at any depth, or as far as `paths` names them. */
export function readValueGraph(source: Source, roots: readonly Member[], paths: Paths): ValueGraph {
  const constants = new Constants(source)
  const known = new Map<Ts.Type, Map<unknown, Value>>()
  const pending = new Map<Value, Paths | undefined>()
  const left = new Map<Ts.Symbol, ValueGraph['left'][number]>()

  function link(member: Member, above: readonly Member[], only: Paths | undefined): Link[] {
    const { type, symbol, name } = member
    const path = [...above, member]
    const isDefault = !above.length && name === 'default'
    const members = (): Member[] => ownMembersOf(source, type)
    if (!allSignaturesOf(type).length && !members().length) return []
    const nesting = above.filter((each) => containerOf(each) === containerOf(member)).length
    if (nesting >= MAX_NESTING) return []

    // A wrapper can follow a `let` if that holds a plain function: no members, and no `this`.
    const isFollowed = isModuleVariable(symbol) && !members().length && !takesThis(type)
    const reason =
      isReassignable(symbol) && !isFollowed
        ? REASSIGNABLE
        : !only && !isDefault && constants.reasonFor(type)
    if (reason) {
      const isMissed = hasParameters(type) || members().some((each) => hasParameters(each.type))
      if (isMissed && !left.has(symbol)) left.set(symbol, { name: nameOfPath(path), reason })
      return []
    }
    const variants = known.get(type) ?? new Map<unknown, Value>()
    const variant = only ?? variantOf(member, above.length > 0)
    if (!variants.has(variant)) {
      const value = { path, type, isWhole: !only, members: [] }
      known.set(type, variants.set(variant, value))
      pending.set(value, only)
    }
    return [{ ...member, value: variants.get(variant)! }]
  }

  // A value is rather known by its name than as the default export.
  const ordered = roots.toSorted(
    (a, b) => Number(a.name === 'default') - Number(b.name === 'default'),
  )
  const exports = ordered.flatMap((root) => link(root, [], paths.get(root.name)))
  for (const [value, only] of pending) {
    for (const member of ownMembersOf(source, value.type)) {
      if (only ? !only.has(member.name) : isInheritedFromNode(value.type, member)) continue
      value.members.push(...link(member, value.path, only?.get(member.name)))
    }
  }
  return { exports, values: [...pending.keys()], left: [...left.values()] }
}

const containerOf = ({ symbol }: Member): Ts.Node | undefined => symbol.declarations?.[0]?.parent

const takesThis = (type: Ts.Type): boolean =>
  allSignaturesOf(type).some(({ thisParameter }) => thisParameter)

/** What sets a function apart from others of its type: its code, its comment, or who gives its `this`. */
function variantOf({ type, symbol }: Member, isMember: boolean): unknown {
  const { Function, Method, Class } = ts.SymbolFlags
  const signatures = allSignaturesOf(type)
  const node = symbol.valueDeclaration
  if (!signatures.length) return undefined
  if (isMember && takesThis(type)) return symbol
  if ((type.getSymbol()?.flags ?? 0) & (Function | Method | Class)) return undefined
  if (node && ts.hasOnlyExpressionInitializer(node) && node.initializer) return symbol
  return signatures.some(({ declaration }) => docOf(declaration)) ? undefined : docOf(node)
}

/** The values from which a path leads to one that `isWanted`, those included. */
export function holdersOf({ values }: ValueGraph, isWanted: (value: Value) => boolean): Set<Value> {
  const found = new Set(values.filter(isWanted))
  for (let size = 0; size < found.size;) {
    size = found.size
    for (const value of values.toReversed()) {
      if (value.members.some((member) => found.has(member.value))) found.add(value)
    }
  }
  return found
}
