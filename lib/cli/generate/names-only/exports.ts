import { Inexpressible } from '../inexpressible.js'
import { docOf, summaryOf, withoutParameterTags } from '../read/jsdoc.js'
import { ownMembersOf } from '../read/members.js'
import type { Selection } from '../read/selection.js'
import {
  holdersOf,
  type Link,
  nameOfPath,
  readValueGraph,
  type Value,
} from '../read/value-graph.js'
import { block, documented, freeName, key, literal, RUNTIME } from '../syntax.js'
import type { Subject } from '../types/overload-types.js'
import { operand, typeOfMember } from '../types/type-text.js'
import type { Draft, Shared, Wrapper } from '../write/draft.js'
import { placeFields, type Replacement, toRoots, typeOfOriginal } from '../write/exports.js'
import { arrayBlock, objectOf, runtimeCall } from '../write/stored.js'
import { tryWrapper, withStatics } from '../write/wrapper.js'
import { writeKeptSignatures } from './kept-signatures.js'

/** Writes the exports with their members, at any depth. What several paths lead to is written once. */
export class NamedExports {
  private readonly exports: readonly Link[]
  private readonly wrappers = new Map<Value, Wrapper>()
  /** The values that are wrapped, or hold one that is. All others stay as they are. */
  private readonly changed: ReadonlySet<Value>
  /** The name inside the file of each value that several paths lead to. */
  private readonly sharedNames = new Map<Value, string>()

  constructor(
    private readonly draft: Draft,
    { exports, paths }: Selection,
    private readonly locals: ReadonlyMap<string, string>,
  ) {
    const graph = readValueGraph(draft.source, toRoots(draft.source, exports), paths)
    this.exports = graph.exports
    this.nameSharedValues([...graph.exports, ...graph.values.flatMap(({ members }) => members)])
    for (const { name, reason } of graph.left) {
      draft.notes.push({ name, kind: 'unwrapped', detail: reason })
    }
    for (const value of graph.values.filter(({ isWhole }) => isWhole)) {
      const wrapper = tryWrapper(draft, nameOfPath(value.path), this.subjectOf(value))
      if (wrapper) this.wrappers.set(value, wrapper)
    }
    for (const { name, value } of graph.exports) {
      const isSecondName = this.wrappers.has(value) && nameOfPath(value.path) !== name
      if (isSecondName) draft.notes.push({ name, kind: 'wrapped' })
    }
    this.changed = holdersOf(graph, (value) => this.wrappers.has(value))
  }

  replacements(): Map<string, Replacement> {
    const { source, style } = this.draft
    const replace = (link: Link): [string, Replacement] => {
      const { name, value } = link
      const [shown, place] = placeFields(
        source,
        name,
        this.wrappers.get(value),
        `() => ${source.root}`,
      )
      const members = this.membersField(value, '')
      const callee = style === 'checked' ? 'checked' : members.length ? 'namedMembers' : 'named'
      const fields = [shown, ...(this.wrappers.get(value)?.fields ?? []), place, ...members]
      const type = nameOfPath(value.path) === name ? this.typeOf(value) : this.referTo(value)
      const constant = { type, value: runtimeCall(callee, style, fields) }
      return [name, { doc: this.docOf(link), constant }]
    }
    return new Map(this.changedAmong(this.exports).map(replace))
  }

  shared(): Shared[] {
    return [...this.sharedNames]
      .filter(([value]) => this.changed.has(value))
      .map(([value, local]) => ({
        name: nameOfPath(value.path),
        local,
        type: value.path.length > 1 ? this.typeOf(value) : undefined,
        members: this.changedAmong(value.members).length ? this.storeMembers(value) : undefined,
      }))
  }

  private nameSharedValues(links: readonly Link[]): void {
    const { declared } = this.draft
    const seen = new Set<Value>()
    for (const { value } of links) {
      if (seen.has(value) && !this.sharedNames.has(value)) {
        const name = freeName(`$${value.path.at(-1)!.name}`, (each) => declared.has(each))
        this.sharedNames.set(value, name)
        declared.add(name)
      }
      seen.add(value)
    }
  }

  private changedAmong(links: readonly Link[]): Link[] {
    return links.filter(({ value }) => this.changed.has(value))
  }

  private subjectOf({ path, type }: Value): Subject {
    const { source, printer } = this.draft
    const [first, ...others] = path
    const typeText = others.reduce(typeOfMember, typeOfOriginal(source, first!.name))
    const { symbol } = path.at(-1)!
    const isBound = others.length > 0
    return { checker: source.checker, printer, symbol, type, typeText, scope: new Map(), isBound }
  }

  /** The comment of a constant or a member. A function's signatures hold the whole of its own. */
  private docOf({ symbol, value }: Link): string {
    const wrapper = this.wrappers.get(value)
    const own = withoutParameterTags(docOf(symbol.valueDeclaration))
    if (!wrapper) return own
    return (wrapper.constructs && summaryOf(own)) || wrapper.doc
  }

  private referTo(value: Value): string {
    const [first, second] = value.path
    if (!second) return `typeof ${this.locals.get(first!.name)}`
    return this.sharedNames.get(value) ?? this.typeOf(value)
  }

  private typeOf(value: Value): string {
    const subject = this.subjectOf(value)
    const wrapper = this.wrappers.get(value)
    const members = this.changedAmong(value.members).map((link) => {
      // The export has this comment already, as for a member of the default export.
      const isRepeat =
        link.value.path.at(-1)!.symbol === link.symbol && link.value.path.length === 1
      const member = `${key(link.name)}${link.isOptional ? '?' : ''}: ${this.referTo(link.value)};`
      return documented(isRepeat ? '' : this.docOf(link), member)
    })
    const hasStatics = wrapper?.constructs || ownMembersOf(this.draft.source, value.type).length
    if (!members.length) return hasStatics ? withStatics(wrapper!.type, subject) : wrapper!.type
    const own = wrapper ? [wrapper.type] : this.keptSignatures(value, subject)
    const holder = `${RUNTIME}.With<${subject.typeText}, ${block('{', members, '}')}>`
    return [holder, ...own].join(' & ')
  }

  /** If they cannot be written, the original's whole type stands in. */
  private keptSignatures({ path }: Value, subject: Subject): string[] {
    const { printer, failures } = this.draft
    const kept = printer.tentatively(() => writeKeptSignatures(subject))
    const isSound = !(kept instanceof Inexpressible) && !failures.has(nameOfPath(path))
    return isSound ? kept : [operand(subject.typeText)]
  }

  /** Even with none to wrap, a class that has statics gets the field, so that they see the original as `this`. */
  private membersField(value: Value, start: '' | '() => '): string[] {
    const shared = this.sharedNames.get(value)
    if (this.changedAmong(value.members).length) {
      return [`members: ${shared ? start + shared : this.storeMembers(value)}`]
    }
    return ownMembersOf(this.draft.source, value.type).length ? ['members: []'] : []
  }

  private storeMembers({ members }: Value): string {
    const stored = this.changedAmong(members).map(({ name, value }) =>
      objectOf([
        `name: ${literal(name)}`,
        ...(this.wrappers.get(value)?.fields ?? []),
        // A shared array may stand further down in the file, or be this very one.
        ...this.membersField(value, '() => '),
      ]),
    )
    return arrayBlock(stored)
  }
}
