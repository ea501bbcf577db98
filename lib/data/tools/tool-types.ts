// These are aliases, not interfaces, so that a user's declaration file can spell them out.
export type Names = Record<string, unknown>

export type InputSchema = {
  readonly '~standard': {
    readonly version: 1
    readonly vendor: string
    readonly types?: { readonly input: Names; readonly output: Names } | undefined
    readonly validate: (
      value: unknown,
    ) =>
      | { readonly value: Names; readonly issues?: undefined }
      | { readonly issues: readonly { readonly message: string; readonly path: PropertyKey[] }[] }
    readonly jsonSchema: Record<'input' | 'output', (options: { readonly target: string }) => Names>
  }
}

export type Tool<Result> = {
  readonly name: string
  readonly description: string | undefined
  /** A Standard Schema and a Standard JSON Schema, for drafts 07 and 2020-12. */
  readonly inputSchema: InputSchema
  /** Binds a model's input and calls the function. A bad input throws a `KwError`. */
  readonly execute: (input?: unknown) => Result
}

export type ToolOptions = {
  /** The default is the function's own name, in the letters that hosts allow. */
  readonly name?: string | undefined
  /** For a wrapper from `generate --checked`, the default is the function's JSDoc. */
  readonly description?: string | undefined
  /** Makes every property required, the optional ones nullable, and every object closed. */
  readonly strict?: boolean | undefined
}
