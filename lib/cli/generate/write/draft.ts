import type { Ts } from '../../project/compiler.js'
import type { Source } from '../read/source.js'
import type { TypePrinter } from '../types/printer.js'

/** What the generated file declares under one exported name. */
export interface Declaration {
  readonly name: string
  /** What the file itself calls it, since an export's name may be a reserved word. */
  readonly local: string
  readonly doc: string
  readonly constant: { readonly type: string; readonly value: string } | undefined
  /** The type alias and the namespace that share its name, without `export`. */
  readonly types: readonly string[]
}

/** One line of the report. */
export interface Note {
  readonly name: string
  readonly kind: 'wrapped' | 'unwrapped' | 'ambiguous'
  readonly detail?: string
}

/** What one draft of the file is written with. */
export interface Draft {
  readonly source: Source
  readonly printer: TypePrinter
  /** The exports and methods whose declarations did not compile in an earlier draft, and why. */
  readonly failures: ReadonlyMap<string, string>
  readonly notes: Note[]
}

/** What did not compile in the drafts so far. */
export interface Failures {
  /** Reasons, by `name`, `Type.method`, or `type name` for the types that share an export's name. */
  readonly declarations: Map<string, string>
  readonly copies: Set<Ts.Symbol>
}
