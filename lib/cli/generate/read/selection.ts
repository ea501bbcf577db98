import { quote } from '../../../errors/safe-text.js'
import { UsageError } from '../../usage-error.js'
import type { Request } from '../request.js'
import { ownMembersOf } from './members.js'
import { findMethodOwners, type MethodOwner } from './method-owners.js'
import { didYouMean } from './resolve-module.js'
import type { Export, Source } from './source.js'

/** The members that `--only` names, with theirs. `undefined` stands for all of a member. */
export type Paths = Map<string, Paths | undefined>

/** What the generated file is to hold. */
export interface Selection {
  readonly exports: readonly Export[]
  readonly paths: Paths
  readonly owners: readonly MethodOwner[]
  /** No `--only` has cut the exports down. */
  readonly isWhole: boolean
}

export function select(source: Source, request: Request): Selection {
  const { exports, specifier, kind } = source
  const { only, methods, namesOnly } = request
  if (!exports.size) throw new UsageError(`${quote(specifier)} exports nothing.`)
  const paths: Paths = new Map()
  for (const text of only ?? []) addPath(paths, readPath(source, text, namesOnly))
  // Somebody who asks for the methods of one global type does not want a thousand other globals.
  const isWhole = !only && !(kind === 'global' && methods.length)
  const chosen = [...exports.values()].filter(({ name }) => isWhole || paths.has(name))
  const owners = findMethodOwners(source, request)
  const clash = owners.find(({ name }) => chosen.some((each) => each.name === name))
  if (clash) {
    throw new UsageError(
      `${quote(specifier)} exports ${quote(clash.name)} itself. Leave that out with --only.`,
    )
  }
  return { exports: chosen, paths, owners, isWhole }
}

/** Splits a path such as `mat4.perspective`, and checks that the module has it. */
function readPath(source: Source, text: string, namesOnly: boolean): string[] {
  const { exports, specifier, checker } = source
  const [first = '', ...others] = exports.has(text) ? [text] : text.split('.')
  const root = exports.get(first)
  if (!root) {
    const suggestion = didYouMean(first, exports.keys())
    throw new UsageError(`${quote(specifier)} has no export ${quote(first)}.${suggestion}`)
  }
  if (others.length && !namesOnly) {
    throw new UsageError(
      `${quote(text)} is a member of an export. Add --names-only, which wraps members.`,
    )
  }
  let type = root.value && checker.getTypeOfSymbol(root.value)
  for (const [at, name] of others.entries()) {
    const members = type ? ownMembersOf(source, type) : []
    type = members.find((member) => member.name === name)?.type
    if (type) continue
    const holder = [first, ...others.slice(0, at)].join('.')
    const suggestion = didYouMean(
      name,
      members.map((member) => member.name),
    )
    throw new UsageError(`${quote(holder)} has no member ${quote(name)}.${suggestion}`)
  }
  return [first, ...others]
}

function addPath(paths: Paths, [name, ...others]: readonly string[]): void {
  if (!others.length) return void paths.set(name!, undefined)
  if (!paths.has(name!)) paths.set(name!, new Map())
  const inner = paths.get(name!)
  if (inner) addPath(inner, others)
}
