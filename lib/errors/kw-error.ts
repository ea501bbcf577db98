import { defineHidden, isObject } from '../support/objects.js'
import { ERROR } from '../support/shared.js'
import { ownError } from './stack.js'

/**
 * What kind of mistake a problem is.
 *
 * @example
 * const code: ProblemCode = 'missing'
 */
export type ProblemCode =
  | 'unknown'
  | 'missing'
  | 'duplicate'
  | 'type'
  | 'ambiguous'
  | 'surplus'
  | 'positional-only'
  | 'order'
  | 'no-overload'
  | 'declaration'
  | 'limit'

/**
 * One mistake in a call or a list. It never holds an argument's value.
 *
 * @example
 * const problem: Problem = { code: 'missing', parameter: 'width', message: '"width" is missing.' }
 */
export interface Problem {
  readonly code: ProblemCode
  /** The cause and the fix, in words. */
  readonly message: string
  /** The label, the unknown name, or the type's name. */
  readonly parameter?: string
  /** With `unknown`: the label that was probably meant. */
  readonly suggestion?: string
  /** With `type`: the keys that lead to the bad part of the value. */
  readonly path?: readonly PropertyKey[]
  /** With `no-overload`: why each overload refused, in their order. */
  readonly reasons?: readonly (readonly Problem[])[]
}

/**
 * Thrown for a wrong call or a bad list. The wrapped function has not been called.
 *
 * @example
 * const area = kw((width: number, height: number) => width * height)
 * try {
 *   area({ width: 2 })
 * } catch (error) {
 *   if (error instanceof KwError) console.log(error.problems[0]?.parameter) // height
 * }
 */
export class KwError extends TypeError {
  /** The problems of the call, at most 20. */
  declare readonly problems: readonly Problem[]
  /** How many more problems there were than `problems` holds. */
  declare readonly omitted: number

  constructor(message: string, problems: readonly Problem[] = [], omitted: number = 0) {
    super(message)
    this.problems = problems
    this.omitted = omitted
  }

  /** Also recognises the errors of another copy of the package, such as the CommonJS one. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === KwError ? isObject(value) && ERROR in value : super[Symbol.hasInstance](value)
  }
}

defineHidden(KwError.prototype, 'name', 'KwError')
defineHidden(KwError.prototype, ERROR, true)

/** A `KwError` that has one problem. */
export const errorOf = (code: ProblemCode, message: string, details?: Partial<Problem>): KwError =>
  new KwError(message, [{ code, ...details, message }])

/** Throws such an error, whose stack `onBehalfOf` will start at the user's line. */
export function refuse(code: ProblemCode, message: string, details?: Partial<Problem>): never {
  throw ownError(errorOf(code, message, details))
}
