import { createTool } from './data/tools/create-tool.js'
import { createTools } from './data/tools/create-tools.js'
import type { Tool, ToolOptions } from './data/tools/tool-types.js'
import { onBehalfOf } from './errors/stack.js'
import type { AnyWrapper, ResultOf } from './static-types/overload.js'
import { requireTargets } from './targets/choose.js'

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
