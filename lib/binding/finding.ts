import type { Parameter } from '../signature/signature.js'

/** A problem as the binder meets it. `explain` puts it into words and drops the value. */
export type Finding =
  | [kind: 'unknown-name', name: string]
  | [kind: 'unknown-brand', value: unknown]
  | [kind: 'missing' | 'duplicate' | 'positional-only', parameter: Parameter]
  | [kind: 'type', parameter: Parameter, value: unknown, item: number | undefined]
  | [kind: 'not-array', parameter: Parameter, value: unknown]
  | [kind: 'ambiguous', candidates: readonly Parameter[], value: unknown]
  | [kind: 'surplus', value: unknown]
  | [kind: 'order', parameter: Parameter, after: Parameter]
  | [kind: 'limit']
