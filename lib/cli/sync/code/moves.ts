import { functionSetTo, hasBody } from '../../declarations/declaration.js'
import { labelsOf, type Records } from '../../declarations/records.js'
import { ts, type Ts } from '../../project/compiler.js'
import { type Labels, movedName, namesOf } from './code.js'

/** A name that an undecorated override has at another position than the record it inherits. */
export interface Move {
  readonly name: string
  readonly recorded: Labels
}

export function moveIn(member: Ts.Node, records: Records): Move | undefined {
  const { source } = records
  const override = ts.isFunctionLike(member) ? member : functionSetTo(member)
  if (!source || !override || !hasBody(override) || override === source) return undefined
  const names = namesOf(override)
  const parentNames = namesOf(source)
  const recorded = labelsOf(records, parentNames)
  // A name that stays where the parent has it has not moved, whatever a list calls that place.
  const changed = names.map((name, at) => (name === parentNames[at] ? undefined : name))
  const name = movedName(changed, recorded) ?? movedName(changed, parentNames)
  return name === undefined ? undefined : { name, recorded }
}
