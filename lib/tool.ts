import { createTool } from './data/tools/create-tool.js'
import { createTools } from './data/tools/create-tools.js'
import { onBehalfOf } from './errors/stack.js'
import type { AnyWrapper, ResultOf } from './static-types/overload.js'
import { requireTargets } from './targets/choose.js'

// These are aliases, and are not exported, so that a user's declaration file can spell them out.
type Names = Record<string, unknown>

type InputSchema = {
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

type Tool<Result> = {
  readonly name: string
  readonly description: string | undefined
  /** A Standard Schema and a Standard JSON Schema, for drafts 07 and 2020-12. */
  readonly inputSchema: InputSchema
  /** Binds a model's input and calls the function. A bad input throws a `KwError`. */
  readonly execute: (input?: unknown) => Result
}

type ToolOptions = {
  /** The default is the function's own name, in the letters that hosts allow. */
  readonly name?: string | undefined
  /** For a wrapper from `generate --checked`, the default is the function's JSDoc. */
  readonly description?: string | undefined
  /** Makes every property required, the optional ones nullable, and every object closed. */
  readonly strict?: boolean | undefined
}

/**
 * Describes a wrapper as a tool that a model can call. Its schema is made from the signature.
 *
 * @example
 * const repeat = kw((text: string, times: number) => text.repeat(times), [
 *   param('text', String),
 *   param('times', Number, { default: 2, description: 'How many copies' }),
 * ])
 * const tool = toolOf(repeat, { name: 'repeat', description: 'Repeats a text' })
 * tool.inputSchema['~standard'].jsonSchema.input({ target: 'draft-07' }).required // => ['text']
 * tool.execute({ text: 'ab', times: null }) // => 'abab'
 */
export function toolOf<W extends AnyWrapper>(wrapper: W, options?: ToolOptions): Tool<ResultOf<W>> {
  return onBehalfOf(toolOf, () => {
    const targets = requireTargets(wrapper)
    return createTool(targets, targets[0]!.signature.name, options) as Tool<ResultOf<W>>
  })
}

type ToolFor<W> = W extends AnyWrapper
  ? Tool<ResultOf<W>>
  : W extends () => infer Result
    ? Tool<Result>
    : never

/**
 * Makes a tool of each wrapper in an object, under its key and named by it. The object may be what
 * `kw.methods` or a generated `kwType` returns.
 *
 * @example
 * const tools = toolsOf({
 *   shout: kw((text: string) => text.toUpperCase(), [param('text', String)]),
 *   double: kw((n: number) => n * 2, [param('n', Number)]),
 * })
 * tools.double.name // => 'double'
 * tools.double.execute({ n: 4 }) // => 8
 */
export function toolsOf<
  Wrappers extends { readonly [Key in keyof Wrappers]: AnyWrapper | (() => unknown) | undefined },
>(
  wrappers: Wrappers & object,
  options?: Pick<ToolOptions, 'strict'>,
): { [Key in keyof Wrappers]: ToolFor<Wrappers[Key]> } {
  return onBehalfOf(toolsOf, () => createTools(wrappers, options)) as never
}
