import { declarationOf, entriesFor } from '../../declarations/current-records.js'
import { type DeclaredParameter, hasBody } from '../../declarations/declaration.js'
import { entryNameOf, readMember } from '../../declarations/member.js'
import { baseOf, lineageOf, readRecords } from '../../declarations/records.js'
import { isVisibleAt } from '../../declarations/symbols.js'
import { movedName } from '../../implementation/parameters.js'
import { hasSyntaxError, ts, type Ts } from '../../project/compiler.js'
import { remember } from '../../project/remember.js'
import { quoted } from '../lists/print.js'
import type { Pass, Site } from '../site.js'
import { canHoldMember } from './can-hold.js'
import { planLists } from './planned-lists.js'
import { type Parts, partsFor } from './print-entry.js'

/** What the member should say of one constructor or method, once this pass has written its lists. */
interface Mirrored {
  /** `undefined` where the member's entry, if it has one, has to stay as it is for now. */
  readonly parts: Parts | undefined
  /** This pass gives its decorator a list. */
  readonly isNew?: boolean
  readonly isInherited?: boolean
}

export type Mirror = ReadonlyMap<string, Mirrored>

type Holder = Ts.ClassLikeDeclaration | Ts.MethodDeclaration

const mirrors = new WeakMap<Pass, Map<Ts.Node, Mirror>>()

/** The entries that a class's member should have. A class that sync cannot write keeps what it has. */
export const mirrorOf = (pass: Pass, node: Ts.ClassLikeDeclaration): Mirror =>
  remember(
    remember(mirrors, pass, () => new Map()),
    node,
    () => {
      if (canHoldMember(pass, node)) return reflect(pass.siteAt(node))
      const names = [...(readMember(node)?.entries.keys() ?? [])]
      return new Map(names.map((name) => [name, { parts: undefined }]))
    },
  )

/** The base class that the member names, if that has lists to hand down and a name. */
export function parentOf(pass: Pass, node: Ts.ClassLikeDeclaration): Ts.Expression | undefined {
  const checker = pass.program.getTypeChecker()
  const base = baseOf(node)
  if (!base || !isVisibleAt(checker, base, node)) return undefined
  const ancestors = lineageOf(checker, node).slice(1)
  return ancestors.some((each) => mirrorOf(pass, each).size) ? base : undefined
}

function reflect(site: Site<Ts.ClassDeclaration>): Mirror {
  const { node, checker } = site
  const mirror = new Map<string, Mirrored>()
  const methods = node.members.filter(ts.isMethodDeclaration).filter(isReachable)
  for (const holder of [...(declaresConstructor(checker, node) ? [node] : []), ...methods]) {
    const mirrored = reflectOwn(site, holder) ?? reflectOverride(site, holder)
    if (mirrored) mirror.set(entryNameOf(holder), mirrored)
  }
  return mirror
}

/** `kw` takes only the keys of public methods. */
const isReachable = (method: Ts.MethodDeclaration): boolean =>
  (ts.isIdentifier(method.name) || ts.isStringLiteral(method.name)) &&
  hasBody(method) &&
  !(ts.getCombinedModifierFlags(method) & ts.ModifierFlags.NonPublicAccessibilityModifier)

/** Whether a class has a constructor or a `@signature` of its own. */
export const declaresConstructor = (
  checker: Ts.TypeChecker,
  node: Ts.ClassLikeDeclaration,
): boolean =>
  node.members.some(ts.isConstructorDeclaration) ||
  readRecords(checker, node).signatures.some(({ parent }) => parent === node)

function reflectOwn(site: Site<Ts.ClassDeclaration>, holder: Holder): Mirrored | undefined {
  const { checker, node } = site
  const records = readRecords(checker, holder)
  if (holder !== node && records.source !== holder) return undefined
  const plan = planLists(site.pass, holder, records)
  if (plan === 'drifted') return { parts: undefined }
  if (plan === 'unresolved') {
    return readMember(node)?.entries.has(entryNameOf(holder)) ? { parts: undefined } : undefined
  }
  if (!plan) return undefined
  const { lists, parameters, lastOverload, isNew } = plan
  const entries = entriesFor(parameters, { ...records, lists })
  const parts = partsFor(site, entries, lastOverload, records.options)
  return parts && { parts, isNew }
}

/** An override with no decorator keeps its parent's list, if it has the same parameters. */
function reflectOverride(site: Site<Ts.ClassDeclaration>, holder: Holder): Mirrored | undefined {
  const { checker, node, pass, style } = site
  if (ts.isClassLike(holder) || !parentOf(pass, node)) return undefined
  if (readRecords(checker, holder).source === holder) return undefined
  const name = entryNameOf(holder)
  const overridden = lineageOf(checker, node)
    .slice(1)
    .flatMap(({ members }) => members.filter(ts.isMethodDeclaration))
    .find((method) => entryNameOf(method) === name)
  const owner = overridden?.parent as Ts.ClassLikeDeclaration | undefined
  const inherited = owner && mirrorOf(pass, owner).get(name)
  if (!inherited) return undefined
  const isUnwritten = !inherited.parts && !readMember(owner)?.entries.has(name)
  if (isUnwritten || hasSyntaxError(site.program, owner.getSourceFile()))
    return { parts: undefined }
  const [own, theirs] = [holder, overridden!].map((each) =>
    declarationOf(checker, each)?.overloads.at(-1),
  )
  if (!own || !theirs || !areAlike(own, theirs)) return undefined
  return {
    parts: { list: quoted('inherited', style) },
    isNew: !!inherited.isNew,
    isInherited: true,
  }
}

function areAlike(
  own: readonly DeclaredParameter[],
  theirs: readonly DeclaredParameter[],
): boolean {
  const [names, theirNames] = [own, theirs].map((each) => each.map(({ name }) => name))
  const hasSameMarks = ({ optional, isRest }: DeclaredParameter, at: number): boolean =>
    optional === theirs[at]!.optional && isRest === theirs[at]!.isRest
  return own.length === theirs.length && own.every(hasSameMarks) && !movedName(names!, theirNames!)
}
