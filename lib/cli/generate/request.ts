/** What the command line asks of `keywise generate`. */
export interface Request {
  readonly module: string
  readonly out: string
  /** `undefined` asks for every export. */
  readonly only: readonly string[] | undefined
  readonly methods: readonly string[]
  /** Whether each wrapper takes the names alone. It is true wherever `checked` is. */
  readonly namesOnly: boolean
  /** Whether the wrappers also check each value against its declared type. */
  readonly checked: boolean
  readonly project: string | undefined
  readonly check: boolean
}
