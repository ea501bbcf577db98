import { functionSetTo, hasBody } from '../../declarations/declaration.js'
import { aliasesOf } from '../../declarations/entries.js'
import { labelsOf, type Records } from '../../declarations/records.js'
import { ts, type Ts } from '../../project/compiler.js'
import { type Labels, movedName, namesOf } from '../../implementation/parameters.js'

/** A name that an undecorated override has at another position than the record it inherits. */
export interface Move {
  readonly name: string
  readonly recorded: Labels
}

export function moveIn(
  checker: Ts.TypeChecker,
  member: Ts.Node,
  records: Records,
): Move | undefined {
  const { source } = records
  const override = ts.isFunctionLike(member) ? member : functionSetTo(member)
  if (!source || !override || !hasBody(override) || override === source) return undefined
  const names = namesOf(override)
  const parentNames = namesOf(source)
  const recorded = labelsOf(records, parentNames)
  const aliases = recorded.map((_, at) =>
    [records.params, ...records.lists].flatMap((layer) => aliasesOf(checker, layer?.[at] ?? {})),
  )
  const movedAlias = names.find((name, at) =>
    aliases.some((others, home) => home !== at && name && others.includes(name)),
  )
  const name = movedName(names, recorded) ?? movedName(names, parentNames) ?? movedAlias
  return name === undefined ? undefined : { name, recorded }
}
