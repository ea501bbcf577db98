/** One parameter in a generated file, with what sets it apart from a plain label. */
export interface MarkedEntry {
  /** As in a list: `'path'`, `'mode?'`, `'...items'` or `''`. */
  readonly label: string
  readonly takesObject?: boolean
  /** `undefined` under this name means another overload, which lacks the name. */
  readonly refusesUndefined?: boolean
  /** An array under this name means another overload, in which the name is a rest parameter. */
  readonly refusesArray?: boolean
  /** Under `--checked`: the io-ts codec of the value, or of each item of a rest parameter. */
  readonly type?: unknown
  /** Under `--checked`: the literal that the function declares as the default. */
  readonly default?: unknown
  readonly description?: string
}

export type StoredEntry = string | MarkedEntry

/** What a generated file says about the parameters of one function. */
export interface StoredLists {
  readonly name: string
  /** One list for each way in which the overloads place their arguments. */
  readonly lists: readonly (readonly StoredEntry[])[]
}
