import { hasBody } from '../../declarations/declaration.js'
import { isStatic } from '../../declarations/member.js'
import { lineageOf } from '../../declarations/records.js'
import { ts, type Ts } from '../../project/compiler.js'
import { catalogueOf } from '../../implementation/catalogue.js'
import {
  type Code,
  codeOf,
  type Labels,
  movedName,
  namesOf,
} from '../../implementation/parameters.js'
import { type Origin, Trail } from '../../implementation/origins.js'

/** The project's functions that could arrive where a trail is lost, and that use other labels. */
export function rivalsOf(
  program: Ts.Program,
  origin: Origin,
  labels: Labels,
  site: Ts.Node,
): Code[] {
  const { member, owner } = origin
  const overrides = member && owner ? overridesOf(program, owner, member.name, labels, site) : []
  const isMethod = member && member.flags & ts.SymbolFlags.Method
  return isMethod ? overrides : [...overrides, ...reorderingsOf(program, origin.type, labels, site)]
}

/** The members by that key, in each class and object literal that can stand in for the owner. */
function overridesOf(
  program: Ts.Program,
  owner: Ts.Type,
  key: string,
  labels: Labels,
  site: Ts.Node,
): Code[] {
  const checker = program.getTypeChecker()
  const differs = (code: Code): boolean =>
    hasBody(code.node) && code.labels.some((label, at) => label !== labels[at])
  return (catalogueOf(program).members.get(key) ?? []).flatMap((node) => {
    const type = typeThatHolds(checker, node)
    if (!type || !standsInFor(checker, type, owner)) return []
    return new Trail(program)
      .ofMember([{ type, isOpen: false }], key)
      .flatMap((origin) => codeOf(checker, origin.type, origin.member, site))
      .filter(differs)
  })
}

function typeThatHolds(checker: Ts.TypeChecker, member: Ts.Declaration): Ts.Type | undefined {
  const symbol = checker.getTypeAtLocation(member.parent).getSymbol()
  if (!ts.isClassLike(member.parent)) return checker.getTypeAtLocation(member.parent)
  return (
    symbol &&
    (isStatic(member) ? checker.getTypeOfSymbol(symbol) : checker.getDeclaredTypeOfSymbol(symbol))
  )
}

/** Among classes only descent counts, or two strangers with one method each would be rivals. */
function standsInFor(checker: Ts.TypeChecker, type: Ts.Type, owner: Ts.Type): boolean {
  const base = owner.getSymbol()?.valueDeclaration
  const node = type.getSymbol()?.valueDeclaration
  if (node && ts.isClassLike(node)) {
    const isRelated = (each: Ts.ClassLikeDeclaration): boolean =>
      each === base || namesAsParent(checker, each, owner)
    if (lineageOf(checker, node).some(isRelated)) return true
    if (base && ts.isClassLike(base)) return false
  }
  return checker.isTypeAssignableTo(type, owner)
}

const namesAsParent = (
  checker: Ts.TypeChecker,
  { heritageClauses }: Ts.ClassLikeDeclaration,
  owner: Ts.Type,
): boolean =>
  !!heritageClauses?.some(({ types }) =>
    types.some((each) => checker.getTypeAtLocation(each).getSymbol() === owner.getSymbol()),
  )

/** The functions of that type that have two or more of the labels, in another order. */
function reorderingsOf(program: Ts.Program, type: Ts.Type, labels: Labels, site: Ts.Node): Code[] {
  const checker = program.getTypeChecker()
  const { functions } = catalogueOf(program)
  const nodes = new Set(labels.flatMap((label) => (label && functions.get(label)) || []))
  return [...nodes].flatMap((node) => {
    const names = namesOf(node)
    const shared = names.filter((name) => name && labels.includes(name))
    if (shared.length < 2 || !movedName(names, labels)) return []
    const symbol =
      ts.isConstructorDeclaration(node) && checker.getTypeAtLocation(node.parent).getSymbol()
    const own = symbol ? checker.getTypeOfSymbol(symbol) : checker.getTypeAtLocation(node)
    return checker.isTypeAssignableTo(own, type) ? codeOf(checker, own, undefined, site) : []
  })
}
