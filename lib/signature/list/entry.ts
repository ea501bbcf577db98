import type { RuntimeType } from '../../runtime-types/runtime-type.js'
import type { ParameterKind } from '../../static-types/signature.js'
import type { Parameter } from '../signature.js'

/** Gives a parameter its `default` or `factory`, which needs the type that all layers settle on. */
export type AddFallback = (parameter: Parameter) => Parameter

/** What one layer states about one parameter. It has no key for what it leaves unsaid. */
export interface Entry {
  label?: string
  /** The label was read from the function's text. */
  isFromSource?: boolean
  kind?: ParameterKind
  type?: RuntimeType
  /** `null` is a plain label: required, unless the function has a default of its own. */
  optional?: boolean | null
  /** A `default` or a `factory`. Either one replaces both of an earlier layer. */
  addFallback?: AddFallback
  aliases?: readonly string[]
  takesObject?: boolean
  /** The function's text shows `= {}` or an object pattern. */
  isObjectInSource?: boolean
  leavesEmptyObject?: boolean
  description?: string
  /** The type that the compiler recorded in `design:paramtypes`. */
  reflected?: RuntimeType | undefined
  /** The function's text gives it a default. */
  hasOwnDefault?: boolean
}
