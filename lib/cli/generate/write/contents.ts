import { quote } from '../../../errors/safe-text.js'
import { UsageError } from '../../usage-error.js'
import { didYouMean } from '../read/resolve-module.js'
import type { Setting } from '../read/setting.js'
import type { Export, Source } from '../read/source.js'
import type { Request } from '../request.js'
import { canDeclare, freeName } from '../syntax.js'
import { type Copy, TypePrinter } from '../types/printer.js'
import { References } from '../types/references.js'
import type { Declaration, Failures, Note } from './draft.js'
import { declareUnchanged, declareWrapped } from './exports.js'
import { declareMethods, findMethodOwner, type MethodOwner } from './methods.js'

/** What the generated file is to hold. */
export interface Selection {
  readonly exports: readonly Export[]
  readonly owners: readonly MethodOwner[]
  /** No `--only` has cut the exports down. */
  readonly isWhole: boolean
}

/** All that the generated file holds, whatever its language. */
export interface Contents {
  readonly declarations: readonly Declaration[]
  readonly copies: readonly Copy[]
  /** What `export … from` passes on, and whether `export *` passes on the rest. */
  readonly passed: readonly Export[]
  readonly passesAll: boolean
  readonly notes: readonly Note[]
}

export function select(source: Source, { only, methods }: Request): Selection {
  const { exports, specifier, kind } = source
  if (!exports.size) throw new UsageError(`${quote(specifier)} exports nothing.`)
  const unknown = only?.find((name) => !exports.has(name))
  if (unknown !== undefined) {
    const suggestion = didYouMean(unknown, exports.keys())
    throw new UsageError(`${quote(specifier)} has no export ${quote(unknown)}.${suggestion}`)
  }
  // Somebody who asks for the methods of one global type does not want a thousand other globals.
  const names = only ?? (kind === 'global' && methods.length ? [] : undefined)
  const chosen = [...exports.values()].filter(({ name }) => names?.includes(name) ?? true)
  const owners = methods.map((type) => findMethodOwner(source, type))
  const clash = owners.find(({ name }) => chosen.some((each) => each.name === name))
  if (clash) {
    throw new UsageError(
      `${quote(specifier)} exports ${quote(clash.name)} itself. Leave that out with --only.`,
    )
  }
  return { exports: chosen, owners, isWhole: !names }
}

/** A name for each export to have inside the file. */
function localNames(names: readonly string[]): Map<string, string> {
  const taken = new Set(names)
  return new Map(
    names.map((name) => {
      const local = canDeclare(name) ? name : freeName(name, (each) => taken.has(each))
      taken.add(local)
      return [name, local]
    }),
  )
}

export function writeContents(
  source: Source,
  setting: Setting,
  { exports, owners, isWhole }: Selection,
  failures: Failures,
): Contents {
  const locals = localNames([...exports, ...owners].map(({ name }) => name))
  const declared = new Set(locals.values())
  const references = new References(source, setting, declared)
  const printer = new TypePrinter(source, references, declared, failures.copies)
  const draft = { source, printer, failures: failures.declarations, notes: [] }
  const isGlobal = source.kind === 'global'
  const canPassValues = source.kind === 'esm' && !setting.writesCommonJs
  const passesAll = isWhole && canPassValues

  const declarations: Declaration[] = []
  const passed: Export[] = []
  for (const exported of exports) {
    const local = locals.get(exported.name)!
    const wrapped = declareWrapped(draft, exported, local)
    if (wrapped) declarations.push(wrapped)
    // The other globals are in scope as it is.
    else if (isGlobal && isWhole) continue
    else if (isGlobal || (exported.value && !canPassValues)) {
      declarations.push(declareUnchanged(draft, exported, local))
    } else if (!passesAll || exported.name === 'default') passed.push(exported)
  }
  for (const owner of owners)
    declarations.push(declareMethods(draft, owner, locals.get(owner.name)!))
  return { declarations, copies: printer.copies, passed, passesAll, notes: draft.notes }
}
