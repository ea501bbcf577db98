// What `keywise` and `keywise/jitless` export alike.
export { KwError, type Problem, type ProblemCode } from './errors/kw-error.js'
export { param, signature } from './signature/decorators.js'
export { brand } from './types/brand.js'
export type { Brand, Tagged } from './typing/brand.js'
export type { List } from './typing/list/entry.js'
export type { Options } from './typing/options.js'
export type { Overloaded } from './typing/overload.js'
export type { Param, ParamOptions } from './typing/param.js'
export type { ParameterInfo, ParameterKind, SignatureInfo } from './typing/signature.js'
export type { Type } from './typing/types.js'
export type {
  ClassWrapper,
  Curried,
  UnlistedCurried,
  UnlistedWrapper,
  Wrapper,
} from './typing/wrapper.js'
export { overload } from './wrappers/overload.js'
export { signatureOf } from './wrappers/signature-of.js'
