export type SomeFunction = (...args: never) => unknown
export type SomeClass = abstract new (...args: never) => unknown

/** What `kw` can wrap. */
export type Callable = SomeFunction | SomeClass

/** The keys of `Owner` that hold functions. */
export type MethodKey<Owner> = {
  [Key in keyof Owner]-?: NonNullable<Owner[Key]> extends Callable ? Key : never
}[keyof Owner]

/** Whether `kw` constructs it. `Number` and its kin convert a value, so they are called. */
export type Constructs<F> = F extends NumberConstructor | StringConstructor | BooleanConstructor
  ? false
  : F extends SomeClass
    ? true
    : false

export type ParametersOf<F> = F extends (...args: infer Args) => unknown ? Args : unknown[]
export type ReturnOf<F> = F extends (...args: never) => infer Result ? Result : unknown
