import { entryNameOf, readMember } from '../../declarations/member.js'
import { lineageOf } from '../../declarations/records.js'
import { ts, type Ts } from '../../project/compiler.js'
import type { Finding } from '../finding.js'
import type { Site } from '../site.js'
import { canHoldMember } from './can-hold.js'
import { declaresConstructor, mirrorOf, parentOf } from './mirror.js'

/** The classes whose members type a use, the nearest first. */
export type Typing = readonly Ts.ClassLikeDeclaration[]

/** How members type `kw(Class)`, if they can. */
export function typingOfClass(site: Site, type: Ts.Type): Typing | undefined {
  const { checker } = site
  const symbol = type.getSymbol()
  const node = symbol?.valueDeclaration
  if (!node || !ts.isClassLike(node) || checker.getTypeOfSymbol(symbol) !== type) return undefined
  const lineage = lineageOf(checker, node)
  const home = lineage.find(
    (each) => mirrorOf(site.pass, each).has('constructor') || declaresConstructor(checker, each),
  )
  return typingIn(site, lineage, home, 'constructor')
}

/** How members type a method of an object or of a class, if they can. */
export function typingOfMethod(site: Site, owner: Ts.Type, method: Ts.Symbol): Typing | undefined {
  const declaration = method.valueDeclaration
  if (!declaration || !ts.isMethodDeclaration(declaration) || owner.isUnion()) return undefined
  // A type such as `Readonly<Orders>` is no class, but it has the member of one.
  const member = owner.getProperties().find(({ name }) => name.startsWith('__@keywise@'))
  const candidates = [
    ...(owner.isIntersection() ? owner.types : [owner]).map(
      (part) => part.getSymbol()?.valueDeclaration,
    ),
    member?.declarations?.[0]?.parent,
  ]
  const lineage = candidates
    .flatMap((node) => (node && ts.isClassLike(node) ? [lineageOf(site.checker, node)] : []))
    .find((classes) => classes.some((each) => each === declaration.parent))
  return lineage && typingIn(site, lineage, declaration.parent, entryNameOf(declaration))
}

/** The compiler gets from a class to `home`, which has the entry, through the parent in each member. */
function typingIn(
  { pass }: Site,
  lineage: readonly Ts.ClassLikeDeclaration[],
  home: Ts.Node | undefined,
  name: string,
): Typing | undefined {
  const classes = lineage.filter((each) => mirrorOf(pass, each).size)
  const at = classes.findIndex((each) => each === home)
  if (at < 0 || !mirrorOf(pass, classes[at]!).has(name)) return undefined
  const namesParent = (node: Ts.ClassLikeDeclaration): unknown =>
    canHoldMember(pass, node) ? parentOf(pass, node) : readMember(node)?.parent
  return classes.slice(0, at).every(namesParent) ? classes : undefined
}

/**
 * Asks for the members that a use relies on. `withoutMember` is what sync would say of it otherwise.
 * Where that is no new list, `--check` passed before classes had members, and so it still does.
 */
export function relyOn(
  { pass }: Site,
  typings: readonly Typing[],
  withoutMember: () => readonly Finding[],
): void {
  const lacking = typings
    .flat()
    .filter((node) => canHoldMember(pass, node))
    .filter((node) => !readMember(node) && !pass.neededClasses.has(node))
  if (!lacking.length) return
  if (pass.mode === 'check' && !withoutMember().some(({ kind }) => kind === 'missing')) return
  for (const node of lacking) pass.neededClasses.add(node)
}
