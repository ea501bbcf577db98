import type { Fault } from './fault.js'

/** What differs between codecs, classes and schemas. */
export interface Checks {
  readonly name: string
  /** Tests a bare value. Bad data never makes it throw. */
  readonly is: (value: unknown) => boolean
  /** What is wrong with a value that `is` has refused. */
  readonly faults: (value: unknown) => readonly Fault[]
  /** Whether it is a schema whose output may be of a type that `is` refuses. */
  readonly converts?: () => boolean
  /** It is a codec that `generate --checked` wrote, and stands for a TypeScript type. */
  readonly isGenerated?: boolean
}
