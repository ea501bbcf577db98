// What `keywise` and `keywise/jitless` export alike.
export { KwError, type Problem, type ProblemCode } from './errors/kw-error.js'
export { param, signature } from './signature/decorators/decorators.js'
export { brand } from './runtime-types/brand.js'
export type { Brand, Tagged } from './static-types/brand.js'
export type { List } from './static-types/list/entry.js'
export type { Options } from './static-types/options.js'
export type { Overloaded } from './static-types/overload.js'
export type { Param, ParamOptions } from './static-types/param.js'
export type { ParameterInfo, ParameterKind, SignatureInfo } from './static-types/signature.js'
export type { Type } from './static-types/types.js'
export type {
  ClassWrapper,
  Curried,
  UnlistedCurried,
  UnlistedWrapper,
  Wrapper,
} from './static-types/wrapper.js'
export { signatureOf } from './wrappers/signature-of.js'
