// What `keywise` and `keywise/jitless` export alike.
export { KwError, type Problem, type ProblemCode } from './errors/kw-error.js'
export { param, signature } from './signature/decorators/decorators.js'
export { brand } from './runtime-types/brand.js'
export type { Brand, BrandFactory, Tagged } from './static-types/brand.js'
export type { Lists } from './static-types/decorated/lists.js'
export type { ListDecorator, SignatureDecorator } from './static-types/decorators.js'
export type { Define } from './static-types/define.js'
export type { Generic } from './static-types/generic.js'
export type { Kw } from './static-types/kw.js'
export type { List } from './static-types/list/entry.js'
export type { Methods } from './static-types/methods.js'
export type { Options } from './static-types/options.js'
export type { Overload, Overloaded } from './static-types/overload.js'
export type { Param, ParamFactory, ParamOptions } from './static-types/param.js'
export type { ParameterInfo, ParameterKind, SignatureInfo } from './static-types/signature.js'
export type { Type } from './static-types/type-kinds.js'
export type { Wrapped } from './static-types/wrapped.js'
export type {
  ClassWrapper,
  Curried,
  Partially,
  UnlistedCurried,
  UnlistedWrapper,
  Wrapper,
} from './static-types/wrapper.js'
export { signatureOf } from './wrappers/signature-of.js'
