import { ts, type Ts } from '../project/compiler.js'
import { keyOf } from './declaration.js'
import { type Entry, parseLabel } from './entries.js'

export const MEMBER_KEY = '[Symbol.keywise]'

/** The type-only member of a class, as it is written: `Lists<typeof Class, { … }, typeof Parent>`. */
export interface Member {
  readonly node: Ts.PropertyDeclaration
  readonly self: Ts.TypeNode | undefined
  readonly parent: Ts.TypeNode | undefined
  readonly entries: ReadonlyMap<string, Ts.PropertySignature>
}

/** What a function looked like when sync last wrote its class's member. */
export interface History {
  /** Their names and marks. */
  readonly parameters: readonly Entry[]
  /** The number of entries that its list had. */
  readonly listed: number
}

export const isStatic = (node: Ts.Declaration): boolean =>
  !!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static)

/** The key under which the member holds the list of a class's constructor, or of a method. */
export const entryNameOf = (node: Ts.ClassLikeDeclaration | Ts.ClassElement): string =>
  ts.isClassLike(node) ? 'constructor' : `${isStatic(node) ? 'static ' : ''}${keyOf(node)}`

export function readMember({ members }: Ts.ClassLikeDeclaration): Member | undefined {
  const node = members.filter(ts.isPropertyDeclaration).find((each) => keyOf(each) === MEMBER_KEY)
  if (!node) return undefined
  const { type } = node
  const isReference = type && (ts.isImportTypeNode(type) || ts.isTypeReferenceNode(type))
  const [self, own, parent] = (isReference && type.typeArguments) || []
  return { node, self, parent, entries: propertiesOf(own) }
}

function propertiesOf(type: Ts.TypeNode | undefined): Map<string, Ts.PropertySignature> {
  const members = type && ts.isTypeLiteralNode(type) ? [...type.members] : []
  return new Map(members.filter(ts.isPropertySignature).map((each) => [keyOf(each)!, each]))
}

/** The parts of one entry of the member, which is a list alone or an object that holds one. */
export function partsOf({
  type,
}: Ts.PropertySignature): Record<'list' | 'options' | 'parameters', Ts.TypeNode | undefined> {
  const parts = propertiesOf(type)
  const list = parts.get('list')?.type ?? type
  return {
    list,
    options: parts.get('options')?.type,
    parameters: parts.get('parameters')?.type ?? list,
  }
}

/** The labels and marks in a list of the member. */
export function entriesIn(list: Ts.TypeNode | undefined): Entry[] {
  const items = list && ts.isTupleTypeNode(list) ? list.elements : []
  return items.flatMap((item) => {
    const label = ts.isTupleTypeNode(item) ? item.elements[0] : item
    const text = (label && ts.isLiteralTypeNode(label) && keyOf({ name: label.literal })) || ''
    return text === '*' || text === '/' ? [] : parseLabel(text)
  })
}

/** `holder` is a decorated class or method. */
export function historyOf(holder: Ts.Node | undefined): History | undefined {
  if (!holder || !(ts.isClassLike(holder) || ts.isMethodDeclaration(holder))) return undefined
  const owner = ts.isClassLike(holder) ? holder : holder.parent
  const entry = ts.isClassLike(owner) && readMember(owner)?.entries.get(entryNameOf(holder))
  const { list, parameters } = entry ? partsOf(entry) : {}
  if (!list || !ts.isTupleTypeNode(list)) return undefined
  return { parameters: entriesIn(parameters), listed: entriesIn(list).length }
}
