import { KwError, type Problem, refuse } from '../../errors/kw-error.js'
import { describeKind, printable, quote } from '../../errors/safe-text.js'
import { type Fault, placeOf } from '../../runtime-types/fault.js'
import type { Reject } from '../../signature/list/settings.js'
import { type Dictionary, isObject } from '../../support/objects.js'
import type { Target } from '../../targets/target.js'
import { type Bound, findBinding } from '../binding/call.js'
import { problemsOfData } from '../binding/explain.js'
import { refusingDepth } from '../decoding/refusal.js'
import { createDataBinder } from '../hot/binder.js'
import { isBeyondJson } from '../json-schema/from-parameter.js'
import { publish, schemaOfInput } from '../json-schema/from-signature.js'
import type { Draft, Node } from '../json-schema/node.js'
import { fromStrict, UNKNOWN_KEY } from './strict-input.js'
import { reservedNames, viewAsTool } from './tool-signature.js'

/** A problem as Standard Schema reports it. */
export interface ToolIssue {
  readonly message: string
  readonly path: PropertyKey[]
}

/** One function, served by name. */
export interface ToolInput {
  /** Binds an input for the call, or throws the `KwError`. */
  readonly bind: (input: unknown) => Bound
  /** Says where an input departs from the schema. No default is made, and nothing is called. */
  readonly check: (input: unknown) => ToolIssue[]
  readonly jsonSchema: (draft: string) => Dictionary
}

export function createToolInput(
  overloads: readonly Target[],
  name: string,
  strict: boolean,
  reject: Reject,
): ToolInput {
  const targets = withinJson(overloads).map((target) => ({
    ...target,
    signature: viewAsTool(target.signature, name, reject),
  }))
  const signatures = targets.map((target) => target.signature)
  const { keywords, names: labels } = signatures[0]!
  const reserved = reservedNames(overloads[0]!.signature)
  const schemaFor = (draft: Draft): Node => schemaOfInput(signatures, draft, strict, reject)
  const schemas = { 'draft-07': schemaFor('draft-07'), 'draft-2020-12': schemaFor('draft-2020-12') }
  const schema = schemas['draft-2020-12']
  const bindNames = createDataBinder(targets, 'tool')

  /** An array would reach the parameters that the schema leaves out. */
  function toNames(input: unknown, faults?: Fault[]): unknown {
    if (!isObject(input) || Array.isArray(input)) {
      refuse('type', `The input is ${describeKind(input)}. Pass an object of names.`, { path: [] })
    }
    for (const parameter of reserved) {
      if (Object.hasOwn(input, parameter)) {
        refuse('unknown', `${printable(name)}() takes no ${quote(parameter)}. Remove it.`, {
          parameter,
        })
      }
    }
    return strict ? refusingDepth(() => fromStrict(schema, input, faults)) : input
  }

  function check(input: unknown): ToolIssue[] {
    const faults: Fault[] = []
    const names = toNames(input === undefined ? {} : input, faults)
    const problems = problemsOfData(findBinding(targets, names, 'tool')[1])
    if (problems.length) return problems.map(toIssue)
    // The binder would forgive the rest, such as an alias, but the schema does not.
    const isClosed = !strict && schema.additionalProperties === false
    for (const key of isClosed ? Object.keys(names as object) : []) {
      if (!Object.hasOwn(schema.properties!, key)) faults.push({ path: [key], wanted: UNKNOWN_KEY })
    }
    return faults.map(({ path, wanted }) => ({
      message: `${quote(placeOf(path))} ${wanted}`,
      path: [...path],
    }))
  }

  const toIssue = ({ message, parameter, path = [] }: Problem): ToolIssue => {
    // The fields of `**` stand beside the labels.
    const isCollected = parameter === keywords?.label && !labels.has(parameter!)
    return {
      message,
      path: parameter === undefined || isCollected ? [...path] : [parameter, ...path],
    }
  }

  return {
    bind: (input) => bindNames(toNames(input ?? {})),
    check(input) {
      try {
        return check(input)
      } catch (error) {
        if (error instanceof KwError) return error.problems.map(toIssue)
        throw error
      }
    },
    jsonSchema(draft) {
      if (!Object.hasOwn(schemas, draft)) {
        reject(`${quote(String(draft))} is no known target. Use draft-07 or draft-2020-12.`)
      }
      // Hosts change what they are given, so each gets its own copy.
      return JSON.parse(JSON.stringify(publish(schemas[draft as Draft], draft as Draft, strict)))
    },
  }
}

/** The overloads that JSON can fill. If there is none, the first is left to say why. */
function withinJson(overloads: readonly Target[]): readonly Target[] {
  const fillable = overloads.filter(({ signature }) =>
    signature.parameters.every((each) => each.optional || !isBeyondJson(each)),
  )
  return fillable.length ? fillable : overloads.slice(0, 1)
}
