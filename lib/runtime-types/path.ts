import type { RuntimeType } from './runtime-type.js'

export const pathToFault = (type: RuntimeType, value: unknown): readonly PropertyKey[] =>
  type.faults(value)[0]?.path ?? []
