import { Checks } from '../checked/checks.js'
import { wrapExports } from '../mixed/exports.js'
import { NamedExports } from '../names-only/exports.js'
import type { Selection } from '../read/selection.js'
import type { Setting } from '../read/setting.js'
import type { Export, Source } from '../read/source.js'
import type { Style } from '../style.js'
import { canDeclare, freeName } from '../syntax.js'
import { type Copy, TypePrinter } from '../types/printer.js'
import { References } from '../types/references.js'
import type { Declaration, Draft, Failures, Note, Shared } from './draft.js'
import { isWholeModule, passUnchanged } from './exports.js'
import { declareMethods } from './methods.js'
import { mirrorExport } from './mirrored-types.js'

/** All that the generated file holds, whatever its language. */
export interface Contents {
  readonly declarations: readonly Declaration[]
  readonly shared: readonly Shared[]
  readonly copies: readonly Copy[]
  readonly checks: Checks | undefined
  /** What `export … from` passes on, and whether `export *` passes on the rest. */
  readonly passed: readonly Export[]
  readonly passesAll: boolean
  readonly notes: readonly Note[]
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

function startDraft(
  source: Source,
  setting: Setting,
  style: Style,
  declared: Set<string>,
  failures: Failures,
): Draft {
  const references = new References(source, setting, declared)
  const printer = new TypePrinter(source, references, declared, failures.copies)
  const isTaken = (name: string): boolean => declared.has(name)
  const checks =
    style === 'checked'
      ? new Checks(source, { isTaken, allowsNull: setting.allowsNull })
      : undefined
  return { source, style, printer, checks, declared, failures: failures.declarations, notes: [] }
}

export function writeContents(
  source: Source,
  setting: Setting,
  style: Style,
  selection: Selection,
  failures: Failures,
): Contents {
  const { exports, owners, isWhole } = selection
  const locals = localNames([...exports, ...owners].map(({ name }) => name))
  const draft = startDraft(source, setting, style, new Set(locals.values()), failures)
  const named = style === 'mixed' ? undefined : new NamedExports(draft, selection, locals)
  const replacements = named?.replacements() ?? wrapExports(draft, selection)
  const isGlobal = source.kind === 'global'
  const canPassValues = source.kind === 'esm' && !setting.writesCommonJs
  const passesAll = isWhole && canPassValues

  const declarations: Declaration[] = []
  const passed: Export[] = []
  for (const exported of exports) {
    const { name, value } = exported
    // The other globals are in scope as it is.
    if (isGlobal && isWhole && !replacements.has(name)) continue
    const isDeclared = isGlobal || (value && (!canPassValues || isWholeModule(source, name)))
    const replacement = replacements.get(name) ?? (isDeclared && passUnchanged(source, exported))
    const local = locals.get(name)!
    if (replacement) {
      declarations.push({
        name,
        local,
        ...replacement,
        types: mirrorExport(draft, exported, local),
      })
    } else if (!passesAll || name === 'default') passed.push(exported)
  }
  declarations.push(...owners.map((owner) => declareMethods(draft, owner, locals.get(owner.name)!)))
  const { printer, checks, notes } = draft
  const shared = named?.shared() ?? []
  return { declarations, shared, copies: printer.copies, checks, passed, passesAll, notes }
}
