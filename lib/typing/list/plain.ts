type Marked = `${string}?`
type Special = '' | '?' | '/' | '*' | `...${string}` | `**${string}`

export type LabelAt<L, Index extends keyof L> = Index extends unknown
  ? L[Index] extends `${infer Label}?`
    ? Label
    : L[Index] & string
  : never

/** The indexes of a tuple, as the strings that key it. */
export type Indexes<Tuple> = keyof Tuple & `${number}`

/** The lengths of a parameter list. An index that is also a length is that of an optional one. */
export type Lengths<Params> = `${Params['length' & keyof Params] & number}`

/**
 * Whether a list is nothing but a distinct, rightly marked label for each parameter. Most lists are,
 * and the compiler can tell at a fraction of what a full check costs. `false` is no verdict.
 */
export type IsPlain<L, Params> = Indexes<L> | Indexes<Params> extends Indexes<L> & Indexes<Params>
  ? `${number}` extends Lengths<Params>
    ? false
    : false extends IsPlainAt<Indexes<L>, L, Lengths<Params>>
      ? false
      : true
  : false

type IsPlainAt<Index extends keyof L, L, Optional> = Index extends unknown
  ? L[Index] extends Special | object
    ? false
    : LabelAt<L, Index> extends LabelAt<L, Exclude<Indexes<L>, Index>>
      ? false
      : L[Index] extends Marked
        ? Index extends Optional
          ? true
          : false
        : Index extends Optional
          ? false
          : true
  : never
