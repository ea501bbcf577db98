import { refuse } from '../../errors/kw-error.js'
import { printable } from '../../errors/safe-text.js'
import { onBehalfOf, startAtCaller } from '../../errors/stack.js'
import { readSettings, type Reject, type Rules } from '../../signature/list/settings.js'
import type { Target } from '../../targets/target.js'
import { callBound, limitBehind } from '../binding/call.js'
import { createToolInput, type ToolInput } from './tool-input.js'
import { toToolName } from './tool-name.js'

interface Settings {
  readonly name?: string
  readonly description?: string
  readonly strict?: boolean
}

const TEXT = ['a string', (value: unknown): boolean => typeof value === 'string'] as const
const RULES: Rules = { name: TEXT, description: TEXT, strict: [true, false] }

/** Makes the tool of a wrapper's targets. A declaration error calls the function `ownName`. */
export function createTool(
  targets: readonly Target[],
  ownName: string,
  options: unknown = {},
): object {
  const reject: Reject = (message, parameter) =>
    refuse(
      'declaration',
      `Cannot make a tool of ${printable(ownName)}(): ${message}`,
      parameter === undefined ? {} : { parameter },
    )
  const first = targets[0]!
  const isOneFunction = targets.every(
    ({ signature, fn }) => signature.siblingNames && fn === first.fn,
  )
  if (targets.length > 1 && !isOneFunction) {
    reject('an overload has several signatures. Make a tool of each of its wrappers.')
  }
  const settings: Settings = readSettings(options, RULES, reject)
  const { name = toToolName(ownName), description = first.description, strict = false } = settings
  const input = createToolInput(targets, name, strict, reject)
  return { name, description, inputSchema: createInputSchema(input), execute: createExecute(input) }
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

function createInputSchema({ check, jsonSchema }: ToolInput): object {
  const convert = (options: { readonly target: string }): object =>
    onBehalfOf(convert, () => jsonSchema(options?.target))
  return {
    '~standard': {
      version: 1,
      vendor: 'keywise',
      // A host passes the value on to `execute` and into the model's history, so it stays as it came.
      validate(value: unknown) {
        const issues = check(value)
        return issues.length ? { issues } : { value }
      },
      jsonSchema: { input: convert, output: convert },
    },
  }
}
