import type { Type } from './type-kinds.js'

/**
 * How a parameter can be given.
 *
 * @example
 * const kind: ParameterKind = 'keyword-only'
 */
export type ParameterKind = 'positional-only' | 'either' | 'keyword-only' | 'rest' | 'keywords'

/**
 * One parameter, as `signatureOf` describes it.
 *
 * @example
 * const first: ParameterInfo | undefined = signatureOf((text: string) => text).parameters[0]
 */
export interface ParameterInfo {
  readonly label: string | undefined
  readonly kind: ParameterKind
  readonly optional: boolean
  /** The brand, codec, class or schema, as it was declared. */
  readonly type: Type | undefined
}

/**
 * What `signatureOf` returns. It is frozen.
 *
 * @example
 * const info: SignatureInfo = signatureOf((text: string) => text)
 */
export interface SignatureInfo {
  readonly name: string
  readonly parameters: readonly ParameterInfo[]
  toString(): string
}
