import type { Ts } from '../../project/compiler.js'
import type { Source } from '../read/source.js'

/** Where a type stands. */
export interface Place {
  /** The `undefined` of a union is left to the optional mark. */
  readonly optional?: boolean
  /** The declaration that spells the type out, and so gives the order of its literals. */
  readonly written?: Ts.Node | undefined
}

/** What the writer of one kind of type needs from the writer of all. */
export interface Writer {
  readonly source: Source
  write(type: Ts.Type, place?: Place): string
  /** Notes what the codec in hand leaves unchecked. */
  skip(reason: string): void
}
