import { spell } from '../../declarations/entries.js'
import { entriesIn, type Member, partsOf, readMember } from '../../declarations/member.js'
import { ts, type Ts } from '../../project/compiler.js'
import type { Finding } from '../finding.js'
import type { Site } from '../site.js'
import { type Mirror, mirrorOf, parentOf } from './mirror.js'
import { type Parts, printParts } from './print-entry.js'
import { tokensOf } from './tokens.js'
import { writeMember } from './write-member.js'

type ClassSite = Site<Ts.ClassDeclaration>

/** Judges the type-only member of a class, or the lack of one. */
export function inspectClass(site: ClassSite): Finding[] {
  const { node, pass } = site
  const mirror = mirrorOf(pass, node)
  const member = readMember(node)
  if (!member && !wantsMember(site, mirror)) return []

  const texts = new Map(
    [...(member?.entries ?? [])].map(([name, { type }]) => [name, type?.getText() ?? '']),
  )
  const added: string[] = []
  const stale = [...texts.keys()].filter((name) => !mirror.has(name))
  for (const [name, { parts, isNew }] of mirror) {
    const written = member?.entries.get(name)
    if (!parts || (written && agrees(written, parts))) continue
    const isStale = written && !isNew
    if (isStale) stale.push(name)
    else added.push(name)
    if (!isStale || pass.mode === 'fix') texts.set(name, printParts(site, parts))
  }
  const parent = parentOf(pass, node)
  if (member && !namesClasses(member, node, parent)) {
    if (parent && !member.parent) added.push('its parent')
    else stale.push('the classes that it names')
  }
  if (!member && !texts.size) return []

  // Only `--fix` drops an entry. The others go in the order of the class.
  const kept = pass.mode === 'fix' ? mirror.keys() : new Set([...mirror.keys(), ...texts.keys()])
  const entries = [...kept].flatMap((name) =>
    texts.has(name) ? [[name, texts.get(name)!] as const] : [],
  )
  const common = { position: (member?.node ?? node.name!).getStart(), name: node.name!.text }
  const isRewritten = pass.mode === 'fix' && stale.length > 0
  const edits = isRewritten || added.length ? writeMember(site, member, entries, parent) : []
  const findings: Finding[] = []
  if (added.length && !isRewritten) findings.push({ ...common, kind: 'untyped', edits })
  if (stale.length) findings.push({ ...common, kind: 'stale', stale, edits })
  return findings
}

/** A test double that only overrides needs no member, unless a use or another package may read it. */
function wantsMember({ node, pass }: ClassSite, mirror: Mirror): boolean {
  const isExported = !!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export)
  return (
    pass.neededClasses.has(node) ||
    [...mirror.values()].some(
      ({ isNew, isInherited }) => (isNew || pass.mode === 'fix') && (isExported || !isInherited),
    )
  )
}

/** A parameter may be renamed under its label, so only the marks of the parameters count. */
function agrees(written: Ts.PropertySignature, wanted: Parts): boolean {
  const { list, options, parameters } = partsOf(written)
  const marks = (labels: readonly string[]): string =>
    String(labels.map((label) => /^\.\.\.|\?$/.exec(label)?.[0] ?? 'required'))
  return (
    isSameText(list, wanted.list) &&
    isSameText(options, wanted.options) &&
    marks(entriesIn(parameters).map(spell)) === marks(wanted.parameters ?? [])
  )
}

const namesClasses = (
  member: Member,
  node: Ts.ClassDeclaration,
  parent: Ts.Node | undefined,
): boolean =>
  isSameText(member.self, `typeof ${node.name!.text}`) &&
  isSameText(member.parent, parent && `typeof ${parent.getText()}`)

const isSameText = (node: Ts.Node | undefined, text: string | undefined): boolean =>
  tokensOf(node?.getText() ?? '') === tokensOf(text ?? '')
