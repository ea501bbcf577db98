/** The member of a decorated class holds no values, and says `hasDefault`. */
type Defaulting = { default: unknown } | { factory: unknown } | { hasDefault: true }

export type DefaultIn<Settings> = Settings extends
  { default: infer Value } | { factory: () => infer Value }
  ? Value
  : never

export type AliasesIn<Settings> = Settings extends {
  aliases: readonly (infer Alias extends string)[]
}
  ? Alias
  : never

/** What the options of `param()` mean for binding, as a union of words. */
export type TraitsOf<Settings> = keyof Settings extends never
  ? never
  : | (Settings extends Defaulting ? 'defaulted' : never)
    | (Settings extends { optional: true } ? 'optional' : never)
    | (Settings extends { takesObject: true } ? 'takesObject' : never)
    | (Settings extends { aliases: readonly [string, ...string[]] } ? 'aliased' : never)
