/** What a slash is at some place. Where only a full parser could tell, it is `'unclear'`. */
export type Slash = 'regex' | 'division' | 'unclear'

/** Where a token stands. */
export interface Place {
  /** The token before it, within the same brackets. */
  readonly previous: Token | undefined
  /** The opening bracket around it. */
  readonly enclosing: string | undefined
  readonly startsLine: boolean
}

/** A word, a literal, an operator, or a pair of brackets with all that is between them. */
export interface Token extends Omit<Place, 'enclosing'> {
  /** A pair has its opening bracket. A property keeps its dot, so that it is never a keyword. */
  readonly text: string
  readonly inner: Token[]
  /** What a slash would be, right after it. */
  readonly slash: Slash
}
