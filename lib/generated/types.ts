/** The `{}` that follows a last value which could be mistaken for the names. */
export interface NoNames {
  readonly [name: string]: never
}

/** The values that types can tell from a names object. */
export type NotNames =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined
  | readonly unknown[]
  | CallableFunction
  | NewableFunction
  | Date
  | RegExp
  | { readonly [Symbol.toStringTag]: string }

/** The members of a function or a class, without its signatures. */
export type Statics<Original> = { [Key in keyof Original]: Original[Key] }
