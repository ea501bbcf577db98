import { callBound, limitBehind } from './data/binding/call.js'
import { createToolInput, type ToolInput } from './data/tools/tool-input.js'
import { refuse } from './errors/kw-error.js'
import { onBehalfOf, startAtCaller } from './errors/stack.js'
import { printable } from './errors/safe-text.js'
import { readSettings, type Reject, type Rules } from './signature/list/settings.js'
import type { AnyWrapper, ResultOf } from './static-types/overload.js'
import { requireTargets } from './targets/choose.js'

// These are aliases, not interfaces, so that a user's declaration file can spell them out.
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
  /** The function's own name is the default. */
  readonly name?: string | undefined
  readonly description?: string | undefined
  /** Makes every property required, the optional ones nullable, and every object closed. */
  readonly strict?: boolean | undefined
}

const TEXT = ['a string', (value: unknown): boolean => typeof value === 'string'] as const
const RULES: Rules = { name: TEXT, description: TEXT, strict: [true, false] }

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
    const [target, other] = requireTargets(wrapper)
    const ownName = target!.signature.name
    const reject: Reject = (message, parameter) =>
      refuse(
        'declaration',
        `Cannot make a tool of ${printable(ownName)}(): ${message}`,
        parameter === undefined ? {} : { parameter },
      )
    if (other) reject('an overload has several signatures. Make a tool of each of its wrappers.')
    const settings: ToolOptions = readSettings(options === undefined ? {} : options, RULES, reject)
    const { name = ownName, description, strict = false } = settings
    const input = createToolInput(target!, name, strict, reject)
    const execute = createExecute(input) as Tool<ResultOf<W>>['execute']
    return { name, description, inputSchema: createInputSchema(input), execute }
  })
}

function createExecute({ bind }: ToolInput): (input: unknown) => unknown {
  return function execute(input) {
    const bound = onBehalfOf(execute, () => bind(input))
    try {
      return callBound(bound)
    } catch (error) {
      throw startAtCaller(limitBehind(error, bound) ?? error, execute)
    }
  }
}

function createInputSchema({ check, jsonSchema }: ToolInput): InputSchema {
  const convert = (options: { readonly target: string }): Names =>
    onBehalfOf(convert, () => jsonSchema(options?.target))
  return {
    '~standard': {
      version: 1,
      vendor: 'keywise',
      // A host passes the value on to `execute` and into the model's history, so it stays as it came.
      validate(value) {
        const issues = check(value)
        return issues.length ? { issues } : { value: value as Names }
      },
      jsonSchema: { input: convert, output: convert },
    },
  }
}
