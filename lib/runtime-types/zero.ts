import { toRuntimeType } from './runtime-type.js'

export const zeroOf = (declared: unknown): unknown => toRuntimeType(declared)?.zero()
