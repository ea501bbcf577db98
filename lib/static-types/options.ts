/**
 * How a wrapper treats its calls.
 *
 * @example
 * const lenient: Options = { unknown: 'warn', missing: 'undefined' }
 */
export interface Options {
  /** What an omitted required parameter gets. The default is `'error'`. */
  readonly missing?: 'error' | 'undefined' | 'zero'
  /** What an unknown name does. The default is `'error'`. */
  readonly unknown?: 'error' | 'warn' | 'ignore'
  /** Requires arguments in declaration order. The default is `false`. */
  readonly ordered?: boolean
  /** Checks named values against their types. The default is `true`. */
  readonly check?: boolean
  /** Lets a bare value that its position refuses go to another parameter. The default is `true`. */
  readonly route?: boolean
}
