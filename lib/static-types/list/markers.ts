import type { Marker } from './entry.js'
import type { Indexes } from './indexes.js'
import type { MarkerFault } from './shape-fault.js'

/** A list without its markers, so that it lines up with the parameters. Misplaced ones stay. */
export type Unmarked<L> = [Extract<Marker, L[number & keyof L]>] extends [never]
  ? L
  : [MarkerFault<L, 'start'>] extends [never]
    ? Before<L, never, []>
    : L

/** The indexes of the parameters that stand before the marker `M`, or `Otherwise` if it is absent. */
export type IndexesBefore<L, M, Otherwise> = M extends L[number & keyof L]
  ? Indexes<Before<L, M, []>>
  : Otherwise

type Before<L, M, Done extends unknown[]> = L extends readonly [infer Item, ...infer More]
  ? Item extends M
    ? Done
    : Before<More, M, Item extends Marker ? Done : [...Done, Item]>
  : Done
