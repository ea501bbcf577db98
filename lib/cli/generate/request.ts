/** What the command line asks of `keywise generate`. */
export interface Request {
  readonly module: string
  readonly out: string
  /** `undefined` asks for every export. */
  readonly only: readonly string[] | undefined
  readonly methods: readonly string[]
  readonly project: string | undefined
  readonly check: boolean
}
