/** The indexes of a tuple, as the strings that key it. */
export type Indexes<Tuple> = keyof Tuple & `${number}`

/** The lengths of a parameter list. An index that is also a length is that of an optional one. */
export type Lengths<Params> = `${Params['length' & keyof Params] & number}`

/** The indexes at which a tuple holds a `Shape`. */
export type IndexesOf<
  Tuple,
  Shape,
  Index extends keyof Tuple = Indexes<Tuple>,
> = Index extends unknown ? (Tuple[Index] extends Shape ? Index : never) : never
