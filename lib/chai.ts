import { toArguments } from './binding/bind.js'
import { byLabel, groupBy } from './binding/by-label.js'
import { KwError, type Problem, type ProblemCode } from './errors/kw-error.js'
import { collects, type Parameter, type Signature } from './signature/signature.js'
import { isObject } from './support/objects.js'
import { choose, requireTargets } from './targets/choose.js'

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- chai's typings are extended this way
  namespace Chai {
    interface Assertion {
      /** Gives the arguments for `bindTo` or `refuse`. The function is never called. */
      withArgs(...args: unknown[]): Assertion
      /** Asserts that the supplied and defaulted values, by label, deeply equal these. */
      bindTo(expected: Readonly<Record<string, unknown>>): Assertion
      /** Asserts that the call is refused, with a problem of this code and parameter if given. */
      refuse(code?: ProblemCode, parameter?: string): Assertion
    }
  }
}

interface Assertion {
  assert(
    holds: boolean,
    message: string,
    negated: string,
    expected?: unknown,
    actual?: unknown,
    showDiff?: boolean,
  ): void
}

/** The parts of chai that the plugin uses. They are spelt out so that chai's typings stay optional. */
interface ChaiApi {
  readonly Assertion: {
    addMethod(name: string, method: (this: Assertion, ...args: never[]) => void): void
  }
}

interface ChaiUtils {
  flag(assertion: object, key: string, value?: unknown): unknown
  eql(left: unknown, right: unknown): boolean
}

type Outcome = KwError | { readonly signature: Signature; readonly values: unknown[] }

const ARGS = 'keywise.args'

/**
 * A chai plugin that checks how a wrapper binds arguments, without calling the function.
 *
 * @example
 * chai.use(keywiseChai)
 * const area = kw((width: number, height: number) => width * height)
 * chai.expect(area).withArgs(3, { height: 2 }).to.bindTo({ width: 3, height: 2 })
 * chai.expect(area).withArgs(3).to.refuse('missing', 'height')
 */
export function keywiseChai(chai: object, chaiUtils: object): void {
  const { Assertion } = chai as ChaiApi
  const utils = chaiUtils as ChaiUtils

  const outcomeOf = (assertion: Assertion): [name: string, outcome: Outcome] => {
    // Outside the `try`: something that is no wrapper must fail `refuse` and `.not.bindTo` too.
    const targets = requireTargets(utils.flag(assertion, 'object'))
    const args = (utils.flag(assertion, ARGS) ?? []) as unknown[]
    const name = asChaiText(`${targets[0]!.signature.name}()`)
    try {
      const [{ signature }, binding] = choose(targets, args)
      return [name, { signature, values: toArguments(binding) }]
    } catch (error) {
      if (error instanceof KwError) return [name, error]
      throw error
    }
  }

  Assertion.addMethod('withArgs', function (...args: unknown[]): void {
    utils.flag(this, ARGS, args)
  })

  Assertion.addMethod('bindTo', function (expected: Record<string, unknown>): void {
    const [name, outcome] = outcomeOf(this)
    if (outcome instanceof KwError) {
      const message = `expected ${name} to bind to #{exp}, but it refused.\n${asChaiText(outcome.message)}`
      return this.assert(false, message, '', expected, undefined, false)
    }
    const actual = labelled(outcome.signature, outcome.values, expected)
    this.assert(
      utils.eql(actual, expected),
      `expected ${name} to bind to #{exp}, but it bound to #{act}`,
      `expected ${name} not to bind to #{exp}`,
      expected,
      actual,
      true,
    )
  })

  Assertion.addMethod('refuse', function (code?: ProblemCode, parameter?: string): void {
    const [name, outcome] = outcomeOf(this)
    const wanted = asChaiText(
      `refuse${code ? ` with ${code}` : ''}${parameter === undefined ? '' : ` for ${JSON.stringify(parameter)}`}`,
    )
    if (!(outcome instanceof KwError)) {
      const actual = labelled(outcome.signature, outcome.values, {})
      return this.assert(
        false,
        `expected ${name} to ${wanted}, but it bound to #{act}`,
        '',
        undefined,
        actual,
        false,
      )
    }
    const fits = (problem: Problem): boolean =>
      (code ?? problem.code) === problem.code &&
      (parameter ?? problem.parameter) === problem.parameter
    const problems = withReasons(outcome.problems)
    const said = asChaiText(outcome.message)
    this.assert(
      problems.some(fits),
      `expected ${name} to ${wanted}, but it refused for other reasons.\n${said}`,
      `expected ${name} not to ${wanted}, but it did.\n${said}`,
      [{ code, parameter }],
      problems.map(({ code, parameter }) => ({ code, parameter })),
      !utils.flag(this, 'negate'),
    )
  })
}

/** The problems, and those of each overload that did not fit. */
const withReasons = (problems: readonly Problem[]): Problem[] =>
  problems.flatMap((problem) => [problem, ...(problem.reasons?.flat() ?? [])])

/** Keeps chai from filling in a `#{this}` that is part of a user's text. */
const asChaiText = (text: string): string => text.replaceAll('#{', '#\\{')

const keyOf = ({ label, type, index }: Parameter): string => label ?? type?.name ?? String(index)

/** The bound values by label. One that is omitted or empty shows only if `expected` has its key. */
function labelled(
  signature: Signature,
  values: unknown[],
  expected: object,
): Record<string, unknown> {
  const { parameters, rest } = signature
  // A generated list may have parameters after the rest. They take the last values.
  const trailing = rest ? parameters.slice(rest.index + 1) : []
  const leading = values.slice(0, values.length - trailing.length)
  const found = new Map(Object.entries(byLabel(groupBy(signature, keyOf), leading)))
  trailing.forEach((parameter, at) => found.set(keyOf(parameter), values[leading.length + at]))
  for (const parameter of parameters) {
    const key = keyOf(parameter)
    const value = found.get(key)
    if (Object.hasOwn(Object(expected), key)) found.set(key, value)
    else if (collects(parameter) && isObject(value) && !Object.keys(value).length) found.delete(key)
  }
  return Object.fromEntries(found)
}
