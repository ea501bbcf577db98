import type { Ts } from '../../project/compiler.js'
import type { Checks } from '../checked/checks.js'
import type { Source } from '../read/source.js'
import type { Style } from '../style.js'
import type { TypePrinter } from '../types/printer.js'

/** What the generated file declares under one exported name. */
export interface Declaration {
  readonly name: string
  /** What the file itself calls it, since an export's name may be a reserved word. */
  readonly local: string
  readonly doc: string
  readonly constant: Constant | undefined
  /** The type alias and the namespace that share its name, without `export`. */
  readonly types: readonly string[]
}

export interface Constant {
  readonly type: string
  readonly value: string
}

/** What the file says once about a value that it reaches by several paths. It is not exported. */
export interface Shared {
  /** The first of those paths. */
  readonly name: string
  readonly local: string
  /** Its type, unless an export has that. */
  readonly type: string | undefined
  /** The array that describes its members, if any is wrapped. */
  readonly members: string | undefined
}

/** One fact for the report, about an export, a member or a method. */
export interface Note {
  readonly name: string
  readonly kind: 'wrapped' | 'unwrapped' | 'ambiguous' | 'takes-data' | 'has-members' | 'unchecked'
  readonly detail?: string
}

/** What one draft of the file is written with. */
export interface Draft {
  readonly source: Source
  readonly style: Style
  readonly printer: TypePrinter
  /** Under `--checked`, it writes the codecs. */
  readonly checks: Checks | undefined
  /** The names that the file declares. */
  readonly declared: Set<string>
  /** The exports and methods whose declarations did not compile in an earlier draft, and why. */
  readonly failures: ReadonlyMap<string, string>
  readonly notes: Note[]
}

/** What did not compile in the drafts so far. */
export interface Failures {
  /** Reasons, by path, by `Type.method`, or by `type name` for the types that share an export's name. */
  readonly declarations: Map<string, string>
  readonly copies: Set<Ts.Symbol>
}

/** All that the generated file says about one wrapper. */
export interface Wrapper {
  /** Its signatures, without its members. */
  readonly type: string
  readonly doc: string
  /** What the run time reads of it, apart from its name and its place. */
  readonly fields: readonly string[]
  /** It is a class. */
  readonly constructs: boolean
  /** It has a `this` parameter, so its caller chooses `this`. */
  readonly takesThis: boolean
}
