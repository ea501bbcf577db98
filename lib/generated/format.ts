/** The format that this release writes. It runs this one and every earlier one. */
export const FORMAT = 1

/** One parameter: a label as in a list (`'path'`, `'mode?'`, `'...items'`, `''`), or one with marks. */
export type StoredEntry =
  | string
  | {
      readonly label: string
      readonly takesObject?: boolean
      /** `undefined` under this name means another overload, which lacks the name. */
      readonly refusesUndefined?: boolean
    }

/** What a generated file says about one function, class or method. */
export interface StoredFunction {
  readonly name: string
  /** One list for each way in which the overloads place their arguments. */
  readonly lists: readonly (readonly StoredEntry[])[]
  /** The positions at which a last `{}` is refused, since it may be meant as the value. */
  readonly refusesEmptyAt?: readonly number[]
  /** It is a class, which is constructed with or without `new`. */
  readonly constructs?: boolean
}

/** An export of a module, or a member of the object that is its `this`. */
export type StoredExport = StoredFunction & { readonly format: number } & (
    { readonly find: () => unknown } | { readonly owner: unknown }
  )

/** The methods of a type. One that has no list is bound and not wrapped. */
export interface StoredMethods {
  readonly format: number
  readonly name: string
  readonly methods: readonly StoredFunction[]
}
